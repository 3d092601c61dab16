package dev.rize.query.tree;

import dev.rize.error.LimitException;
import dev.rize.query.Filter;
import dev.rize.query.tree.Condition.Junction;
import dev.rize.query.tree.Condition.Not;
import java.util.ArrayList;
import java.util.List;

/** A condition as users hold it. Chains of one operator stay flat, so only real nesting counts against the limit. */
public record TreeFilter<T>(Condition condition) implements Filter<T> {
    private static final int MAX_DEPTH = 256;

    public TreeFilter {
        if (condition.depth() > MAX_DEPTH) {
            throw new LimitException("The filter is nested more than " + MAX_DEPTH
                    + " levels deep. Flatten it, for example by using in(...) for a list of values.");
        }
    }

    /** The tree inside a filter. */
    public static Condition conditionOf(Filter<?> filter) {
        return ((TreeFilter<?>) filter).condition;
    }

    @Override
    public Filter<T> and(Filter<T> other) {
        return join(true, conditionOf(other));
    }

    @Override
    public Filter<T> or(Filter<T> other) {
        return join(false, conditionOf(other));
    }

    @Override
    public Filter<T> not() {
        return new TreeFilter<>(
                condition instanceof Not not ? not.operand() : new Not(condition, condition.depth() + 1));
    }

    private Filter<T> join(boolean all, Condition other) {
        List<Condition> operands = new ArrayList<>();
        int depth = Math.max(addTo(operands, all, condition), addTo(operands, all, other));
        return new TreeFilter<>(new Junction(all, operands, depth));
    }

    private static int addTo(List<Condition> operands, boolean all, Condition operand) {
        if (operand instanceof Junction junction && junction.all() == all) {
            operands.addAll(junction.operands());
            return junction.depth();
        }
        operands.add(operand);
        return operand.depth() + 1;
    }
}
