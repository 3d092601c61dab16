package dev.rize.together;

import dev.rize.annotation.Key;

final class Receipt {
    @Key
    int id;

    String text;
}
