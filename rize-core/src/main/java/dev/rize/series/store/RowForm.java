package dev.rize.series.store;

/** Copies the application's object for a row into a batch, and makes one from it. */
sealed interface RowForm permits RowHandles, NaturalRows {
    void write(RowSlot slot, Object row);

    Object read(RowSlot slot);
}
