package dev.rize.document.store;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Tagged;
import dev.rize.error.SchemaException;
import dev.rize.plain.ChangeView;
import dev.rize.spi.Kind;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.Traits;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The rows of a document collection: the two parts of an id, and a tagged value that holds the id too. */
public final class DocumentRows implements ChangeView {
    public static final String PREFIX = "$documents/";
    public static final String ID = "id";
    public static final int BODY = 2;

    private static final List<Column> COLUMNS = List.of(
            new Column("number", StoredType.of(Kind.LONG)),
            new Column("text", StoredType.of(Kind.STRING)),
            new Column("body", StoredType.of(Kind.ANY)));
    private static final Traits TRAITS = Traits.of(null, true, Map.of());

    public static TableSpec spec(String collection, List<String> unindexed) {
        var index = new TableSpec.IndexSpec(
                List.of(new TableSpec.Part(List.of("body"), false, false, normalized(unindexed))), false);
        return new TableSpec(
                PREFIX + checked(collection),
                COLUMNS,
                List.of("number", "text"),
                List.of(index),
                List.of(),
                TRAITS,
                null);
    }

    public static String checked(String collection) {
        if (collection.isBlank()) {
            throw new SchemaException("The name of a document collection is blank. Give it one.");
        }
        return collection;
    }

    /** Dotted paths in the loose form in which they match. */
    public static List<String> normalized(List<String> paths) {
        return paths.isEmpty()
                ? List.of()
                : paths.stream().map(Tagged::loose).distinct().sorted().toList();
    }

    /** The table of a collection, given its name with the prefix, or null if there is none. */
    public static @Nullable Table tableIn(Catalog catalog, String name) {
        Table table = catalog.table(name, COLUMNS, BODY);
        if (table != null
                && (table.indexes().size() != 1
                        || indexOf(table).parts().get(0).unindexed() == null
                        || !table.traits().generatesKey())) {
            throw Catalog.misshapen(name);
        }
        return table;
    }

    /** The value of the column {@link #BODY}, which holds an object unless it is damaged. */
    public static byte[] body(@Nullable Object stored) {
        if (stored instanceof byte[] body && body.length > 0 && (body[0] == Tagged.OBJECT || body[0] == Tagged.MAP)) {
            return body;
        }
        throw Tagged.undecodable(new IllegalStateException("a document is no object"));
    }

    public static Index indexOf(Table table) {
        return table.indexes().get(0);
    }

    public static List<String> unindexedIn(Table table) {
        return Objects.requireNonNull(indexOf(table).parts().get(0).unindexed());
    }

    public static byte[] bodyOf(Table table, byte[] row) {
        return body(table.decode(row)[BODY]);
    }

    @Override
    public String prefix() {
        return PREFIX;
    }

    @Override
    public String nameOf(Table table, @Nullable Object[] row) {
        return table.name().substring(PREFIX.length());
    }

    @Override
    public List<Object> keyOf(Table table, @Nullable Object[] row) {
        return List.of(Objects.requireNonNull(
                contentOf(table, row).get(ID) instanceof UUID id
                        ? id
                        : Long.valueOf(0).equals(row[0]) ? row[1] : row[0]));
    }

    @Override
    @SuppressWarnings("unchecked") // a document is an object
    public Map<String, @Nullable Object> contentOf(Table table, @Nullable Object[] row) {
        Object tree = Tagged.decode(body(row[BODY]));
        return tree instanceof Tagged.Typed typed
                ? typed.fields()
                : (Map<String, @Nullable Object>) Objects.requireNonNull(tree);
    }
}
