package dev.rize.table;

import dev.rize.encoding.ValueWriter;
import dev.rize.error.SchemaException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Transaction;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.CatalogFormat;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Brings the stored spaces from one catalog to another. Rows stay as they are. */
public final class SchemaChange {
    private static final int ENTRIES_PER_SORT = 50_000;
    private static final byte[] START = new byte[0];

    private SchemaChange() {}

    /** Stores the new catalog, empties the spaces that it no longer uses, and builds the indexes that are new or changed. */
    public static void apply(Draft draft, Catalog before, Catalog after) {
        for (Table old : before.tables()) {
            Table table = after.withId(old.id());
            if (table == null) {
                clear(draft, old.space());
            }
            for (Index index : old.indexes()) {
                if (table == null
                        || table.indexes().stream()
                                .noneMatch(now -> now.space() == index.space() && table.keeps(old, now))) {
                    clear(draft, index.space());
                }
            }
        }
        CatalogFormat.write(draft, before, after);
        for (Table table : after.tables()) {
            Table old = before.withId(table.id());
            List<Index> missing = new ArrayList<>();
            for (Index index : table.indexes()) {
                if (old == null || !table.keeps(old, index)) {
                    missing.add(index);
                }
            }
            if (!missing.isEmpty()) {
                build(draft, table, missing);
            }
        }
    }

    /**
     * Fills the table that replaces another with its rows, and then applies the change.
     *
     * @param convert the values of the new row, given those of the old
     */
    public static void rewrite(
            Draft draft, Catalog before, Catalog after, String name, UnaryOperator<@Nullable Object[]> convert) {
        Table old = Objects.requireNonNull(before.table(name));
        Table table = Objects.requireNonNull(after.table(name));
        var scratch = new ValueWriter();
        try (Snapshot rows = draft.snapshot()) {
            long highestKey = KeySequences.highest(rows, old);
            for (Cursor row = rows.scan(old.space(), START, null); row.next(); ) {
                @Nullable Object[] values = convert.apply(old.decode(row.value()));
                byte[] key = table.keyOf(values);
                if (Index.anyNull(values, table.primary().columns()) || draft.get(table.space(), key) != null) {
                    throw new SchemaException("The key " + table.describe(table.primary())
                            + " would be null in some row, or the same in two. Fill it, or delete such rows first.");
                }
                draft.put(table.space(), key, table.encode(table.fullLayout(), values, scratch));
            }
            apply(draft, before, after);
            if (table.numericKey() != Table.NONE
                    && table.describe(table.primary()).equals(old.describe(old.primary()))) {
                CatalogFormat.noteDeletedKey(draft, table, highestKey);
            }
        }
    }

    static void build(Draft draft, Table table, List<Index> indexes) {
        var entries = new IndexBatch();
        try (Snapshot rows = draft.snapshot()) {
            for (Cursor row = rows.scan(table.space(), START, null); row.next(); ) {
                var values = table.decode(row.value());
                for (Index index : indexes) {
                    entries.add(index, values, row.key());
                }
                if (entries.size() >= ENTRIES_PER_SORT) {
                    entries.flush(draft);
                }
            }
        }
        entries.flush(draft);
    }

    private static void clear(Draft draft, int space) {
        if (draft instanceof Transaction transaction) {
            transaction.clear(space);
            return;
        }
        try (Snapshot entries = draft.snapshot()) {
            for (Cursor entry = entries.scan(space, START, null); entry.next(); ) {
                draft.delete(space, entry.key());
            }
        }
    }
}
