package dev.rize.table.store;

import dev.rize.error.QueryException;
import dev.rize.table.RowChange;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.TableSpec;
import java.util.List;
import java.util.function.Function;

/** A store that refuses every write. */
abstract sealed class ReadOnlyStore implements Store permits DerivedStore, FrozenTable {
    /** The error that says why, and what to do instead. */
    abstract QueryException unchangeable();

    @Override
    public final List<RowChange> write(Batch batch) {
        throw unchangeable();
    }

    @Override
    public final void define(List<TableSpec> specs) {
        throw unchangeable();
    }

    @Override
    public final void create(Function<Catalog, TableSpec> spec, Batch rows) {
        throw unchangeable();
    }

    @Override
    public final void tryDefine(List<TableSpec> specs) {}

    @Override
    public final boolean canAlter() {
        return false;
    }

    @Override
    public final void alter(Alteration alteration) {
        throw unchangeable();
    }
}
