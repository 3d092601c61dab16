package dev.rize.query.lambda;

import static dev.rize.query.lambda.Constants.UNKNOWN;

import dev.rize.query.code.Code;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Conditions;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts out which side of a comparison is of the row and which is constant. Null stands for one that is not understood. */
record Relations(Translator logic, Constants constants) {
    /** Two primitives compared by an operator. */
    @Nullable
    Condition compare(Code.Compare compare, boolean outcome, RowValues row) {
        int outcomes = outcome ? compare.outcomes() : ~compare.outcomes();
        Object left = constants.valueOf(compare.left());
        Object right = constants.valueOf(compare.right());
        if (left == null || right == null) {
            return null;
        } else if (left != UNKNOWN && right != UNKNOWN) {
            return Translator.decided(
                    (Primitives.compare(Primitives.number(left), Primitives.number(right)) & outcomes) != 0, true);
        } else if (left == UNKNOWN && right == UNKNOWN) {
            return pair(compare.left(), outcomes, compare.right(), row);
        }
        return right != UNKNOWN
                ? withNumber(compare.left(), outcomes, Primitives.number(right), row)
                : withNumber(compare.right(), Primitives.mirrored(outcomes), Primitives.number(left), row);
    }

    private @Nullable Condition withNumber(Code code, int outcomes, Number number, RowValues row) {
        RowValue value = row.of(code);
        if (value != null) {
            return Comparisons.primitive(value, outcomes, number);
        }
        if (!(code instanceof Code.Call call && call.target() instanceof Method method)) {
            return null;
        }
        if (method.getReturnType() == boolean.class) {
            return Conditions.or(
                    (Primitives.compare(0, number) & outcomes) != 0 ? logic.when(code, false, row) : Conditions.NEVER,
                    (Primitives.compare(1, number) & outcomes) != 0 ? logic.when(code, true, row) : Conditions.NEVER);
        }
        boolean compares = method.getName().equals("compareTo")
                || (method.getName().equals("compare") && Modifier.isStatic(method.getModifiers()));
        return compares && Jdk.declares(method) && call.arguments().size() == 2 && number.intValue() == 0
                ? order(call.arguments(), outcomes, false, row)
                : null;
    }

    /** Two objects compared by {@code compareTo}, or else by their place on the time line. */
    @Nullable
    Condition order(List<Code> sides, int outcomes, boolean inTime, RowValues row) {
        for (int side = 0; side < 2; side++) {
            RowValue value = row.of(sides.get(side));
            Object constant = value == null ? UNKNOWN : constants.valueOf(sides.get(1 - side));
            if (value != null && constant != UNKNOWN && constant != null) {
                int wanted = side == 0 ? outcomes : Primitives.mirrored(outcomes);
                return inTime
                        ? Comparisons.inTime(value, wanted, constant)
                        : Comparisons.compareTo(value, wanted, constant);
            }
        }
        return pair(sides.get(0), outcomes, sides.get(1), row);
    }

    private static @Nullable Condition pair(Code left, int outcomes, Code right, RowValues row) {
        RowValue first = row.of(left);
        RowValue second = row.of(right);
        return first == null || second == null ? null : Comparisons.pair(first, outcomes, second);
    }

    /** Two objects compared by {@code ==} if {@code identity}, or else by {@code equals}. */
    @Nullable
    Condition equality(Code left, Code right, boolean outcome, boolean identity, RowValues row) {
        Object first = constants.valueOf(left);
        Object second = constants.valueOf(right);
        if (first != UNKNOWN && second != UNKNOWN) {
            return first == null || second == null || first instanceof Enum<?>
                    ? Translator.decided(first == second, outcome)
                    : null;
        }
        Object constant = first == UNKNOWN ? second : first;
        RowValue value = constant == UNKNOWN ? null : row.of(first == UNKNOWN ? left : right);
        return value == null ? null : among(value, Collections.singletonList(constant), outcome, identity, row);
    }

    static @Nullable Condition among(
            RowValue value, Collection<?> values, boolean outcome, boolean identity, RowValues row) {
        return !identity && value.isReference() && !row.equalsIsIdentity(value)
                ? null
                : Equalities.among(value, values, outcome, identity);
    }
}
