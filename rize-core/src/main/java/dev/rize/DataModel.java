package dev.rize;

/** The kinds of data that one file holds. */
public enum DataModel {
    /** Entities, and tables without classes. */
    TABLE,
    DOCUMENT,
    SETTING,
    COLLECTION,
    BLOB,
    SERIES
}
