package dev.rize.table.store;

import java.util.Collection;

/** What a batch does about another process that writes the same rows. In a file every batch holds the write lock, and runs once. */
public enum OnConflict {
    /** It runs again, as often as it loses. */
    REPEAT,
    /** It throws, since its source cannot be read twice. */
    FAIL,
    /** It keeps all other writers out, since it shows rows to the application, which may act on them. */
    PREVENT;

    /** For a batch that stores what a source gives. */
    public static OnConflict reading(Iterable<?> source) {
        return source instanceof Collection ? REPEAT : FAIL;
    }
}
