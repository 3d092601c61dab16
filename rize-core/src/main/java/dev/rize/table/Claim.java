package dev.rize.table;

/** How a batch makes the keys that it generates its own. */
public enum Claim {
    /** No other process writes. */
    ALONE,
    /** Other processes wait for this transaction, which reserves keys in its own draft. */
    LOCKED,
    /** From a reserved block, passing over any that another process has given a row by hand. */
    CHECKED,
    /** From a reserved block. The commit finds out whether they were free. */
    PRESUMED
}
