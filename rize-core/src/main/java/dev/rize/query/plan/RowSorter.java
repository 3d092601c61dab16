package dev.rize.query.plan;

import dev.rize.encoding.Values;
import dev.rize.query.plan.Selection.Step;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts rows in memory, and keeps no more than twice as many as are wanted. */
final class RowSorter {
    private final Table table;
    private final List<Step> order;
    private final boolean[] columns;

    @SuppressWarnings("ArrayRecordComponent")
    private record Row(byte[] key, byte[] bytes, @Nullable Object[] values) {}

    RowSorter(Selection selection) {
        table = selection.table();
        order = selection.order();
        columns = new boolean[table.columns().size()];
        for (Step step : order) {
            columns[step.column()] = true;
        }
    }

    Cursor sort(Cursor source, long wanted) {
        List<Row> rows = new ArrayList<>();
        while (source.next()) {
            byte[] bytes = source.value();
            rows.add(new Row(source.key(), bytes, table.decode(bytes, 0, bytes.length, columns)));
            if (rows.size() / 2 > wanted && rows.size() > 64) {
                rows.sort(this::compare);
                rows.subList((int) wanted, rows.size()).clear();
            }
        }
        rows.sort(this::compare);
        Iterator<Row> sorted = rows.iterator();
        return new FetchedRow() {
            @Override
            public boolean next() {
                Row row = sorted.hasNext() ? sorted.next() : null;
                return row != null && standOn(row.key, row.bytes);
            }
        };
    }

    private int compare(Row left, Row right) {
        for (Step step : order) {
            int column = step.column();
            int result = Values.compare(table.type(column), left.values[column], right.values[column]);
            if (result != 0) {
                return step.descending() ? -result : result;
            }
        }
        return Arrays.compareUnsigned(left.key, right.key);
    }
}
