package dev.rize.table.store;

import dev.rize.table.RowChange;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.TableSpec;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Passes each call to the store that a supplier names at that moment. */
public record RoutedStore(Supplier<Store> route) implements Store {
    @Override
    public View read() {
        return route.get().read();
    }

    @Override
    public <R extends @Nullable Object> R read(Function<View, R> work) {
        return route.get().read(work);
    }

    @Override
    public Catalog catalog() {
        return route.get().catalog();
    }

    @Override
    public List<RowChange> write(Batch batch) {
        return route.get().write(batch);
    }

    @Override
    public void define(List<TableSpec> specs) {
        route.get().define(specs);
    }

    @Override
    public void tryDefine(List<TableSpec> specs) {
        route.get().tryDefine(specs);
    }

    @Override
    public void create(Function<Catalog, TableSpec> spec, Batch rows) {
        route.get().create(spec, rows);
    }

    @Override
    public boolean canAlter() {
        return route.get().canAlter();
    }

    @Override
    public void alter(Alteration alteration) {
        route.get().alter(alteration);
    }

    @Override
    public LongReads longReads() {
        return route.get().longReads();
    }
}
