package dev.rize.table.store;

import dev.rize.table.RowChange;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.TableSpec;
import java.util.List;

/** The tables as a database or a transaction group shows them. */
public sealed interface Store permits Tables, Group {
    /** The current state, until the view is closed. */
    View read();

    /** Applies a batch as a whole or not at all, and returns the changes that cascades added to it. */
    List<RowChange> write(Batch batch);

    /** Makes the catalog hold these tables, so that they can be written. */
    void define(List<TableSpec> specs);

    /** The same, if that needs no waiting for the application. Readers manage without. */
    void tryDefine(List<TableSpec> specs);

    /** Where a view that the application may keep open is made known. */
    LongReads longReads();

    /** Changes to rows. */
    @FunctionalInterface
    interface Batch {
        void writeTo(TableWriter writer);
    }
}
