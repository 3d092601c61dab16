package dev.rize.query.plan;

import dev.rize.query.plan.Ordering.Way;
import dev.rize.query.tree.Page;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.Table;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** One way to run a selection: a look-up, the tests that it leaves, and the means to the order. */
public final class Plan {
    // Costs for each row, where reading the next row of a scan costs 1.
    private static final double FETCH_IN_ORDER = 3;
    private static final double FETCH_AT_RANDOM = 6;
    private static final double SORT = 6;

    /** The share of rows that tests without an index are guessed to pass. */
    private static final double UNKNOWN_SHARE = 0.25;

    final Lookup lookup;
    final Ordering ordering;
    private final Selection selection;
    private final List<RowTest> residual;

    Plan(Selection selection, Lookup lookup, List<RowTest> residual, Ordering ordering) {
        this.selection = selection;
        this.lookup = lookup;
        this.residual = residual;
        this.ordering = ordering;
    }

    /** The selected rows, each with its key. */
    public Cursor open() {
        Page page = selection.page();
        Cursor rows = switch (ordering.way()) {
            case AS_FOUND -> asFound((Access) lookup, ordering.backward(), isSettled() ? page.end() : Long.MAX_VALUE);
            case BY_VALUE -> new IndexOrderCursor(selection, (Access) lookup, ordering);
            case SORT_KEYS -> inKeyOrder(ordering.backward());
            case SORT_ROWS -> new SortedRows(selection, this::inAnyOrder);
        };
        long skipped = rows instanceof IndexOrderCursor ordered && isSettled()
                ? ordered.skipRuns(page.skip())
                : rows instanceof SortedRows sorted ? sorted.skipUpTo(page.skip()) : 0;
        return page.isAll() ? rows : new PageCursor(rows, page.skip() - skipped, page.limit());
    }

    /** Counts from the entries of an index where one settles every test. */
    public long count() {
        Plan plan = forCounting();
        Page page = selection.page();
        if (!plan.countsEntries()) {
            return countOnPage(plan.inAnyOrder());
        }
        var access = (Access) plan.lookup;
        if (page.isLimited()) {
            return countOnPage(access.entries(false, page.end()));
        }
        long count = 0;
        for (KeyRange range : access.ranges) {
            count += selection.spaces().count(access.index.space(), range.from(), range.to());
        }
        return page.sizeOf(count);
    }

    /** What {@link #count} does, as clauses in lower case. */
    public String describeCount() {
        Plan plan = forCounting();
        return plan.describe() + (plan.countsEntries() ? ", count its entries" : ", count them");
    }

    /** Whether it may read all of some table. A page that an index gives in order is read no further than its end. */
    public boolean scans() {
        boolean stopsEarly = selection.page().isLimited()
                && ordering.isFromIndex()
                && selection.judge() == null
                && residual.stream().allMatch(RowTest.After.class::isInstance);
        return lookup.scans() && !stopsEarly;
    }

    /** Whether it may read all of another table to find its rows. */
    public boolean joinsByScan() {
        return lookup.scans() && !(lookup instanceof Access);
    }

    /** Whether the look-up finds exactly the rows that are wanted. */
    public boolean isSettled() {
        return residual.isEmpty() && selection.judge() == null;
    }

    /** The plan as clauses in lower case. */
    public String describe() {
        var text = new StringBuilder(lookup.describe());
        if (ordering.isFromIndex() && !selection.steps().isEmpty()) {
            text.append(", which gives the order");
        }
        text.append(residual.isEmpty() || residual.contains(RowTests.NEVER) ? "" : ", filter the rows");
        text.append(selection.judge() == null ? "" : ", test them with the lambda");
        if (ordering.way() == Way.SORT_ROWS) {
            text.append(Step.describe(selection.steps(), selection.page().end()));
        }
        return text + selection.page().describe();
    }

    /** Whether each entry of its index stands for one selected row. */
    boolean countsEntries() {
        return isSettled() && lookup instanceof Access access && !access.repeats();
    }

    /** About how many rows pass. */
    double matches() {
        return lookup.rows() * (isSettled() ? 1 : UNKNOWN_SHARE);
    }

    /** What running it costs, if about so many rows pass. */
    double cost(double matches) {
        double each = costOfFetch();
        for (RowTest test : residual) {
            each += test instanceof RowTest.Related ? Lookup.SEEK : 0;
        }
        double reading = lookup.cost() + each * lookup.rows();
        Page page = selection.page();
        if (ordering.way() == Way.SORT_ROWS) {
            return reading + matches + SORT * Math.min(matches, (double) page.end());
        }
        return ordering.isFromIndex() ? reading * Math.min(1, (double) page.end() / Math.max(1, matches)) : reading;
    }

    /** An index that lets too many rows through to be worth fetching them is still the best to count them. */
    private Plan forCounting() {
        return countsEntries() ? this : Objects.requireNonNullElse(Planner.byEntries(selection), this);
    }

    private long countOnPage(Cursor rows) {
        Page page = selection.page();
        long count = 0;
        while (count < page.end() && rows.next()) {
            count++;
        }
        return page.sizeOf(count);
    }

    private double costOfFetch() {
        if (lookup instanceof Access access && access.index.isPrimary()) {
            return 0;
        }
        boolean inKeyOrder =
                ordering.way() == Way.SORT_KEYS || (lookup instanceof Access access && access.isFullyFixed());
        return inKeyOrder ? FETCH_IN_ORDER : FETCH_AT_RANDOM;
    }

    private Cursor inAnyOrder() {
        return lookup instanceof Access access && !access.repeats()
                ? asFound(access, false, Long.MAX_VALUE)
                : inKeyOrder(false);
    }

    private Cursor asFound(Access access, boolean backward, long limit) {
        Cursor entries = access.entriesToFetch(backward, limit);
        return selection.filter(
                access.index.isPrimary()
                        ? entries
                        : FetchedRow.along(selection.spaces(), selection.table(), access.index, entries),
                residual);
    }

    /** If the keys do not fit in memory they are so many that reading the table in order is as good. */
    private Cursor inKeyOrder(boolean backward) {
        var keys = new RowKeys();
        Table table = selection.table();
        if (!lookup.collect(keys)) {
            return selection.filter(
                    selection.spaces().scan(table.space(), new byte[0], null, backward, Long.MAX_VALUE),
                    List.of(selection.test()));
        }
        List<byte[]> sorted = keys.sorted();
        if (backward) {
            Collections.reverse(sorted);
        }
        return selection.filter(FetchedRow.along(selection.spaces(), table, sorted), residual);
    }
}
