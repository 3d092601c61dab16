package dev.rize.query.plan;

import dev.rize.encoding.KeyWriter;
import dev.rize.query.plan.Selection.Step;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Index;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rows in the order of an index's last column, one run of equal entries at a time. A run is read forward even in a
 * descending order, as ties go by ascending key. It is sorted if the order has more steps or its values were cut.
 */
final class IndexOrderCursor extends ForwardingCursor {
    private final Spaces spaces;
    private final Selection selection;
    private final Index index;
    private final boolean descending;
    private @Nullable KeyRange unread;

    IndexOrderCursor(Spaces spaces, Selection selection, Access access) {
        super(FetchedRow.none());
        this.spaces = spaces;
        this.selection = selection;
        this.index = access.index;
        int column = index.columns()[access.fixed];
        this.descending = selection.order().stream()
                .filter(step -> step.column() == column)
                .findFirst()
                .map(Step::descending)
                .orElseThrow();
        this.unread = access.ranges.isEmpty() ? null : access.ranges.get(0);
    }

    @Override
    public boolean next() {
        while (!source.next()) {
            if (!openNextRun()) {
                unread = null;
                return false;
            }
        }
        return true;
    }

    private boolean openNextRun() {
        KeyRange range = unread;
        if (range == null || range.isEmpty()) {
            return false;
        }
        Cursor first = spaces.scan(index.space(), range.from(), range.to(), descending, 1);
        if (!first.next()) {
            return false;
        }
        byte[] entry = first.key();
        int length = entry.length - Index.keyLength(first);
        byte[] prefix = Arrays.copyOf(entry, Math.min(length, Index.MAX_VALUE_BYTES));
        byte[] end = KeyWriter.after(prefix);
        unread = descending ? range.below(prefix) : end == null ? null : range.atLeast(end);
        Cursor rows = FetchedRow.along(spaces, selection.table(), index, spaces.scan(index.space(), prefix, end));
        boolean inOrder = length <= Index.MAX_VALUE_BYTES && selection.order().size() == 1;
        source = inOrder ? rows : new RowSorter(selection).sort(rows, Long.MAX_VALUE);
        return true;
    }
}
