package dev.rize.query.plan;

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

    private Cursor firstRun(KeyRange range) {
        Cursor first = selection.spaces().scan(access.index.space(), range.from(), range.to(), ordering.backward(), 1);
        if (!first.next()) {
            return FetchedRow.none();
        }
        byte[] entry = first.key();
        int length = ordering.parts() == access.index.parts().size()
                ? entry.length - Index.keyLength(first)
                : lengthOfParts(first);
        byte[] prefix = Arrays.copyOf(entry, Math.min(length, Index.MAX_VALUE_BYTES));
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
                        selection.spaces().scan(access.index.space(), prefix, end)),
                access.residual);
        return ordering.complete() && length <= Index.MAX_VALUE_BYTES ? run.get() : new SortedRows(selection, run);
    }

    /** An entry does not say where its parts end, but its row does. */
    private int lengthOfParts(Cursor entry) {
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
