package dev.rize.query.plan;

import dev.rize.spi.Cursor;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows that pass a test, which reads their bytes in place, and then a judge, which may build objects. */
final class FilterCursor extends ForwardingCursor {
    private final StoredRow row;
    private final RowTest test;
    private final @Nullable Predicate<Cursor> judge;

    FilterCursor(Cursor rows, Table table, RowTest test, @Nullable Predicate<Cursor> judge) {
        super(rows);
        this.row = new StoredRow(table);
        this.test = test;
        this.judge = judge;
    }

    @Override
    public boolean next() {
        while (source.next()) {
            if (test.test(row.at(source)) && (judge == null || judge.test(source))) {
                return true;
            }
        }
        return false;
    }
}
