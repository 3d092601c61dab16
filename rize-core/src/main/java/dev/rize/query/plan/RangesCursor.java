package dev.rize.query.plan;

import dev.rize.cursor.ForwardingCursor;
import dev.rize.spi.Spaces;
import java.util.List;
import java.util.stream.IntStream;

/** The entries of several ranges, one after another. */
final class RangesCursor extends ForwardingCursor {
    private final Spaces spaces;
    private final int space;
    private final List<KeyRange> ranges;
    private final boolean descending;
    private final int rowSpace;
    private int opened;

    RangesCursor(Spaces spaces, int space, List<KeyRange> ranges, boolean descending, int rowSpace) {
        super(FetchedRow.none());
        this.rowSpace = rowSpace;
        this.spaces = spaces;
        this.space = space;
        this.ranges = ranges;
        this.descending = descending;
    }

    @Override
    public boolean next() {
        while (!source.next()) {
            if (opened == ranges.size()) {
                return false;
            }
            if (opened % FetchedRow.ANNOUNCED == 0 && spaces.isRemote()) {
                announce();
            }
            KeyRange range = range(opened++);
            source = spaces.scanIndex(space, range.from(), range.to(), descending, Long.MAX_VALUE, rowSpace);
        }
        return true;
    }

    private KeyRange range(int number) {
        return ranges.get(descending ? ranges.size() - 1 - number : number);
    }

    private void announce() {
        List<byte[]> prefixes = IntStream.range(opened, Math.min(ranges.size(), opened + FetchedRow.ANNOUNCED))
                .mapToObj(this::range)
                .filter(KeyRange::isPrefix)
                .map(KeyRange::from)
                .toList();
        spaces.prefetchPrefixes(space, prefixes, rowSpace);
    }
}
