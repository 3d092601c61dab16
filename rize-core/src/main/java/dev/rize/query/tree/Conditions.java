package dev.rize.query.tree;

import dev.rize.error.LimitException;
import dev.rize.query.tree.Condition.Any;
import dev.rize.query.tree.Condition.Junction;
import dev.rize.query.tree.Condition.Not;
import dev.rize.query.tree.Term.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds conditions. Chains of one operator stay flat, so only real nesting counts against the limit. */
public final class Conditions {
    public static final int MAX_DEPTH = 256;
    public static final Condition ALWAYS = new Junction(true, List.of(), 1);
    public static final Condition NEVER = new Junction(false, List.of(), 1);

    private Conditions() {}

    public static Condition equal(Term term, @Nullable Object value) {
        return new Condition.In(term, Collections.singletonList(value));
    }

    public static Condition compare(Term term, Condition.Operator operator, @Nullable Object value) {
        return new Condition.Compare(term, operator, new Term.Constant(value));
    }

    public static Condition not(Condition operand) {
        if (operand == ALWAYS || operand == NEVER) {
            return operand == ALWAYS ? NEVER : ALWAYS;
        }
        return operand instanceof Not not ? not.operand() : new Not(operand, checked(operand.depth() + 1));
    }

    public static Condition any(Path path, Condition condition) {
        return condition == NEVER ? NEVER : new Any(path, condition, checked(condition.depth() + 1));
    }

    public static Condition all(Path path, Condition condition) {
        return not(any(path, not(condition)));
    }

    public static Condition and(Condition left, Condition right) {
        return left == ALWAYS ? right : join(true, List.of(left, right));
    }

    public static Condition or(Condition left, Condition right) {
        return join(false, List.of(left, right));
    }

    /** All of the conditions if {@code all}, or else at least one. */
    public static Condition join(boolean all, List<Condition> conditions) {
        List<Condition> operands = new ArrayList<>();
        int depth = 0;
        for (Condition condition : conditions) {
            if (condition == (all ? NEVER : ALWAYS)) {
                return condition;
            }
            if (condition instanceof Junction junction && junction.all() == all) {
                operands.addAll(junction.operands());
                depth = Math.max(depth, junction.depth());
            } else {
                operands.add(condition);
                depth = Math.max(depth, condition.depth() + 1);
            }
        }
        if (operands.isEmpty()) {
            return all ? ALWAYS : NEVER;
        }
        return operands.size() == 1 ? operands.get(0) : new Junction(all, operands, checked(depth));
    }

    /** Refuses a depth past the limit. */
    public static int checked(int depth) {
        if (depth > MAX_DEPTH) {
            throw new LimitException("The filter is nested more than " + MAX_DEPTH
                    + " levels deep. Flatten it, for example by using in(...) for a list of values.");
        }
        return depth;
    }
}
