package dev.rize.storage.space;

import dev.rize.storage.page.Extent;

/** Pages that the versions from {@code birth} up to, but not including, {@code death} can reach. */
record Retired(int first, int count, long birth, long death) {
    Extent pages() {
        return new Extent(first, count);
    }
}
