package dev.rize;

/** What the next {@link DbContext#saveChanges} would do with an entity. */
public enum EntityState {
    /** Nothing, as the context does not track it. */
    DETACHED,
    /** Insert its row. */
    ADDED,
    /** Nothing, as it is as it was loaded. */
    UNCHANGED,
    /** Save what was done to its fields or navigations. */
    MODIFIED,
    /** Delete its row. */
    REMOVED
}
