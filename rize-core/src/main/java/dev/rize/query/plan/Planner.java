package dev.rize.query.plan;

import dev.rize.encoding.KeyWriter;
import dev.rize.query.plan.Access.Narrowing;
import dev.rize.query.plan.Plan.Ordering;
import dev.rize.query.plan.Selection.Step;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the index that narrows a selection most, and among equals one that needs no sort. */
public final class Planner {
    private Planner() {}

    public static Plan plan(Selection selection) {
        List<RowTest> tests = new ArrayList<>();
        addConjuncts(selection.test(), tests);
        Plan best = null;
        List<Index> indexes = selection.table().indexes();
        for (int i = -1; i < indexes.size(); i++) {
            Index index = i < 0 ? selection.table().primary() : indexes.get(i);
            if (!bearsOn(index, tests, selection.order())) {
                continue;
            }
            Plan other = plan(selection, new Access(index, tests));
            int gain = best == null ? 1 : Integer.compare(other.access.rank(), best.access.rank());
            if (gain > 0
                    || (gain == 0 && best != null && other.ordering.isFromIndex() && !best.ordering.isFromIndex())) {
                best = other;
            }
        }
        return best != null
                ? best
                : plan(selection, new Access(selection.table().primary(), tests));
    }

    /** Whether an index could narrow the tests or give the order. One that cannot is no better than a scan. */
    private static boolean bearsOn(Index index, List<RowTest> tests, List<Step> order) {
        int first = index.columns()[0];
        for (RowTest test : tests) {
            if ((test instanceof RowTest.OneOf values && values.column() == first)
                    || (test instanceof RowTest.Bound bound && bound.column() == first)) {
                return true;
            }
        }
        return !order.isEmpty() && order.get(0).column() == first;
    }

    /** The rows, in key order, whose entries in an index begin with these encoded values. */
    public static Cursor rowsAt(Spaces spaces, Table table, Index index, byte[] values) {
        byte[] prefix = index.shorten(values);
        Cursor entries = spaces.scan(index.space(), prefix, KeyWriter.after(prefix));
        return index.isPrimary() ? entries : FetchedRow.along(spaces, table, index, entries);
    }

    /** The rows, in key order, whose columns equal the values at the given positions. */
    public static Plan lookUp(Table table, int[] columns, @Nullable Object[] values, int[] positions) {
        List<RowTest> tests = new ArrayList<>(columns.length);
        for (int i = 0; i < columns.length; i++) {
            tests.add(RowTests.equalTo(table, columns[i], values[positions[i]]));
        }
        var selection = new Selection(table, new RowTest.Junction(true, tests), List.of(), 0, Long.MAX_VALUE);
        Index index = table.indexOn(columns);
        return new Plan(selection, new Access(index == null ? table.primary() : index, tests), Ordering.FORWARD);
    }

    private static void addConjuncts(RowTest test, List<RowTest> conjuncts) {
        if (test instanceof RowTest.Junction junction && junction.all()) {
            for (RowTest operand : junction.operands()) {
                addConjuncts(operand, conjuncts);
            }
        } else {
            conjuncts.add(test);
        }
    }

    private static Plan plan(Selection selection, Access access) {
        return new Plan(selection, access, ordering(selection, access));
    }

    private static Ordering ordering(Selection selection, Access access) {
        int[] columns = access.index.columns();
        List<Step> steps = new ArrayList<>();
        for (Step step : selection.order()) {
            boolean constant = false;
            for (int i = 0; i < access.fixed; i++) {
                constant |= columns[i] == step.column();
            }
            if (!constant) {
                steps.add(step);
            }
        }
        if (access.index.isPrimary()) {
            return keyOrdering(steps, columns, access.fixed);
        }
        int[] key = selection.table().primary().columns();
        if (keyOrdering(steps, key, 0) == Ordering.FORWARD) {
            return access.isFullyFixed() ? Ordering.FORWARD : Ordering.SORT_KEYS;
        }
        if (access.isFullyFixed()) {
            return keyOrdering(steps, key, 0);
        }
        boolean leads = access.fixed == columns.length - 1
                && access.narrowing != Narrowing.VALUES
                && steps.get(0).column() == columns[access.fixed];
        return leads ? Ordering.BY_VALUE : Ordering.SORT_ROWS;
    }

    /** How entries in key order give the steps, when the first columns of the key are constant. */
    private static Ordering keyOrdering(List<Step> steps, int[] key, int fixed) {
        int free = key.length - fixed;
        boolean forward = true;
        boolean backward = steps.size() >= free;
        for (int i = 0; i < Math.min(steps.size(), free); i++) {
            Step step = steps.get(i);
            forward &= step.column() == key[fixed + i] && !step.descending();
            backward &= step.column() == key[fixed + i] && step.descending();
        }
        return forward ? Ordering.FORWARD : backward ? Ordering.BACKWARD : Ordering.SORT_ROWS;
    }
}
