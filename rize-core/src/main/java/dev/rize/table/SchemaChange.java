package dev.rize.table;

import dev.rize.encoding.Column;
import dev.rize.error.SchemaException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Snapshot;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.CatalogFormat;
import dev.rize.table.schema.ForeignKey;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import java.util.List;

/** Brings stored tables up to a larger catalog. Rows stay as they are. */
public final class SchemaChange {
    private static final int ENTRIES_PER_SORT = 50_000;

    private SchemaChange() {}

    /** Stores the new catalog and builds its new indexes. */
    public static void apply(Draft draft, Catalog before, Catalog after) {
        CatalogFormat.write(draft, after);
        for (Table table : after.tables()) {
            Table old = before.table(table.name());
            if (old != null && old.indexes().size() < table.indexes().size()) {
                build(
                        draft,
                        table,
                        table.indexes()
                                .subList(old.indexes().size(), table.indexes().size()));
            }
        }
    }

    /** Refuses an applied change if stored rows break a constraint that it adds. */
    public static void check(Draft draft, Catalog before, Catalog after) {
        var constraints = new Constraints(draft, after);
        for (Table table : after.tables()) {
            Table old = before.table(table.name());
            if (old == null || !isStricter(old, table)) {
                continue;
            }
            for (Cursor row = draft.scan(table.space(), new byte[0], null); row.next(); ) {
                String problem = constraints.violation(table, table.decode(row.value()), null);
                if (problem != null) {
                    throw new SchemaException("The stored rows of " + table.name() + " do not fit its class: " + problem
                            + " Do so with the class as it was, then add the constraint. The file is unchanged.");
                }
            }
        }
    }

    static void build(Draft draft, Table table, List<Index> indexes) {
        var entries = new IndexBatch();
        try (Snapshot rows = draft.snapshot()) {
            for (Cursor row = rows.scan(table.space(), new byte[0], null); row.next(); ) {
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

    private static boolean isStricter(Table old, Table table) {
        boolean stricter = false;
        for (int i = 0; i < table.columns().size(); i++) {
            Column now = table.columns().get(i);
            if (i < old.columns().size()) {
                Column was = old.columns().get(i);
                stricter |= now.required() && !was.required();
                stricter |= now.maxSize() > 0 && (was.maxSize() == 0 || now.maxSize() < was.maxSize());
            } else {
                stricter |= now.required() && !now.zeroIfAbsent();
            }
        }
        for (int i = 0; i < table.indexes().size(); i++) {
            stricter |= table.indexes().get(i).isUnique()
                    && (i >= old.indexes().size() || !old.indexes().get(i).isUnique());
        }
        for (ForeignKey key : table.foreignKeys()) {
            stricter |= !old.foreignKeys().contains(key);
        }
        return stricter;
    }
}
