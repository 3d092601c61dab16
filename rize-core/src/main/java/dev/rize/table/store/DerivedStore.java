package dev.rize.table.store;

import dev.rize.error.QueryException;
import dev.rize.series.block.Batch;
import dev.rize.table.RowChange;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.TableSpec;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Tables that are worked out from each state of another store, and cannot be written. It is thread-safe if that store is. */
public final class DerivedStore implements Store {
    private final Store base;
    private final UnaryOperator<View> derive;

    /** Takes the means to make a view from one of the base. Closing the new one must close the other. */
    public DerivedStore(Store base, UnaryOperator<View> derive) {
        this.base = base;
        this.derive = derive;
    }

    @Override
    public View read() {
        View view = base.read();
        try {
            return derive.apply(view);
        } catch (RuntimeException | Error e) {
            view.close();
            throw e;
        }
    }

    @Override
    public List<RowChange> write(Batch batch) {
        throw unchangeable();
    }

    @Override
    public void define(List<TableSpec> specs) {
        throw unchangeable();
    }

    @Override
    public void create(Function<Catalog, TableSpec> spec, Batch rows) {
        throw unchangeable();
    }

    @Override
    public void tryDefine(List<TableSpec> specs) {}

    @Override
    public boolean canAlter() {
        return false;
    }

    @Override
    public void alter(Alteration alteration) {
        throw unchangeable();
    }

    @Override
    public LongReads longReads() {
        return base.longReads();
    }

    private static QueryException unchangeable() {
        return new QueryException(
                "Rows from contents() can only be read. Change them through the series, collection, settings or blobs that they show.");
    }
}
