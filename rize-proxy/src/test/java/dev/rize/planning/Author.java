package dev.rize.planning;

import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import java.util.ArrayList;
import java.util.List;

/** Someone who writes or edits books. */
class Author {
    @Key
    int id;

    @Index
    String name;

    @Index
    String city;

    String motto;

    @NavigationCollection("author")
    List<Book> books = new ArrayList<>();

    Author() {}

    Author(int id, String name) {
        this.id = id;
        this.name = name;
    }
}
