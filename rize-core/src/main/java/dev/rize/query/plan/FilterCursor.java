package dev.rize.query.plan;

import dev.rize.spi.Cursor;
import dev.rize.table.schema.Table;

/** The rows that pass a test. It decodes only the columns that the test reads. */
final class FilterCursor extends ForwardingCursor {
    private final Table table;
    private final RowTest test;
    private final boolean[] columns;

    FilterCursor(Cursor rows, Table table, RowTest test) {
        super(rows);
        this.table = table;
        this.test = test;
        columns = new boolean[table.columns().size()];
        test.markColumns(columns);
    }

    @Override
    public boolean next() {
        while (source.next()) {
            if (test.test(table.decode(valueArray(), valueOffset(), valueLength(), columns))) {
                return true;
            }
        }
        return false;
    }
}
