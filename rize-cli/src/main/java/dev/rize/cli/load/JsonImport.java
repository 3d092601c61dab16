package dev.rize.cli.load;

import dev.rize.Database;
import dev.rize.TransactionGroup;
import dev.rize.cli.cell.JsonValues;
import dev.rize.cli.read.InputException;
import dev.rize.cli.read.JsonObjects;
import dev.rize.cli.read.JsonObjects.Digits;
import dev.rize.cli.read.TextFile;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import dev.rize.error.ConstraintException;
import dev.rize.error.LimitException;
import dev.rize.query.Query;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the objects of a JSON file into a document collection, or into a table if there is one of that name. */
public final class JsonImport {
    private static final String ID = "id";

    /**
     * What the user has said about the ids in the file.
     *
     * @param replace whether a document takes the place of one with its id
     * @param movedTo the field that takes the id, so that each document gets a new one
     */
    public record Ids(boolean replace, @Nullable String movedTo) {}

    private final Database db;
    private final TextFile file;
    private final Ids ids;
    private boolean hasGeneratedIds;
    private boolean hasIdsAfterGenerated;
    private long replaced;

    public JsonImport(Database db, TextFile file, Ids ids) {
        this.db = db;
        this.file = file;
        this.ids = ids;
    }

    public Imported into(String name) {
        String collection = Destination.collection(db, name);
        StoredTable table = collection == null ? Destination.table(db, name) : null;
        if (table != null && (ids.replace || ids.movedTo != null)) {
            throw new OptionException(
                    "--replace and --move-id are for documents, and " + table.name() + " is a table. Leave them out.");
        }
        String outcome = table != null
                ? Imported.count(loadRows(table), "row") + " into the table " + table.name()
                : collection != null
                        ? Imported.count(loadDocuments(collection), "document") + " into the collection " + collection
                        : Imported.count(loadDocuments(name), "document") + " into the new collection " + name;
        return new Imported(
                List.of("Detected JSON in " + file.encodingName() + "."),
                outcome + (replaced == 0 ? "" : ", of which " + replaced + " replaced another"));
    }

    private long loadDocuments(String collection) {
        long count = tryToLoad(collection, false);
        if (count < 0 && hasIdsAfterGenerated) {
            count = tryToLoad(collection, true);
        }
        if (count < 0) {
            throw firstRepeatedId(collection);
        }
        return count;
    }

    /**
     * Returns -1, with nothing stored, if a document may have replaced one that it must not.
     *
     * @param givenIdsFirst whether ids are generated only after all of the file's own are taken, which costs a second pass
     */
    private long tryToLoad(String collection, boolean givenIdsFirst) {
        try (TransactionGroup group = db.createExclusiveGroup()) {
            Query<String> all = group.documents().query(collection, String.class);
            long before = all.count();
            long count = givenIdsFirst
                    ? store(group, collection, object -> object.get(ID) != null)
                            + store(group, collection, object -> object.get(ID) == null)
                    : store(group, collection, object -> true);
            // Storing replaces, and one count is cheaper than a look-up for each document.
            replaced = before + count - all.count();
            if (replaced > 0 && (!ids.replace || (hasIdsAfterGenerated && !givenIdsFirst))) {
                return -1;
            }
            group.commit();
            return count;
        }
    }

    private long store(TransactionGroup group, String collection, Predicate<Map<String, @Nullable Object>> wanted) {
        try (var objects = new JsonObjects(file, true)) {
            try {
                return group.documents()
                        .storeAll(collection, each(objects, wanted, object -> documentOf(object, objects.line())));
            } catch (ConstraintException | LimitException e) {
                throw InputException.at(objects.line(), String.valueOf(e.getMessage()));
            }
        }
    }

