package dev.rize.query.plan;

import dev.rize.query.plan.Access.Narrowing;
import dev.rize.query.plan.Plan.Ordering;
import dev.rize.query.plan.Selection.Step;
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
        Plan best = plan(selection, new Access(selection.table().primary(), tests));
        for (Index index : selection.table().indexes()) {
            Plan other = plan(selection, new Access(index, tests));
            int gain = Integer.compare(other.access.rank(), best.access.rank());
            if (gain > 0 || (gain == 0 && other.ordering.isFromIndex() && !best.ordering.isFromIndex())) {
                best = other;
            }
        }
        return best;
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
