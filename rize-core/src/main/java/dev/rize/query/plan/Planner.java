package dev.rize.query.plan;

import dev.rize.encoding.KeyWriter;
import dev.rize.query.tree.Page;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the ways to run a selection, and picks the cheapest by the rows that the indexes say each would read. */
public final class Planner {
    /** Counts against a scan, so that a table that is still small gets the plan that it will have once it has grown. */
    private static final double SCAN_HANDICAP = 500;

    private Planner() {}

    public static Plan plan(Selection selection) {
        List<RowTest> tests = RowTests.conjuncts(selection.test());
        List<Plan> plans = narrowing(selection, tests);
        if (plans.size() == 1 && isBeyondDoubt(plans.get(0))) {
            return plans.get(0);
        }
        if (selection.avoidsScans() && plans.stream().anyMatch(plan -> !plan.scans())) {
            plans.removeIf(Plan::scans);
        } else {
            addWhole(selection, tests, plans);
        }
        return cheapest(plans, selection.avoidsScans());
    }

    /** The rows, in key order, whose entries in an index begin with these encoded values. */
    public static Cursor rowsAt(Spaces spaces, Table table, Index index, byte[] values) {
        byte[] prefix = index.shorten(values);
        Cursor entries = spaces.scanIndex(
                index.space(), prefix, KeyWriter.after(prefix), false, Long.MAX_VALUE, Access.rowSpace(table, index));
        return index.isPrimary() ? entries : FetchedRow.along(spaces, table, index, entries);
    }

    /** The rows, in key order, whose columns equal the values at the given positions. */
    public static Plan lookUp(Spaces spaces, Table table, int[] columns, @Nullable Object[] values, int[] positions) {
        List<RowTest> tests = new ArrayList<>(columns.length);
        for (int i = 0; i < columns.length; i++) {
            tests.add(RowTests.equalTo(new Operand.Stored(table, columns[i]), values[positions[i]]));
        }
        var selection =
                new Selection(spaces, table, new RowTest.Junction(true, tests), null, List.of(), Page.ALL, false);
        Index index = table.indexOn(columns);
        var access = new Access(spaces, table, index == null ? table.primary() : index, tests);
        return new Plan(selection, access, access.residual, Ordering.AS_FOUND);
    }

    /** A plan whose index entries are exactly the selected rows, or null if there is none. */
    static @Nullable Plan byEntries(Selection selection) {
        List<RowTest> tests = RowTests.conjuncts(selection.test());
        for (Index index : selection.table().indexes()) {
            if (Access.mayNarrow(index, tests)) {
                var access = new Access(selection.spaces(), selection.table(), index, tests);
                var plan = new Plan(selection, access, access.residual, Ordering.AS_FOUND);
                if (access.isUsable() && plan.countsEntries()) {
                    return plan;
                }
            }
        }
        return null;
    }

    /** The plans that read less than the table. One that finds at most one row stands alone. */
    private static List<Plan> narrowing(Selection selection, List<RowTest> tests) {
        List<Plan> plans = new ArrayList<>(2);
        Table table = selection.table();
        for (int i = -1; i < table.indexes().size(); i++) {
            Index index = i < 0 ? table.primary() : table.indexes().get(i);
            Access access = Access.mayNarrow(index, tests) ? new Access(selection.spaces(), table, index, tests) : null;
            if (access != null && access.isUsable()) {
                if (access.findsAtMostOne()) {
                    return new ArrayList<>(List.of(plan(selection, access)));
                }
                plans.add(plan(selection, access));
            }
        }
        for (RowTest test : tests) {
            for (Cover cover : test instanceof RowTest.Covered covered ? covered.covers() : List.<Cover>of()) {
                var covering = new Lookup.Covering(selection.spaces(), cover);
                plans.add(new Plan(selection, covering, tests, Ordering.of(selection, covering)));
            }
            Lookup lookup = indirect(selection, test);
            if (lookup != null) {
                List<RowTest> residual = new ArrayList<>(tests);
                if (test instanceof RowTest.Related related && !related.join().firstOnly) {
                    residual.removeIf(other -> other == test);
                }
                plans.add(new Plan(selection, lookup, residual, Ordering.of(selection, lookup)));
            }
        }
        return plans;
    }

