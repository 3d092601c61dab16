package dev.rize.query.plan;

import dev.rize.cursor.ForwardingCursor;
import dev.rize.encoding.KeyWriter;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Place;
import dev.rize.table.schema.Table;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Supplier;

/**
 * Matching rows in the order of an index, one run of equal values at a time. A run is read forward even in a descending
 * order, as ties go by ascending key. It is sorted if the index does not settle the order or its values were cut.
 */
final class IndexOrderCursor extends ForwardingCursor {
    private final Selection selection;
    private final Access access;
    private final Ordering ordering;
    private final Deque<KeyRange> unread = new ArrayDeque<>();

    IndexOrderCursor(Selection selection, Access access, Ordering ordering) {
        super(FetchedRow.none());
        this.selection = selection;
        this.access = access;
        this.ordering = ordering;
        access.ranges.forEach(ordering.backward() ? unread::addFirst : unread::addLast);
    }

    @Override
    public boolean next() {
        while (!source.next()) {
            KeyRange range = unread.poll();
            if (range == null) {
                return false;
            }
            source = range.isEmpty() ? FetchedRow.none() : firstRun(range);
        }
        return true;
    }

    /**
     * Passes over the whole runs among the first rows without fetching them, and returns how many rows that was. It is called
     * first, and only where every entry is a selected row.
     */
    long skipRuns(long rows) {
        KeyRange range = unread.peek();
        if (rows == 0 || range == null || range.isEmpty()) {
            return 0;
        }
        int space = access.index.space();
        Cursor entries = selection.spaces().scan(space, range.from(), range.to(), ordering.backward(), Long.MAX_VALUE);
        for (long passed = 0; passed <= rows; passed++) {
            if (!entries.next()) {
                unread.pop();
                return passed;
            }
        }
        byte[] prefix = prefixOf(entries, lengthOfParts(entries));
        byte[] border = ordering.backward() ? KeyWriter.after(prefix) : prefix;
        if (border == null) {
            return 0;
        }
        KeyRange skipped = ordering.backward() ? range.atLeast(border) : range.below(border);
        unread.pop();
        unread.push(ordering.backward() ? range.below(border) : range.atLeast(border));
        return skipped.isEmpty() ? 0 : selection.spaces().count(space, skipped.from(), skipped.to());
    }

    private Cursor firstRun(KeyRange range) {
        Cursor first = selection.spaces().scan(access.index.space(), range.from(), range.to(), ordering.backward(), 1);
        if (!first.next()) {
            return FetchedRow.none();
        }
        int length = lengthOfParts(first);
        byte[] prefix = prefixOf(first, length);
        byte[] end = KeyWriter.after(prefix);
        if (ordering.backward()) {
            unread.push(range.below(prefix));
        } else if (end != null) {
            unread.push(range.atLeast(end));
        }
        Supplier<Cursor> run = () -> selection.filter(
                FetchedRow.along(
                        selection.spaces(),
                        selection.table(),
                        access.index,
                        selection
                                .spaces()
                                .scanIndex(
                                        access.index.space(),
                                        prefix,
                                        end,
                                        false,
                                        Long.MAX_VALUE,
                                        Access.rowSpace(selection.table(), access.index))),
                access.residual);
        return ordering.complete() && length <= Index.MAX_VALUE_BYTES ? run.get() : new SortedRows(selection, run);
    }

    private static byte[] prefixOf(Cursor entry, int length) {
        return Arrays.copyOf(entry.key(), Math.min(length, Index.MAX_VALUE_BYTES));
    }

    /** An entry does not say where some of its parts end, but its row does. */
    private int lengthOfParts(Cursor entry) {
        if (ordering.parts() == access.index.parts().size()) {
            return Index.rowKeyStart(entry, entry.key());
        }
        Table table = selection.table();
        var values = table.decode(FetchedRow.fetch(selection.spaces(), table, access.index.rowKey(entry)));
        var key = new KeyWriter();
        for (int i = 0; i < ordering.parts(); i++) {
            Place place = access.index.parts().get(i).place();
            access.index.write(key, i, place.within(values[place.column()]));
        }
        return key.size();
    }
}
