package dev.rize.query.plan;

import dev.rize.query.plan.Access.Narrowing;
import dev.rize.query.plan.Selection.Step;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** One way to run a selection. */
public final class Plan {
    /** Past this many matches, reading the table in order beats sorting their keys, and needs no memory. */
    private static final int MAX_SORTED_KEYS = 50_000;

    /** Where the order of the results comes from. */
    enum Ordering {
        FORWARD,
        BACKWARD,
        /** The index gives the first step, and rows that tie on it are put in order as they come. */
        BY_VALUE,
        /** Key order is wanted from an index in another order. */
        SORT_KEYS,
        SORT_ROWS;

        boolean isFromIndex() {
            return this != SORT_KEYS && this != SORT_ROWS;
        }
    }

    final Access access;
    final Ordering ordering;
    private final Selection selection;
    private final Table table;

    Plan(Selection selection, Access access, Ordering ordering) {
        this.selection = selection;
        this.access = access;
        this.ordering = ordering;
        this.table = selection.table();
    }

    /** The selected rows, each with its key. */
    public Cursor open(Spaces spaces) {
        long needed = access.residual.isEmpty() ? selection.end() : Long.MAX_VALUE;
        Cursor rows = switch (ordering) {
            case FORWARD -> matching(spaces, entries(spaces, false, needed));
            case BACKWARD -> matching(spaces, entries(spaces, true, needed));
            case BY_VALUE -> filtered(new IndexOrderCursor(spaces, selection, access), access.residual);
            case SORT_KEYS -> inKeyOrder(spaces);
            case SORT_ROWS ->
                new RowSorter(selection)
                        .sort(matching(spaces, entries(spaces, false, Long.MAX_VALUE)), selection.end());
        };
        return selection.skip() == 0 && selection.limit() == Long.MAX_VALUE
                ? rows
                : new PageCursor(rows, selection.skip(), selection.limit());
    }

    public long count(Spaces spaces) {
        long count = 0;
        if (access.residual.isEmpty() && selection.limit() == Long.MAX_VALUE) {
            for (KeyRange range : access.ranges) {
                count += spaces.count(access.index.space(), range.from(), range.to());
            }
        } else {
            Cursor entries = entries(spaces, false, Long.MAX_VALUE);
            Cursor rows = access.residual.isEmpty() ? entries : matching(spaces, entries);
            while (count < selection.end() && rows.next()) {
                count++;
            }
        }
        return Math.max(0, count - selection.skip());
    }

    private Cursor entries(Spaces spaces, boolean descending, long limit) {
        if (access.ranges.size() == 1) {
            KeyRange range = access.ranges.get(0);
            return spaces.scan(access.index.space(), range.from(), range.to(), descending, limit);
        }
        return new RangesCursor(spaces, access.index.space(), access.ranges, descending);
    }

    private Cursor matching(Spaces spaces, Cursor entries) {
        return filtered(
                access.index.isPrimary() ? entries : FetchedRow.along(spaces, table, access.index, entries),
                access.residual);
    }

    private Cursor filtered(Cursor rows, List<RowTest> tests) {
        return tests.isEmpty() ? rows : new FilterCursor(rows, table, new RowTest.Junction(true, tests));
    }

    private Cursor inKeyOrder(Spaces spaces) {
        List<byte[]> keys = new ArrayList<>();
        for (Cursor entry = entries(spaces, false, Long.MAX_VALUE); entry.next(); ) {
            if (keys.size() == MAX_SORTED_KEYS) {
                return filtered(spaces.scan(table.space(), new byte[0], null), List.of(selection.test()));
            }
            keys.add(access.index.rowKey(entry));
        }
        keys.sort(Arrays::compareUnsigned);
        return filtered(FetchedRow.along(spaces, table, keys.iterator()), access.residual);
    }

    /** The plan as a sentence. */
    public String explain() {
        String source =
                (access.index.isPrimary() ? "the key " : "the index on ") + table.describe(access.index.columns());
        var text = new StringBuilder();
        if (access.narrowing == Narrowing.VALUES) {
            text.append("Look up ")
                    .append(access.ranges.size())
                    .append(" values in ")
                    .append(source);
        } else if (access.narrowing != Narrowing.NONE) {
            text.append("Read a range of ").append(source);
        } else if (access.fixed > 0) {
            text.append("Look up one value in ").append(source);
        } else {
            text.append(access.index.isPrimary() ? "Scan all of " + table.name() : "Read all of " + source);
        }
        if (!access.residual.isEmpty()) {
            text.append(", filter the rows");
        }
        if (ordering == Ordering.SORT_ROWS) {
            var steps = new StringJoiner(" and ", ", sort them by ", "");
            for (Step step : selection.order()) {
                steps.add(table.columns().get(step.column()).name() + (step.descending() ? " descending" : ""));
            }
            text.append(steps);
        } else if (ordering != Ordering.SORT_KEYS && !selection.order().isEmpty()) {
            text.append(", which gives the order");
        }
        if (selection.skip() > 0) {
            text.append(", skip ").append(selection.skip());
        }
        if (selection.limit() != Long.MAX_VALUE) {
            text.append(", stop after ").append(selection.limit());
        }
        return text.append('.').toString();
    }
}
