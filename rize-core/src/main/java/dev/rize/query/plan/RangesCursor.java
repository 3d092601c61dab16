package dev.rize.query.plan;

import dev.rize.spi.Spaces;
import java.util.List;

/** The entries of several ranges, one after another. */
final class RangesCursor extends ForwardingCursor {
    private final Spaces spaces;
    private final int space;
    private final List<KeyRange> ranges;
    private final boolean descending;
    private int opened;

    RangesCursor(Spaces spaces, int space, List<KeyRange> ranges, boolean descending) {
        super(FetchedRow.none());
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
            KeyRange range = ranges.get(descending ? ranges.size() - 1 - opened : opened);
            opened++;
            source = spaces.scan(space, range.from(), range.to(), descending, Long.MAX_VALUE);
        }
        return true;
    }
}
