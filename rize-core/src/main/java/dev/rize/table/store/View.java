package dev.rize.table.store;

import dev.rize.spi.Snapshot;
import dev.rize.table.schema.Catalog;

/** One unchanging state of the tables, with the catalog that describes it. */
public record View(Snapshot spaces, Catalog catalog) implements AutoCloseable {
    @Override
    public void close() {
        spaces.close();
    }
}
