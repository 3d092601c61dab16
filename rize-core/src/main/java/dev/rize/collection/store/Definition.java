package dev.rize.collection.store;

import dev.rize.collection.codec.Signatures;
import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.error.SchemaException;
import dev.rize.spi.Kind;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.Traits;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a name stands for. It is stored with the first element, once for all the children that have the name.
 *
 * @param keys the signature of the keys' type, or empty if the kind has none
 * @param values the same for the values
 */
public record Definition(CollectionKind kind, String keys, String values) {
    static final int NAME = 0;
    private static final int KIND = 2;
    private static final int KEYS = 3;
    private static final int VALUES = 4;

    static final TableSpec SPEC = tableSpec();

    static byte[] keyOf(String name, boolean ofChildren) {
        return EntryRows.prefixOf(name).write(Kind.BOOLEAN, ofChildren).toArray();
    }

    static Definition of(@Nullable Object[] row) {
        return new Definition(
                CollectionKind.of((Long) Objects.requireNonNull(row[KIND])),
                (String) Objects.requireNonNull(row[KEYS]),
                (String) Objects.requireNonNull(row[VALUES]));
    }

    @Nullable
    Object[] toRow(String name, boolean ofChildren) {
        return new @Nullable Object[] {name, ofChildren, kind.code(), keys, values};
    }

    /** Fails unless a collection that was stored under another definition can be used under this one. */
    void checkCanOpen(String name, Definition stored) {
        if (kind != stored.kind) {
            throw new SchemaException("Cannot open the collection " + name + " as " + kind.phrase + ": it is "
                    + stored.kind.phrase + ". Open it as that, choose another name, or drop it first.");
        } else if (!Signatures.findsKeys(stored.keys, keys)) {
            throw misfit(name, kind == CollectionKind.SET ? "elements" : "keys", stored.keys, keys);
        } else if (!Signatures.holdsValues(stored.values, values)) {
            throw misfit(name, "values", stored.values, values);
        }
    }

    /** Whether its keys have fields that the stored ones lack, so that the older class can no longer tell them apart. */
    boolean supersedes(Definition stored) {
        return !keys.equals(stored.keys) && Signatures.isOfClass(keys);
    }

    private static SchemaException misfit(String name, String part, String stored, String wanted) {
        return new SchemaException(
                "Cannot open the collection " + name + ": its " + part + " are " + stored + ", not " + wanted
                        + ". Open it with the type that it was written with, and copy it to another name to convert it.");
    }

    private static TableSpec tableSpec() {
        var spec = new TableSpec(
                "$collections.definitions",
                List.of(
                        new Column("name", StoredType.of(Kind.STRING)),
                        new Column("ofChildren", StoredType.of(Kind.BOOLEAN)),
                        new Column("kind", StoredType.of(Kind.BYTE)),
                        new Column("keys", StoredType.of(Kind.STRING)),
                        new Column("values", StoredType.of(Kind.STRING))),
                List.of("name", "ofChildren"));
        return spec.with(
                spec.columns(), List.of(), List.of(), Traits.NONE.withSettings(Map.of(TableWriter.IDEMPOTENT, "true")));
    }
}
