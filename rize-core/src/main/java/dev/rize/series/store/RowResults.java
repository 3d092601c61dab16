package dev.rize.series.store;

import dev.rize.query.run.Results;
import dev.rize.spi.Spaces;
import java.util.Arrays;
import java.util.BitSet;

/** The rows of a window as records. */
final class RowResults<R> extends Results<R> {
    private final Class<R> type;
    private final RowForm handles;
    private final Scan scan;
    private final RowSlot slot;
    private final int step;
    private int row;
    private int left;

    RowResults(Spaces spaces, SeriesTables tables, Window window, Class<R> type) {
        this.type = type;
        handles = tables.definition().shape().handles();
        int[] components = tables.componentColumns();
        var wanted = new BitSet();
        Arrays.stream(components).forEach(wanted::set);
        scan = new Scan(spaces, tables, window, wanted::get);
        slot = new RowSlot(scan.batch(), components);
        step = window.backward() ? -1 : 1;
    }

    @Override
    public boolean next() {
        if (left > 0) {
            left--;
            row += step;
            return true;
        } else if (!scan.next()) {
            return false;
        }
        left = scan.to() - scan.from() - 1;
        row = step > 0 ? scan.from() : scan.to() - 1;
        return true;
    }

    @Override
    public R get() {
        return type.cast(handles.read(slot.at(row)));
    }
}
