package dev.rize.query.plan;

import dev.rize.query.plan.RowTest.Compared;
import dev.rize.query.plan.RowTest.OneOf;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.IndexPart;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one index can do for a conjunction of tests: the ranges to read, and the tests that are left to check. */
final class Access implements Lookup {
    private static final int SAMPLED_RANGES = 16;

    /** How the part after the fixed ones narrows the ranges. */
    enum NextPart {
        NONE,
        RANGE,
        VALUES
    }

    final Index index;
    final IndexRanges bounds;
    final List<RowTest> residual;
    List<KeyRange> ranges;
    NextPart nextPart = NextPart.NONE;

    private final Spaces spaces;
    private final Table table;
    private boolean fixedToNull;
    private double rows = -1;

    Access(Spaces spaces, Table table, Index index, List<RowTest> tests) {
        this.spaces = spaces;
        this.table = table;
        this.index = index;
        bounds = new IndexRanges(index);
        residual = new ArrayList<>(tests);
        OneOf values = takeValues(tests);
        while (values != null && values.values().size() == 1) {
            fixedToNull |= values.values().get(0) == null;
            bounds.fix(values.values().get(0));
            values = isFullyFixed() ? null : takeValues(tests);
        }
        if (values != null) {
            nextPart = NextPart.VALUES;
            ranges = bounds.each(values.values());
        } else {
            KeyRange range = isFullyFixed() ? bounds.all() : takeBounds(tests);
            ranges = range.isEmpty() ? List.of() : List.of(range);
        }
        if (!bounds.exact) {
            residual.clear();
            residual.addAll(tests);
        }
    }

    static String nameOf(Table table, Index index) {
        return (index.isPrimary() ? "the key " : "the index on ") + table.describe(index);
    }

    /** Whether an index could narrow a test by its first part. It is cheaper to ask this than to try. */
    static boolean mayNarrow(Index index, List<RowTest> tests) {
        IndexPart first = index.parts().get(0);
        for (RowTest test : RowTests.on(first, tests)) {
            if (test.bearsOn(first)) {
                return true;
            }
        }
        return false;
    }

    boolean isFullyFixed() {
        return bounds.fixed == index.columns().length;
    }

    boolean narrows() {
        return bounds.fixed > 0 || nextPart != NextPart.NONE;
    }

    /** A row with no elements has no entry, so an index of elements finds only rows that are asked to have one. */
    boolean isUsable() {
        for (int i = bounds.fixed + (nextPart == NextPart.NONE ? 0 : 1); i < index.columns().length; i++) {
            if (index.parts().get(i).element() != null) {
                return false;
            }
        }
        return true;
    }

    /** Whether a row may come up more than once. */
    boolean repeats() {
        return index.hasElements() && !isFullyFixed();
    }

    boolean findsAtMostOne() {
        return ranges.isEmpty() || (isFullyFixed() && index.isUnique() && !fixedToNull);
    }

    Cursor entries(boolean descending, long limit) {
        return entries(descending, limit, Spaces.NO_ROWS);
    }

    /** The same, if the row of each will be read. */
    Cursor entriesToFetch(boolean descending, long limit) {
        return entries(descending, limit, rowSpace(table, index));
    }

    static int rowSpace(Table table, Index index) {
        return index.isPrimary() ? Spaces.NO_ROWS : table.space();
    }

    private Cursor entries(boolean descending, long limit, int rowSpace) {
        if (spaces.isRemote() && isByWholeKeys()) {
            List<byte[]> keys = ranges.stream().map(KeyRange::from).collect(Collectors.toCollection(ArrayList::new));
            if (descending) {
                Collections.reverse(keys);
            }
            return FetchedRow.ofAny(spaces, table, keys);
        }
        if (ranges.size() == 1) {
            return spaces.scanIndex(
                    index.space(), ranges.get(0).from(), ranges.get(0).to(), descending, limit, rowSpace);
        }
        return new RangesCursor(spaces, index.space(), ranges, descending, rowSpace);
    }

    @Override
    public double rows() {
        if (rows < 0) {
            rows = KeyRange.entriesIn(spaces, index.space(), ranges, SAMPLED_RANGES);
        }
        return rows;
    }

    @Override
    public double cost() {
        return ranges.size() * SEEK + rows();
    }

    @Override
    public boolean scans() {
        return !narrows() || isByClass();
    }

    /** Whether all that it picks is the rows of some subclass, which to the application is a whole table. */
    boolean isByClass() {
        return index.columns()[0] == table.variantColumn();
    }

    @Override
    public boolean collect(RowKeys keys) {
        return keys.addAll(index, entries(false, Long.MAX_VALUE));
    }

    @Override
    public String describe() {
        String source = nameOf(table, index);
        if (isByClass() && narrows()) {
            return "scan all of that class in " + table.name();
        }
        return switch (nextPart) {
            case VALUES -> "look up " + ranges.size() + " values in " + source;
            case RANGE -> "read a range of " + source;
            case NONE -> {
                if (bounds.fixed > 0) {
                    yield "look up one value in " + source;
                }
                int shownFrom = table.name().startsWith("$") ? table.name().indexOf('/') + 1 : 0;
                yield index.isPrimary() ? "scan all of " + table.name().substring(shownFrom) : "read all of " + source;
            }
        };
    }

    /** A server finds keys more cheaply than ranges. */
    private boolean isByWholeKeys() {
        return index.isPrimary()
                && bounds.fixed + (nextPart == NextPart.VALUES ? 1 : 0) == index.columns().length
                && ranges.stream().allMatch(KeyRange::isPrefix);
    }

    private @Nullable OneOf takeValues(List<RowTest> tests) {
        IndexPart part = index.parts().get(bounds.fixed);
        OneOf fewest = null;
        for (RowTest test : RowTests.on(part, tests)) {
            if (test instanceof OneOf values
                    && test.bearsOn(part)
                    && (fewest == null
                            || values.values().size() < fewest.values().size())) {
                fewest = values;
            }
        }
        if (fewest != null && fewest.operand().isHeldBy(part)) {
            settle(fewest);
        }
        return fewest;
    }

    private KeyRange takeBounds(List<RowTest> tests) {
        IndexPart part = index.parts().get(bounds.fixed);
        KeyRange range = bounds.all();
        for (RowTest test : RowTests.on(part, tests)) {
            if (!test.bearsOn(part)) {
                continue;
            }
            nextPart = NextPart.RANGE;
            range = bounds.narrow(range, Operator.GREATER, null);
            if (test instanceof Compared compared) {
                range = bounds.narrow(range, compared.operator(), compared.value());
                if (compared.operand().type().isBinary()) {
                    range = bounds.narrow(range, Operator.AT_MOST, Double.POSITIVE_INFINITY); // NaN lies beyond
                }
            }
            if (!(test instanceof Compared compared) || compared.operand().isHeldBy(part)) {
                settle(test);
            }
        }
        return range;
    }

    /** Notes that every entry in the ranges passes a test. */
    private void settle(RowTest test) {
        for (int i = 0; i < residual.size(); i++) {
            RowTest other = residual.get(i);
            if (other == test || (other instanceof RowTest.AnyElement any && any.element() == test)) {
                residual.remove(i);
                return;
            }
        }
    }
}
