package dev.rize.query.plan;

import dev.rize.query.plan.Ordering.Way;
import dev.rize.query.tree.Page;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.Table;
import java.util.Collections;
import java.util.List;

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
        return page.isAll() ? rows : new PageCursor(rows, page.skip(), page.limit());
    }

    /** Counts from the index alone where that settles every test. */
    public long count() {
        Page page = selection.page();
        long count = 0;
        Access entries = isSettled() && lookup instanceof Access access && !access.repeats() ? access : null;
        if (entries != null && !page.isLimited()) {
            for (KeyRange range : entries.ranges) {
                count += selection.spaces().count(entries.index.space(), range.from(), range.to());
            }
            return page.sizeOf(count);
        }
        Cursor rows = entries != null ? entries.entries(false, page.end()) : inAnyOrder();
        while (count < page.end() && rows.next()) {
            count++;
        }
        return page.sizeOf(count);
    }

    /** Whether it may read all of some table. */
    public boolean scans() {
        return lookup.scans()
                && !(isSettled() && ordering.isFromIndex() && selection.page().isLimited());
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
        text.append(residual.isEmpty() ? "" : ", filter the rows");
        text.append(selection.judge() == null ? "" : ", test them with the lambda");
        if (ordering.way() == Way.SORT_ROWS) {
            text.append(Step.describe(selection.steps(), selection.page().end()));
        } else if (ordering.isFromIndex() && !selection.steps().isEmpty()) {
            text.insert(lookup.describe().length(), ", which gives the order");
        }
        return text + selection.page().describe();
    }

    /** About how many rows pass. */
    double matches() {
        return lookup.rows() * (isSettled() ? 1 : UNKNOWN_SHARE);
    }

    /** What running it costs, if about so many rows pass. */
    double cost(double matches) {
        double each = lookup instanceof Access access && access.index.isPrimary()
                ? 0
                : ordering.way() == Way.SORT_KEYS || (lookup instanceof Access access && access.isFullyFixed())
                        ? FETCH_IN_ORDER
                        : FETCH_AT_RANDOM;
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

    private Cursor inAnyOrder() {
        return lookup instanceof Access access && !access.repeats()
                ? asFound(access, false, Long.MAX_VALUE)
                : inKeyOrder(false);
    }

    private Cursor asFound(Access access, boolean backward, long limit) {
        Cursor entries = access.entries(backward, limit);
        return selection.filter(
                access.index.isPrimary()
                        ? entries
                        : FetchedRow.along(selection.spaces(), selection.table(), access.index, entries),
                residual);
    }

    /** If the keys do not fit in memory they are so many that reading the table in order is as good. */
    private Cursor inKeyOrder(boolean backward) {
        var keys = new Keys();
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
        return selection.filter(FetchedRow.along(selection.spaces(), table, sorted.iterator()), residual);
    }
}
