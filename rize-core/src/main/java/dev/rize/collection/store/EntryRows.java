package dev.rize.collection.store;

import dev.rize.encoding.Column;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Tagged;
import dev.rize.plain.ChangeView;
import dev.rize.spi.Kind;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The table that holds the entries of all collections. A key has room for only the start of a long position or parent's key,
 * so it takes a hash, and the whole stands in another column.
 */
public final class EntryRows implements ChangeView {
    static final int NAME = 0;
    static final int PARENT = 1;
    static final int KIND = 2;
    static final int SLOT = 3;
    static final int LONG_PARENT = 4;
    static final int LONG_POSITION = 5;
    static final int KEY = 6;
    static final int VALUE = 7;

    /** How much of a position its slot holds. */
    static final int CUT = 256;

    static final TableSpec SPEC = new TableSpec(
            "$collections",
            List.of(
                    new Column("name", StoredType.of(Kind.STRING)),
                    new Column("parent", StoredType.of(Kind.BYTES)),
                    new Column("kind", StoredType.of(Kind.BYTE)),
                    new Column("slot", StoredType.of(Kind.BYTES)),
                    new Column("longParent", StoredType.of(Kind.BYTES)),
                    new Column("longPosition", StoredType.of(Kind.BYTES)),
                    new Column("key", StoredType.of(Kind.ANY)),
                    new Column("value", StoredType.of(Kind.ANY))),
            List.of("name", "parent", "kind", "slot"));

    /** What the keys of a name's rows begin with, whatever their parent. */
    static KeyWriter prefixOf(String name) {
        return new KeyWriter().write(Kind.STRING, name);
    }

    static KeyWriter prefixOf(String name, ParentKey parent) {
        return prefixOf(name).write(Kind.BYTES, Positions.shortened(parent.bytes()));
    }

    static byte[] slotOf(byte[] position) {
        return position.length <= CUT
                ? position
                : Positions.join(Arrays.copyOf(position, CUT), Positions.hash(position));
    }

    static @Nullable Object[] rowOf(Shelf shelf, StoredEntry entry) {
        byte[] parent = shelf.parent().bytes();
        byte[] shortParent = Positions.shortened(parent);
        return new @Nullable Object[] {
            shelf.name(),
            shortParent,
            shelf.kind().code(),
            slotOf(entry.position()),
            Arrays.equals(shortParent, parent) ? null : parent,
            entry.position().length <= CUT ? null : entry.position(),
            entry.key().length == 0 ? null : entry.key(),
            entry.value().length == 0 ? null : entry.value()
        };
    }

    static ParentKey parentOf(@Nullable Object[] row) {
        return new ParentKey(bytes(row, row[LONG_PARENT] == null ? PARENT : LONG_PARENT));
    }

    static StoredEntry entryOf(@Nullable Object[] row) {
        return new StoredEntry(
                bytes(row, row[LONG_POSITION] == null ? SLOT : LONG_POSITION), bytes(row, KEY), bytes(row, VALUE));
    }

    @Override
    public String prefix() {
        return SPEC.name();
    }

    @Override
    public @Nullable String nameOf(Table table, @Nullable Object[] row) {
        return table.name().equals(SPEC.name()) ? (String) row[NAME] : null;
    }

    @Override
    public List<Object> keyOf(Table table, @Nullable Object[] row) {
        List<Object> key = parentOf(row).parts();
        StoredEntry entry = entryOf(row);
        if (row[KEY] != null) {
            key.add(Objects.requireNonNull(Tagged.decode(entry.key())));
        }
        if (CollectionKind.of((Long) Objects.requireNonNull(row[KIND])).numbered) {
            key.add(Positions.lastNumber(entry.position()));
        }
        return List.copyOf(key);
    }

    @Override
    public Map<String, @Nullable Object> contentOf(Table table, @Nullable Object[] row) {
        return Collections.singletonMap("value", Tagged.decode(bytes(row, row[VALUE] == null ? KEY : VALUE)));
    }

    private static byte[] bytes(@Nullable Object[] row, int column) {
        return row[column] instanceof byte[] bytes ? bytes : StoredEntry.NONE;
    }
}
