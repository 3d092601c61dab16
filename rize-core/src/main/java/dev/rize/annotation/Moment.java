package dev.rize.annotation;

/** When a {@link Callback} runs. What it edits before a save is part of that save, and an exception fails the save. */
public enum Moment {
    /** Before a new or edited entity is written. */
    BEFORE_SAVE,
    /** Before a new entity is written. Its generated key is not set yet. */
    BEFORE_INSERT,
    /** Before an edited entity is written. */
    BEFORE_UPDATE,
    /** Before an entity is deleted. */
    BEFORE_DELETE,
    /** On a new instance, before its fields are filled from a row. */
    BEFORE_LOAD,
    /** After a new or edited entity was written. */
    AFTER_SAVE,
    /** After a new entity was written. */
    AFTER_INSERT,
    /** After an edited entity was written. */
    AFTER_UPDATE,
    /** After an entity was deleted. */
    AFTER_DELETE,
    /** After an entity was filled from a row. */
    AFTER_LOAD
}
