package dev.rize.annotation;

/** What happens to a row when the row that it refers to is deleted. */
public enum OnDelete {
    /** The delete is refused. */
    RESTRICT,
    /** The row is deleted too. */
    CASCADE,
    /** The row stays, and refers to nothing. */
    SET_NULL
}
