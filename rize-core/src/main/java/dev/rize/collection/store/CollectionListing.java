package dev.rize.collection.store;

import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.Tagged;
import dev.rize.plain.Listing;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.store.Store;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A collection, or all the children of one name, as a tool without their classes sees it. */
public record CollectionListing(String name, CollectionKind kind, boolean children) {
    private static final String PARENT = "parent";
    private static final String VALUE = "value";

    /** By name. A collection is there until it is dropped, and children are while any has elements. */
    public static List<CollectionListing> all(Store store) {
        return CollectionTables.read(store, CollectionListing::all, List.of());
    }

    /** The entries of a collection, or of the children of a name. */
    public static Listing of(String name, boolean children) {
        byte[] own = EntryRows.prefixOf(name, ParentKey.NONE).toArray();
        return new Listing(
                EntryRows.SPEC.name(),
                children ? EntryRows.prefixOf(name).toArray() : own,
                children ? Objects.requireNonNull(KeyWriter.after(own)) : own,
                row -> true,
                CollectionListing::fieldsOf);
    }

    public List<String> fieldNames() {
        List<String> names = new ArrayList<>(children ? List.of(PARENT) : List.of());
        names.addAll(keyNames(kind));
        names.add(VALUE);
        return names;
    }

    private static List<CollectionListing> all(Spaces spaces, CollectionTables tables) {
        List<CollectionListing> all = new ArrayList<>();
        for (String name : Directory.everyName(spaces, tables)) {
            for (boolean children : List.of(false, true)) {
                Listing rows = of(name, children);
                Cursor first = spaces.scan(tables.entries().space(), rows.from(), rows.to(), false, 1);
                byte[] defined =
                        children ? null : spaces.get(tables.definitions().space(), Definition.keyOf(name, false));
                if (first.next()) {
                    all.add(new CollectionListing(name, kindOf(tables.entries().decode(first.value())), children));
                } else if (defined != null) {
                    all.add(new CollectionListing(
                            name,
                            Definition.of(tables.definitions().decode(defined)).kind(),
                            false));
                }
            }
        }
        return all;
    }

    private static Map<String, byte[]> fieldsOf(@Nullable Object[] row) {
        Map<String, byte[]> fields = new LinkedHashMap<>();
        List<Object> parent = EntryRows.parentOf(row).parts();
        if (!parent.isEmpty()) {
            fields.put(PARENT, Listing.tagged(parent.size() == 1 ? parent.get(0) : parent));
        }
        StoredEntry entry = EntryRows.entryOf(row);
        List<String> keys = keyNames(kindOf(row));
        if (keys.size() == 1) {
            fields.put(keys.get(0), entry.key());
        } else if (keys.size() == 2) {
            List<?> pair = (List<?>) Objects.requireNonNull(Tagged.decode(entry.key()));
            fields.put(keys.get(0), Listing.tagged(pair.get(0)));
            fields.put(keys.get(1), Listing.tagged(pair.get(1)));
        }
        fields.put(VALUE, row[EntryRows.VALUE] == null ? entry.key() : entry.value());
        return fields;
    }

    private static CollectionKind kindOf(@Nullable Object[] row) {
        return CollectionKind.of((Long) Objects.requireNonNull(row[EntryRows.KIND]));
    }

    private static List<String> keyNames(CollectionKind kind) {
        return switch (kind) {
            case BAG, QUEUE, SET -> List.of();
            case MAP, SORTED_MAP, MULTI_MAP -> List.of("key");
            case INTERVAL_MAP -> List.of("start", "end");
            case POINT_MAP -> List.of("x", "y");
        };
    }
}
