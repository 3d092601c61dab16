package dev.rize.document.store;

import dev.rize.encoding.Instances;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.error.SchemaException;
import dev.rize.plain.Conversions;
import dev.rize.plain.Generics;
import dev.rize.plain.ModelAccess;
import dev.rize.plain.PlainWriter;
import dev.rize.spi.Kind;
import dev.rize.table.OrderedUuids;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.store.OnConflict;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stores documents in one batch, and gives those without an id one. */
public final class DocumentWriter {
    /** The most ids that a failed {@link #storeAll} resets. Holding on to more documents would fill the heap. */
    private static final int MAX_UNDONE = 100_000;

    /** One document, and what to do with its id. */
    public record Step(
            String collection, Object document, @Nullable Consumer<Object> afterwards) {}

    private final ModelAccess access;
    private final ValueWriter scratch = new ValueWriter();
    private final List<Runnable> undo = new ArrayList<>();

    public DocumentWriter(ModelAccess access) {
        this.access = access;
    }

    public List<Object> store(List<Step> steps) {
        List<Object> ids = new ArrayList<>(steps.size());
        boolean acts = steps.stream().anyMatch(step -> step.afterwards != null);
        inBatch(steps, acts ? OnConflict.FAIL : OnConflict.REPEAT, writer -> {
            ids.clear();
            for (Step step : steps) {
                ids.add(write(writer, tableOf(writer, step.collection), step.document));
                if (step.afterwards != null) {
                    step.afterwards.accept(ids.get(ids.size() - 1));
                }
            }
        });
        return ids;
    }

    /** The paths that are not indexed are taken from the class of the first document. */
    public long storeAll(String collection, Iterable<?> documents) {
        Iterator<?> peeked = documents.iterator();
        if (!peeked.hasNext()) {
            return 0;
        }
        Object first = Objects.requireNonNull(peeked.next(), "document");
        // A repeat has to reset every id that was written back.
        boolean repeatable = documents instanceof Collection<?> all && all.size() <= MAX_UNDONE;
        long[] count = new long[1];
        inBatch(
                List.of(new Step(collection, first, null)),
                repeatable ? OnConflict.REPEAT : OnConflict.FAIL,
                writer -> {
                    Table table = tableOf(writer, collection);
                    Iterator<?> rest = repeatable ? documents.iterator() : peeked;
                    write(writer, table, repeatable ? rest.next() : first);
                    for (count[0] = 1; rest.hasNext(); count[0]++) {
                        write(writer, table, Objects.requireNonNull(rest.next(), "document"));
                        writer.settleIfLarge();
                    }
                });
        return count[0];
    }

    private void inBatch(List<Step> steps, OnConflict onConflict, Store.Batch batch) {
        Store store = access.store();
        define(steps, onConflict == OnConflict.REPEAT ? store.catalog() : store.read(View::catalog));
        try {
            store.write(Store.Batch.of(onConflict, batch, () -> {
                resetIds();
                define(steps, store.read(View::catalog));
            }));
        } catch (RuntimeException | Error e) {
            resetIds();
            throw e;
        }
    }

    private void define(List<Step> steps, Catalog catalog) {
        List<TableSpec> missing = new ArrayList<>(0);
        for (Step step : steps) {
            Table table = DocumentRows.tableIn(catalog, DocumentRows.PREFIX + step.collection);
            List<String> unindexed = UnindexedPaths.of(step.document.getClass());
            if (table == null || !DocumentRows.unindexedIn(table).containsAll(unindexed)) {
                missing.add(DocumentRows.spec(step.collection, unindexed));
            }
        }
        if (!missing.isEmpty()) {
            access.store().define(missing);
        }
    }

    private void resetIds() {
        undo.forEach(Runnable::run);
        undo.clear();
    }

    private static Table tableOf(TableWriter writer, String collection) {
        Table table = DocumentRows.tableIn(writer.catalog(), DocumentRows.PREFIX + collection);
        if (table == null) {
            throw new ConflictException("The document collection " + collection
                    + " was dropped at the same moment. Store the document again.");
        }
        return table;
    }

    private Object write(TableWriter writer, Table table, Object given) {
        if (given instanceof DocumentRow row) {
            return copy(writer, table, row);
        }
        Object document = given instanceof CharSequence text ? Json.parse(text.toString()) : given;
        Field field = document instanceof Map<?, ?> ? null : idField(document.getClass());
        Object id = document instanceof Map<?, ?> map
                ? map.get(DocumentRows.ID)
                : Instances.of(document.getClass()).get(document, DocumentRows.ID);
        Object stored = id;
        boolean isNew = stored == null || DocumentId.of(stored).isUnset();
        if (stored == null || isNew) {
            stored = newId(writer, table, field != null ? field.getType() : id == null ? Long.class : id.getClass());
        }
        byte[] body = PlainWriter.encodeWith(document, DocumentRows.ID, stored, access.types());
        DocumentId key = DocumentId.of(stored);
        Object[] row = {key.number(), key.text(), body};
        if (isNew) {
            writer.insert(table, row, scratch);
        } else {
            writer.put(table, row, scratch);
        }
        if (!stored.equals(id) && document == given && writeBack(document, stored) && undo.size() < MAX_UNDONE) {
            undo.add(() -> writeBack(document, id));
        }
        return key.number() == 0 ? stored : (Object) key.number();
    }

    private Object copy(TableWriter writer, Table table, DocumentRow row) {
        if (!row.fieldNames().contains(DocumentRows.ID)) {
            return write(writer, table, row.toMap());
        }
        Object id = Objects.requireNonNull(row.get(DocumentRows.ID));
        DocumentId key = DocumentId.of(id);
        writer.put(table, new Object[] {key.number(), key.text(), row.body()}, scratch);
        return key.number() == 0 ? id : (Object) key.number();
    }

    private static Field idField(Class<?> type) {
        Field field =
                Generics.isOfJdk(type) ? null : Instances.of(type).fields().get(DocumentRows.ID);
        if (field == null) {
            throw new SchemaException("A " + type.getName()
                    + " is not a document. Store an object that has a field named id, a Map, or JSON text.");
        }
        return field;
    }

    private static Object newId(TableWriter writer, Table table, Class<?> type) {
        Kind kind = type == Object.class ? Kind.LONG : NaturalTypes.kindOf(type);
        Object id = kind == null
                ? null
                : StoredType.of(kind).isWhole()
                        ? Conversions.single(writer.reserveKeys(table, 1, 0), type, kind)
                        : OrderedUuids.next(kind);
        if (id == null) {
            throw new ConstraintException("No id of type " + type.getSimpleName() + " can be generated for "
                    + table.name().substring(DocumentRows.PREFIX.length())
                    + ". Declare the id as a long, a String or a UUID.");
        }
        return id;
    }

    /** Returns false if the document cannot be changed. */
    @SuppressWarnings("unchecked") // a document's keys are text
    private static boolean writeBack(Object document, @Nullable Object id) {
        if (!(document instanceof Map<?, ?> map)) {
            if (!document.getClass().isRecord()) {
                Instances.of(document.getClass()).set(document, DocumentRows.ID, id);
            }
            return !document.getClass().isRecord();
        }
        // A map of text cannot take a number without failing its owner later.
        if (id instanceof Number && map.values().stream().allMatch(String.class::isInstance) && !map.isEmpty()) {
            return false;
        }
        try {
            ((Map<String, @Nullable Object>) map).compute(DocumentRows.ID, (name, earlier) -> id);
            return true;
        } catch (UnsupportedOperationException immutable) {
            return false;
        }
    }
}
