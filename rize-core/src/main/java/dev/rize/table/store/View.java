package dev.rize.table.store;

import dev.rize.spi.Snapshot;
import dev.rize.table.schema.Catalog;

/** One unchanging state of the tables, with the catalog that describes it. */
public record View(Snapshot spaces, Catalog catalog, boolean owned) implements AutoCloseable {
    public View(Snapshot spaces, Catalog catalog) {
        this(spaces, catalog, true);
    }

    /** The same state, for a user whose closing must not end it. */
    public View borrowed() {
        return new View(spaces, catalog, false);
    }

    @Override
    public void close() {
        if (owned) {
            spaces.close();
        }
    }
}
