package dev.rize.query.lambda;

import static dev.rize.query.lambda.Constants.UNKNOWN;

import dev.rize.query.code.Code;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Conditions;
import dev.rize.spi.Kind;
import java.lang.reflect.Method;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns boolean code into the condition under which it may have a given outcome. Asking for each outcome apart lets a
 * part that is not understood allow both. A row on which the code would throw on a null has neither, and may go either
 * way.
 */
final class Translator {
    private static final int MAX_DEPTH = Conditions.MAX_DEPTH / 2;

    private final Constants constants;
    private final Relations relations;
    private final Calls calls;
    private final List<String> unread;
    private @Nullable IdentityHashMap<Code, Boolean> neverTrue;

    /** Adds to a list each part that it cannot follow. */
    Translator(Constants constants, List<String> unread) {
        this.constants = constants;
        this.unread = unread;
        relations = new Relations(this, constants);
        calls = new Calls(this, relations, constants);
    }

    Condition when(Code code, boolean outcome, RowValues row) {
        if (code instanceof Code.Not not) {
            return when(not.operand(), !outcome, row);
        } else if (code instanceof Code.Both both) {
            return both(both, outcome, row);
        } else if (code instanceof Code.Choice choice) {
            return shallow(Conditions.or(
                    branch(choice.condition(), true, choice.ifTrue(), outcome, row),
                    branch(choice.condition(), false, choice.ifFalse(), outcome, row)));
        }
        Condition condition = single(code, outcome, row);
        if (condition != null) {
            return condition;
        }
        String text = CodeText.of(code);
        if (!unread.contains(text)) {
            unread.add(text);
        }
        return Conditions.ALWAYS;
    }

    /** Java code has no limit of nesting, so what is too deep is left to the lambda. */
    static Condition shallow(Condition condition) {
        return condition.depth() > MAX_DEPTH ? Conditions.ALWAYS : condition;
    }

    static Condition decided(boolean result, boolean outcome) {
        return result == outcome ? Conditions.ALWAYS : Conditions.NEVER;
    }

    /** A second part that never runs is not looked at, so that it does not count as unread. */
    private Condition both(Code.Both both, boolean outcome, RowValues row) {
        Condition first = when(both.first(), outcome, row);
        boolean stops =
                outcome ? first == Conditions.NEVER : first == Conditions.ALWAYS && isNeverTrue(both.first(), row);
        return stops ? first : shallow(Conditions.join(outcome, List.of(first, when(both.second(), outcome, row))));
    }

    /** Remembered, as asking again at each level of nesting would take exponential time. */
    private boolean isNeverTrue(Code code, RowValues row) {
        if (neverTrue == null) {
            neverTrue = new IdentityHashMap<>();
        }
        Boolean never = neverTrue.get(code);
        if (never == null) {
            never = when(code, true, row) == Conditions.NEVER;
            neverTrue.put(code, never);
        }
        return never;
    }

    private Condition branch(Code condition, boolean taken, Code result, boolean outcome, RowValues row) {
        Condition reached = when(condition, taken, row);
        return reached == Conditions.NEVER ? reached : Conditions.and(reached, when(result, outcome, row));
    }

    /** A comparison, a field, a constant or a call, or null if it is not understood. */
    private @Nullable Condition single(Code code, boolean outcome, RowValues row) {
        if (code instanceof Code.Compare compare) {
            return relations.compare(compare, outcome, row);
        } else if (code instanceof Code.Same same) {
            return relations.equality(same.left(), same.right(), outcome, true, row);
        }
        RowValue value = row.of(code);
        if (value != null) {
            return value.kind() == Kind.BOOLEAN ? Conditions.equal(value.path(), outcome) : null;
        }
        Object constant = constants.valueOf(code);
        if (constant != UNKNOWN && constant != null) {
            return decided(Primitives.number(constant).intValue() != 0, outcome);
        }
        return code instanceof Code.Call call && call.target() instanceof Method method
                ? calls.when(method, call.arguments(), outcome, row)
                : null;
    }
}