    /** Rows of one value come in key order, so reading them is never much worse than a scan. */
    private static boolean isBeyondDoubt(Plan plan) {
        if (plan.lookup instanceof Lookup.Covering covering) {
            return covering.rows() < SCAN_HANDICAP / Lookup.SEEK;
        }
        return plan.lookup instanceof Access access
                && (access.findsAtMostOne()
                        || (plan.ordering.isFromIndex()
                                && !access.isByClass()
                                && (access.isFullyFixed() || access.index.isPrimary())));
    }

    /** Adds the scan of the table, and of each index that gives the order. */
    private static void addWhole(Selection selection, List<RowTest> tests, List<Plan> plans) {
        Table table = selection.table();
        for (Index index : selection.steps().isEmpty() ? List.<Index>of() : table.indexes()) {
            if (!index.hasElements()
                    && selection.steps().get(0).operand().isHeldBy(index.parts().get(0))
                    && !Access.mayNarrow(index, tests)) {
                Plan plan = plan(selection, new Access(selection.spaces(), table, index, tests));
                if (plan.ordering.isFromIndex()) {
                    plans.add(plan);
                }
            }
        }
        if (!Access.mayNarrow(table.primary(), tests)) {
            plans.add(plan(selection, new Access(selection.spaces(), table, table.primary(), tests)));
        }
    }

    private static Plan cheapest(List<Plan> plans, boolean avoidsScans) {
        Plan best = plans.get(0);
        if (plans.size() == 1) {
            return best;
        }
        double matches = Double.MAX_VALUE;
        for (Plan plan : plans) {
            matches = Math.min(matches, plan.lookup.scans() ? plan.matches() : plan.lookup.rows());
        }
        double least = Double.MAX_VALUE;
        for (Plan plan : plans) {
            boolean whole = plan.lookup instanceof Access && plan.lookup.scans();
            double cost = plan.cost(matches)
                    + (whole ? SCAN_HANDICAP : 0)
                    + (avoidsScans && plan.scans() ? Long.MAX_VALUE : 0)
                    + (plan.isSettled() ? 0 : 0.5);
            if (cost < least) {
                least = cost;
                best = plan;
            }
        }
        return best;
    }

    /** The look-up for a test that no single index of the table answers. */
    private static @Nullable Lookup indirect(Selection selection, RowTest test) {
        if (test instanceof RowTest.Related related) {
            return reverse(selection, related);
        }
        if (test instanceof RowTest.Not not && not.operand() instanceof RowTest.Related related) {
            RowTest.Junction alternatives = related.join().complementOf(related.there());
            return alternatives == null ? null : union(selection, alternatives);
        }
        return test instanceof RowTest.Junction any ? union(selection, any) : null;
    }

    private static @Nullable Lookup union(Selection selection, RowTest.Junction any) {
        List<Lookup> alternatives = new ArrayList<>(any.operands().size());
        for (RowTest test : any.operands()) {
            List<Plan> plans = narrowing(selection.of(selection.table(), test), RowTests.conjuncts(test));
            if (plans.isEmpty()) {
                return null;
            }
            alternatives.add(cheapest(plans, selection.avoidsScans()).lookup);
        }
        return new Lookup.Union(alternatives);
    }

    private static @Nullable Lookup reverse(Selection selection, RowTest.Related related) {
        Join join = related.join();
        Index index = join.from.indexOn(join.columns);
        return index == null
                ? null
                : new Lookup.Reverse(selection.spaces(), join, index, plan(selection.of(join.to, related.there())));
    }

    private static Plan plan(Selection selection, Access access) {
        Ordering ordering = Ordering.of(selection, access);
        for (RowTest test : access.residual) {
            if (test instanceof RowTest.After after && ordering.isFromIndex() && selection.isInOrderOf(after)) {
                Keyset.seek(selection.table(), access, after, ordering.backward());
            }
        }
        return new Plan(selection, access, access.residual, ordering);
    }
}
