package dev.rize.explorer.data;

import java.util.Locale;

/** The sorts of thing that have rows, in the order in which they are listed. */
public enum Section {
    TABLE,
    DOCUMENTS,
    SERIES,
    COLLECTION,
    /** The stored collections of one name that belong to parents. */
    CHILDREN,
    SETTINGS,
    BLOBS;

    /** What goes before a colon to tell a name from the same in another section. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether its rows have declared fields, and are read through a {@code StoredTable}. */
    public boolean isTabular() {
        return this == TABLE || this == SERIES;
    }

    /** Whether a selection from it can become a new database. */
    public boolean canBeSaved() {
        return isTabular() || this == DOCUMENTS;
    }
}
