package dev.rize.document;

import dev.rize.document.search.DocumentSource;
import dev.rize.document.store.DocumentId;
import dev.rize.document.store.DocumentReader;
import dev.rize.document.store.DocumentRows;
import dev.rize.document.store.DocumentWriter;
import dev.rize.plain.HiddenTable;
import dev.rize.plain.ModelAccess;
import dev.rize.query.Query;
import dev.rize.query.run.Source;
import dev.rize.spi.Spaces;
import dev.rize.table.SchemaChange;
import dev.rize.table.schema.SchemaEdit;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Named collections of documents. A document is an object of any class or record with an {@code id}, a {@code Map}, or
 * JSON text. It is copied in and out, and is read as any class by the names of its fields. A store is thread-safe on a
 * database, where each write commits at once.
 *
 * <pre>{@code
 * DocumentStore documents = db.documents();
 * documents.store("orders", order);
 * List<Order> withLamps = documents.query("orders", Order.class)
 *         .where(o -> o.items.stream().anyMatch(i -> i.name.equals("Lamp")))
 *         .toList();
 * }</pre>
 */
public final class DocumentStore {
    private final ModelAccess access;
    private final boolean strict;

    /**
     * Called by {@code DataStore.documents()}.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public DocumentStore(ModelAccess access) {
        this(access, false);
    }

    private DocumentStore(ModelAccess access, boolean strict) {
        this.access = access;
        this.strict = strict;
    }

    /** The same documents, where reading a value that its field cannot hold throws {@link dev.rize.error.SchemaException} and leaves no default. */
    public DocumentStore strict() {
        return new DocumentStore(access, true);
    }

    /**
     * Inserts a document, or replaces the one with its id. An id of 0 or null is generated, and written back into an object
     * or a map that can be changed.
     *
     * @return the id: a {@code Long}, a {@code String} or a {@code UUID}
     */
    public Object store(String collection, Object document) {
        return chain().store(collection, document).write().get(0);
    }

    /** Stores documents as a whole or not at all, and returns their number. Outside an ordinary group they may be more than the heap holds. */
    public long storeAll(String collection, Iterable<?> documents) {
        return new DocumentWriter(access).storeAll(collection, documents);
    }

    /** Starts several stores that are written together, each of which may pass its new id on to the next. */
    public DocumentChain chain() {
        return new DocumentChain(access);
    }

    /** The document with an id, as any class or record, as a {@code Map}, or as JSON text for {@code String.class}. */
    public <T> Optional<T> retrieve(String collection, Object id, Class<T> type) {
        DocumentId key = DocumentId.of(id);
        var reader = new DocumentReader<>(access.conversions(strict), collection, type);
        return tableOf(collection)
                .read(
                        (spaces, table) -> Optional.ofNullable(spaces.get(table.space(), key.encoded()))
                                .map(row -> reader.read(DocumentRows.bodyOf(table, row))),
                        Optional.empty());
    }

    /**
     * The query for all documents of a collection, in order of id. It matches what the class would read. With {@code
     * Map.class}, {@code String.class} or {@code DataRow.class}, a filter string may name any path. A {@code DataRow} holds no
     * object of a registered class, and storing it makes an exact copy.
     */
    public <T> Query<T> query(String collection, Class<T> type) {
        return new Documents<>(new DocumentSource<>(access, strict, DocumentRows.checked(collection), type));
    }

    /** Deletes the document with an id, and says whether there was one. */
    public boolean remove(String collection, Object id) {
        byte[] key = DocumentId.of(id).encoded();
        HiddenTable rows = tableOf(collection);
        return rows.read((spaces, table) -> spaces.get(table.space(), key) != null, false)
                && rows.write((writer, table) -> writer.delete(table, key));
    }

    /** The names of the collections that hold documents, sorted. */
    public List<String> collectionNames() {
        try (View view = access.store().read()) {
            return view.catalog().tables().stream()
                    .filter(table -> table.name().startsWith(DocumentRows.PREFIX) && hasRows(view.spaces(), table))
                    .map(table -> table.name().substring(DocumentRows.PREFIX.length()))
                    .sorted()
                    .toList();
        }
    }

    /**
     * Removes a collection with its documents, and says whether it had any. Its space is reused. In an ordinary group each
     * document counts against that group's share of the heap.
     */
    public boolean dropCollection(String name) {
        HiddenTable rows = tableOf(name);
        if (!access.store().canAlter()) {
            return query(name, Object.class).allowScans().deleteAll() > 0;
        }
        var hadDocuments = new AtomicBoolean();
        access.store().alter((draft, catalog) -> {
            Table table = DocumentRows.tableIn(catalog, rows.spec().name());
            hadDocuments.set(table != null && hasRows(draft, table));
            if (table != null) {
                SchemaChange.apply(draft, catalog, new SchemaEdit(catalog).dropTable(table));
            }
        });
        return hadDocuments.get();
    }

    /** Keeps dotted paths, and all below them, out of a collection's index, which is built again. A query on them scans. */
    public void excludeFromIndex(String collection, String... paths) {
        access.store().define(List.of(DocumentRows.spec(collection, List.of(paths))));
    }

    /** Takes excluded paths back into the index. It needs a database, an exclusive group or a migration. */
    public void includeInIndex(String collection, String... paths) {
        access.store().alter((draft, catalog) -> {
            Table table =
                    DocumentRows.tableIn(catalog, tableOf(collection).spec().name());
            if (table != null) {
                List<String> left = new ArrayList<>(DocumentRows.unindexedIn(table));
                left.removeAll(DocumentRows.normalized(List.of(paths)));
                SchemaChange.apply(
                        draft,
                        catalog,
                        new SchemaEdit(catalog)
                                .configure(
                                        table,
                                        Map.of(),
                                        DocumentRows.spec(collection, left).indexes()));
            }
        });
    }

    private static boolean hasRows(Spaces spaces, Table table) {
        return spaces.scan(table.space(), new byte[0], null, false, 1).next();
    }

    private HiddenTable tableOf(String collection) {
        return new HiddenTable(access.store(), DocumentRows.spec(collection, List.of()));
    }

    private static final class Documents<T> extends Query<T> {
        Documents(Source<T> source) {
            super(source);
        }
    }
}
