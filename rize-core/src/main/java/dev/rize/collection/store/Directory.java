package dev.rize.collection.store;

import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Values;
import dev.rize.spi.Cursor;
import dev.rize.spi.Kind;
import dev.rize.spi.Spaces;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import dev.rize.table.store.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Lists and drops the collections of one parent, or those without a parent. */
public record Directory(Store store, ParentKey parent) {
    private static final int DELETED_AT_ONCE = 256;

    /** By code point. A child is there while it has elements, and any other collection until it is dropped. */
    public List<String> names() {
        return CollectionTables.read(store, this::names, List.of());
    }

    /** Says whether there was such a collection. */
    public boolean drop(String name) {
        return CollectionTables.read(store, (spaces, tables) -> has(spaces, tables, name), false)
                && CollectionTables.write(store, (writer, tables) -> drop(writer, tables, name));
    }

    public void dropAll() {
        if (!names().isEmpty()) {
            CollectionTables.write(store, (writer, tables) -> {
                names(writer.current(), tables).forEach(name -> drop(writer, tables, name));
                return true;
            });
        }
    }

    /** Drops the children with a name, whatever their parent, and their definition. Says whether there was any of that. */
    public boolean dropChildren(String name) {
        byte[] from = Objects.requireNonNull(
                KeyWriter.after(EntryRows.prefixOf(name, ParentKey.NONE).toArray()));
        byte[] to = KeyWriter.after(EntryRows.prefixOf(name).toArray());
        return CollectionTables.write(store, (writer, tables) -> {
            boolean wasDefined = writer.delete(tables.definitions(), Definition.keyOf(name, true));
            return deleteRows(writer, tables, from, to) || wasDefined;
        });
    }

    /** Entries count without a definition: a salvage may have lost that, or a group have added them during a drop. */
    static Set<String> everyName(Spaces spaces, CollectionTables tables) {
        NavigableSet<String> names = new TreeSet<>((a, b) -> Values.compare(StoredType.of(Kind.STRING), a, b));
        addNames(spaces, tables.definitions(), Definition.NAME, names);
        addNames(spaces, tables.entries(), EntryRows.NAME, names);
        return names;
    }

    private List<String> names(Spaces spaces, CollectionTables tables) {
        return everyName(spaces, tables).stream()
                .filter(name -> has(spaces, tables, name))
                .toList();
    }

    private static void addNames(Spaces spaces, Table table, int column, Set<String> names) {
        for (byte[] from = StoredEntry.NONE; from != null; ) {
            Cursor first = spaces.scan(table.space(), from, null, false, 1);
            if (!first.next()) {
                return;
            }
            String name = (String)
                    Objects.requireNonNull(new StoredRow(table).at(first).value(column));
            names.add(name);
            from = KeyWriter.after(EntryRows.prefixOf(name).toArray());
        }
    }

    private boolean has(Spaces spaces, CollectionTables tables, String name) {
        byte[] prefix = EntryRows.prefixOf(name, parent).toArray();
        return (parent.isNone() && spaces.get(tables.definitions().space(), Definition.keyOf(name, false)) != null)
                || spaces.scan(tables.entries().space(), prefix, KeyWriter.after(prefix), false, 1)
                        .next();
    }

    private boolean drop(TableWriter writer, CollectionTables tables, String name) {
        byte[] prefix = EntryRows.prefixOf(name, parent).toArray();
        boolean wasDefined = parent.isNone() && writer.delete(tables.definitions(), Definition.keyOf(name, false));
        return deleteRows(writer, tables, prefix, KeyWriter.after(prefix)) || wasDefined;
    }

    private static boolean deleteRows(TableWriter writer, CollectionTables tables, byte[] from, byte @Nullable [] to) {
        var row = new StoredRow(tables.entries());
        boolean any = false;
        for (byte[] rest = from; ; any = true) {
            List<byte[]> keys = new ArrayList<>();
            for (Cursor cursor = writer.current().scan(tables.entries().space(), rest, to, false, DELETED_AT_ONCE);
                    cursor.next(); ) {
                keys.add(cursor.key());
                if (CollectionKind.of(
                                (Long) Objects.requireNonNull(row.at(cursor).value(EntryRows.KIND)))
                        .numbered) {
                    Edit.retireNumber(writer, tables, (byte[]) Objects.requireNonNull(row.value(EntryRows.SLOT)));
                }
            }
            if (keys.isEmpty()) {
                return any;
            }
            for (byte[] key : keys) {
                writer.delete(tables.entries(), key);
                writer.settleIfLarge();
            }
            rest = Positions.next(keys.get(keys.size() - 1));
        }
    }
}
