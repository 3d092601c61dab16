package dev.rize;

import dev.rize.context.Session;

/**
 * Somewhere to read and write: a {@link Database}, whose writes commit at once, or a {@link TransactionGroup}, whose
 * writes commit together. A {@link DbContext} works the same on both.
 */
public abstract sealed class DataStore permits Database, TransactionGroup {
    DataStore() {}

    abstract Session newSession();
}
