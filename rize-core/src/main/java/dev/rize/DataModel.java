package dev.rize;

/** The kinds of data that one file holds. */
public enum DataModel {
    /** Entities, and tables without classes. */
    TABLE,
    /** What {@link DataStore#documents} holds. */
    DOCUMENT,
    /** What {@link DataStore#settings} holds. */
    SETTING,
    /** What {@link DataStore#collections} holds. */
    COLLECTION,
    /** What {@link DataStore#blobs} holds. */
    BLOB,
    /** What {@link DataStore#series(String, Class)} holds. */
    SERIES
}