    private InputException firstRepeatedId(String collection) {
        String remedy = " Pass --replace to keep the later document, or --move-id FIELD to give each a new id.";
        try (var objects = new JsonObjects(file, true);
                TransactionGroup trial = db.createExclusiveGroup()) {
            for (var object = objects.next(); object != null; object = objects.next()) {
                Object id = idOf(object.get(ID), objects.line());
                if (id == null) {
                    continue;
                } else if (trial.documents()
                        .retrieve(collection, id, String.class)
                        .isPresent()) {
                    return InputException.at(
                            objects.line(),
                            "another document has the id " + InputException.quote(id.toString()) + "." + remedy);
                }
                trial.documents().store(collection, Map.of(ID, id));
            }
        }
        return new InputException("Two documents have the same id." + remedy);
    }

    private String documentOf(Map<String, @Nullable Object> object, long line) {
        if (ids.movedTo != null && object.containsKey(ID)) {
            if (object.containsKey(ids.movedTo)) {
                throw InputException.at(
                        line, "the document has a field " + ids.movedTo + " already. Give --move-id another name.");
            }
            object.put(ids.movedTo, object.remove(ID));
        }
        Object id = idOf(object.get(ID), line);
        hasGeneratedIds |= id == null;
        if (id instanceof Long number) {
            hasIdsAfterGenerated |= hasGeneratedIds;
            object.put(ID, new Digits(number.toString()));
        }
        return JsonObjects.textOf(object);
    }

    /** The store would give a new id for 0 or empty text, and so lose what the file says. */
    private static @Nullable Object idOf(@Nullable Object json, long line) {
        if (json == null || (json instanceof String text && !text.isEmpty())) {
            return json;
        } else if (json instanceof Digits number
                && number.text().matches("-?[1-9]\\d*(\\.0+)?")
                && new BigDecimal(number.text()).toBigInteger().bitLength() < Long.SIZE) {
            return new BigDecimal(number.text()).longValueExact();
        }
        throw InputException.at(
                line,
                "the id of a document has to be text or a whole number other than 0, and this one is "
                        + InputException.quote(JsonObjects.textOf(json))
                        + ". Pass --move-id FIELD to keep it in another field.");
    }

    private long loadRows(StoredTable table) {
        List<FieldDefinition> fields = table.fields();
        try (var objects = new JsonObjects(file, true)) {
            try {
                return table.addAll(
                        each(objects, object -> true, object -> rowOf(table, fields, object, objects.line())));
            } catch (ConstraintException e) {
                throw e.position().isEmpty()
                        ? e
                        : InputException.at(lineOf(e.position().getAsLong()), String.valueOf(e.getMessage()));
            } catch (LimitException e) {
                throw InputException.at(objects.line(), String.valueOf(e.getMessage()));
            }
        }
    }

    private static Map<String, @Nullable Object> rowOf(
            StoredTable table, List<FieldDefinition> fields, Map<String, @Nullable Object> object, long line) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        object.forEach((name, json) -> {
            FieldDefinition field = Destination.field(fields, name);
            String place = "Line " + line + ", member " + name + ": ";
            if (field == null || row.containsKey(field.name())) {
                throw new InputException(place
                        + (field == null
                                ? Destination.noField(table)
                                : "another member names the same field. Remove one."));
            }
            try {
                row.put(field.name(), JsonValues.fit(field, json));
            } catch (IllegalArgumentException e) {
                throw new InputException(place + "the value " + e.getMessage() + ", and the field is of type "
                        + field.type() + ". Mend it.");
            }
        });
        return row;
    }

    private long lineOf(long position) {
        try (var objects = new JsonObjects(file, false)) {
            long passed = 0;
            while (passed <= position && objects.next() != null) {
                passed++;
            }
            return objects.line();
        }
    }

    /** Reads no further ahead than the object that is asked for, so the cursor's line is that of the one being stored. */
    private static <T> Iterable<T> each(
            JsonObjects objects,
            Predicate<Map<String, @Nullable Object>> wanted,
            Function<Map<String, @Nullable Object>, T> convert) {
        return () -> Stream.generate(() -> Optional.ofNullable(objects.next()))
                .takeWhile(Optional::isPresent)
                .filter(object -> wanted.test(object.orElseThrow()))
                .map(object -> convert.apply(object.orElseThrow()))
                .iterator();
    }
}
