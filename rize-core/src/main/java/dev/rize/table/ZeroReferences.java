package dev.rize.table;

import dev.rize.encoding.ValueWriter;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Relation;
import dev.rize.table.schema.Table;
import org.jspecify.annotations.Nullable;

/** A primitive that becomes a foreign key has held 0 for none, which is stored as null from then on. */
public final class ZeroReferences {
    private static final byte[] START = new byte[0];

    private ZeroReferences() {}

    /** Takes a writer on the new catalog. */
    public static void clear(TableWriter writer, Catalog before) {
        for (Table table : writer.catalog().tables()) {
            Table old = before.withId(table.id());
            if (old == null) {
                continue;
            }
            for (Relation relation : writer.catalog().relationsFrom(table)) {
                for (int column : table.positions(relation.key().cleared())) {
                    if (table.type(column).isWhole() && becomesOptional(old, table, column)) {
                        clear(writer, relation, column);
                    }
                }
            }
        }
    }

    private static boolean becomesOptional(Table old, Table table, int column) {
        return column < old.columns().size()
                && old.columns().get(column).required()
                && !table.columns().get(column).required();
    }

    private static void clear(TableWriter writer, Relation relation, int column) {
        Table table = relation.child();
        var scratch = new ValueWriter();
        try (Snapshot rows = writer.snapshot()) {
            for (Cursor row = rows.scan(table.space(), START, null); row.next(); ) {
                byte[] stored = row.value();
                @Nullable Object[] values = table.decode(stored);
                if (Long.valueOf(0).equals(values[column])
                        && relation.refers(values)
                        && !relation.parentExists(rows, values)) {
                    values[column] = null;
                    writer.write(table, row.key(), stored, table.encode(table.fullLayout(), values, scratch), values);
                    writer.settleIfLarge();
                }
            }
        }
    }
}
