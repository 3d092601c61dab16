package dev.rize.dynamic.rows;

import dev.rize.dynamic.DataRow;
import dev.rize.error.SchemaException;
import dev.rize.query.run.UntrackedSource;
import dev.rize.query.shape.Shape;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Table;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The table of some name, whatever fields it has at the time, as the source of queries. */
public final class TableSource extends UntrackedSource<DataRow> {
    private final String name;
    private volatile @Nullable TableShape recent;

    public TableSource(Store store, boolean refusesScans, String name) {
        super(store, refusesScans);
        this.name = name;
    }

    public String name() {
        return name;
    }

    public TableShape shapeIn(Catalog catalog) {
        Table table = catalog.table(name);
        if (table == null) {
            throw new SchemaException("There is no table " + name
                    + " any more. It was dropped or renamed, or its creation was rolled back.");
        }
        TableShape known = recent;
        if (known == null || known.table() != table) {
            known = new TableShape(table, catalog);
            recent = known;
        }
        return known;
    }

    @Override
    public TableShape shape() {
        return read(view -> shapeIn(view.catalog()));
    }

    @Override
    public Shape shapeIn(View view) {
        return shapeIn(view.catalog());
    }

    @Override
    public Table table(Shape shape, Catalog catalog) {
        return ((TableShape) shape).table();
    }

    @Override
    protected Function<Cursor, DataRow> maker(View view) {
        TableShape shape = shapeIn(view.catalog());
        return row -> shape.row(shape.table().decode(row.value()));
    }
}
