package dev.rize.document.search;

import dev.rize.document.store.DocumentReader;
import dev.rize.document.store.DocumentRows;
import dev.rize.error.QueryException;
import dev.rize.plain.ModelAccess;
import dev.rize.query.run.BulkWrite;
import dev.rize.query.run.RowBinder;
import dev.rize.query.run.UntrackedSource;
import dev.rize.query.shape.Shape;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Function;

/** The documents of one collection, read as one class, as the source of queries. */
public final class DocumentSource<T> extends UntrackedSource<T> {
    private final ModelAccess access;
    private final String collection;
    private final ObjectShape shape;
    private final DocumentReader<T> reader;

    public DocumentSource(ModelAccess access, boolean strict, String collection, Class<T> type) {
        super(access.store(), access.refusesScans());
        this.access = access;
        this.collection = collection;
        this.shape = ObjectShape.of(type);
        this.reader = new DocumentReader<>(access.conversions(strict), collection, type);
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public Table table(Shape unused, Catalog catalog) {
        Table table = DocumentRows.tableIn(catalog, DocumentRows.PREFIX + collection);
        return table != null ? table : SchemaMerge.preview(catalog, DocumentRows.spec(collection, List.of()));
    }

    @Override
    public RowBinder binder(View view) {
        return new DocumentBinder(this, view, shape, access.conversions(false));
    }

    @Override
    public List<Class<?>> classesOf(Shape other) {
        return access.types().classesOf(other.javaClass()).stream()
                .filter(type -> type == other.javaClass() || !Modifier.isAbstract(type.getModifiers()))
                .toList();
    }

    @Override
    public long write(BulkWrite write) {
        if (!write.deletes()) {
            throw new QueryException(
                    "A document is replaced as a whole. Change the results of the query and store them again, in a transaction group.");
        }
        return super.write(write);
    }

    @Override
    protected Function<Cursor, T> maker(View view) {
        var row = new StoredRow(table(shape, view.catalog()));
        return cursor -> reader.read(DocumentRows.body(row.at(cursor).value(DocumentRows.BODY)));
    }
}
