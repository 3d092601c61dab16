package dev.rize.query.lambda;

import static dev.rize.query.lambda.Constants.UNKNOWN;

import dev.rize.query.shape.Scope;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Term;
import dev.rize.spi.Code;
import dev.rize.spi.Kind;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns boolean code into the condition under which it may have a given outcome. Asking for each outcome apart lets a
 * part that is not understood allow both. A row on which the code would throw on a null has neither, and may go either
 * way.
 */
final class Translator {
    private static final int MAX_DEPTH = Conditions.MAX_DEPTH / 2;

    private final Constants constants;
    private final EntityClasses classes;
    private final List<String> unread;

    /** Adds to a list each part that it cannot follow. */
    Translator(Constants constants, EntityClasses classes, List<String> unread) {
        this.constants = constants;
        this.classes = classes;
        this.unread = unread;
    }

    Condition translate(Code.Function lambda, Scope row) {
        return when(lambda.result(), true, new RowValues(lambda.parameter(), row, classes));
    }

    private Condition when(Code code, boolean outcome, RowValues row) {
        if (code instanceof Code.Not not) {
            return when(not.operand(), !outcome, row);
        } else if (code instanceof Code.Both both) {
            Condition first = when(both.first(), outcome, row);
            boolean decided = first == (outcome ? Conditions.NEVER : Conditions.ALWAYS)
                    && (outcome || when(both.first(), true, row) == Conditions.NEVER);
            return decided
                    ? first
                    : shallow(Conditions.join(outcome, List.of(first, when(both.second(), outcome, row))));
        } else if (code instanceof Code.Choice choice) {
            return shallow(Conditions.or(
                    branch(choice.condition(), true, choice.ifTrue(), outcome, row),
                    branch(choice.condition(), false, choice.ifFalse(), outcome, row)));
        }
        Condition condition = code instanceof Code.Compare compare
                ? compare(compare, outcome, row)
                : code instanceof Code.Same same
                        ? equality(same.left(), same.right(), outcome, true, row)
                        : flag(code, outcome, row);
        if (condition == null && !unread.contains(CodeText.of(code))) {
            unread.add(CodeText.of(code));
        }
        return condition == null ? Conditions.ALWAYS : condition;
    }

    private Condition branch(Code condition, boolean taken, Code result, boolean outcome, RowValues row) {
        Condition reached = when(condition, taken, row);
        return reached == Conditions.NEVER ? reached : Conditions.and(reached, when(result, outcome, row));
    }

    /** Java code has no limit of nesting, so what is too deep is left to the lambda. */
    private static Condition shallow(Condition condition) {
        return condition.depth() > MAX_DEPTH ? Conditions.ALWAYS : condition;
    }

    /** A boolean that is a constant, a field or a call. */
    private @Nullable Condition flag(Code code, boolean outcome, RowValues row) {
        RowValue value = row.of(code);
        if (value != null) {
            return value.kind() == Kind.BOOLEAN ? Conditions.equal(value.path(), outcome) : null;
        }
        Object constant = constants.valueOf(code);
        if (constant != UNKNOWN && constant != null) {
            return decided(Primitives.number(constant).intValue() != 0, outcome);
        }
        return code instanceof Code.Call call && call.target() instanceof Method method
                ? call(method, call.arguments(), outcome, row)
                : null;
    }

    private @Nullable Condition compare(Code.Compare compare, boolean outcome, RowValues row) {
        int outcomes = outcome ? compare.outcomes() : ~compare.outcomes();
        Object left = constants.valueOf(compare.left());
        Object right = constants.valueOf(compare.right());
        if (left == null || right == null) {
            return null;
        } else if (left != UNKNOWN && right != UNKNOWN) {
            return decided(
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
        } else if (!(code instanceof Code.Call call && call.target() instanceof Method method)) {
            return null;
        } else if (method.getReturnType() == boolean.class) {
            return Conditions.or(
                    (Primitives.compare(0, number) & outcomes) != 0 ? when(code, false, row) : Conditions.NEVER,
                    (Primitives.compare(1, number) & outcomes) != 0 ? when(code, true, row) : Conditions.NEVER);
        } else {
            boolean compares = method.getName().equals("compareTo")
                    || (method.getName().equals("compare") && Modifier.isStatic(method.getModifiers()));
            return compares && isOfJdk(method) && call.arguments().size() == 2 && number.intValue() == 0
                    ? order(call.arguments(), outcomes, false, row)
                    : null;
        }
    }

    private @Nullable Condition order(List<Code> sides, int outcomes, boolean inTime, RowValues row) {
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

    private @Nullable Condition equality(Code left, Code right, boolean outcome, boolean identity, RowValues row) {
        Object first = constants.valueOf(left);
        Object second = constants.valueOf(right);
        if (first != UNKNOWN && second != UNKNOWN) {
            return first == null || second == null || first instanceof Enum<?>
                    ? decided(first == second, outcome)
                    : null;
        }
        Object constant = first == UNKNOWN ? second : first;
        RowValue value = constant == UNKNOWN ? null : row.of(first == UNKNOWN ? left : right);
        return value == null ? null : among(value, Collections.singletonList(constant), outcome, identity, row);
    }

    private static @Nullable Condition among(
            RowValue value, Collection<?> values, boolean outcome, boolean identity, RowValues row) {
        boolean ownEquals = !identity
                && value.isReference()
                && !row.classesOf(value).stream()
                        .allMatch(type -> Getters.of(type).equalsIsIdentity());
        return ownEquals ? null : Comparisons.among(value, values, outcome, identity);
    }

    private @Nullable Condition call(Method method, List<Code> arguments, boolean outcome, RowValues row) {
        boolean isStatic = Modifier.isStatic(method.getModifiers());
        if (method.getName().equals("equals")
                && arguments.size() == 2
                && (isStatic
                        ? method.getDeclaringClass() == Objects.class
                        : method.getParameterTypes()[0] == Object.class)) {
            return equality(arguments.get(0), arguments.get(1), outcome, false, row);
        } else if (!isOfJdk(method) || arguments.isEmpty() || arguments.size() > 2) {
            return null;
        } else if (arguments.size() == 1) {
            return switch (method.getName()) {
                case "isNull" -> equality(arguments.get(0), new Code.Constant(null), outcome, true, row);
                case "nonNull" -> equality(arguments.get(0), new Code.Constant(null), !outcome, true, row);
                case "isEmpty" -> isEmpty(row.of(arguments.get(0)), outcome);
                default -> null;
            };
        }
        return switch (isStatic ? "" : method.getName()) {
            case "isBefore", "before" -> order(arguments, outcome ? Code.LESS : ~Code.LESS, true, row);
            case "isAfter", "after" -> order(arguments, outcome ? Code.GREATER : ~Code.GREATER, true, row);
            case "isEqual" -> order(arguments, outcome ? Code.EQUAL : ~Code.EQUAL, true, row);
            case "equalsIgnoreCase" -> ignoringCase(arguments, outcome, row);
            case "startsWith" -> text(arguments, Operator.STARTS_WITH, outcome, row);
            case "endsWith" -> text(arguments, Operator.ENDS_WITH, outcome, row);
            case "contains" ->
                method.getDeclaringClass() == String.class
                        ? text(arguments, Operator.CONTAINS, outcome, row)
                        : contains(arguments, outcome, row);
            case "anyMatch" -> match(arguments, true, outcome, row);
            case "noneMatch" -> match(arguments, true, !outcome, row);
            case "allMatch" -> match(arguments, false, !outcome, row);
            default -> null;
        };
    }

    private static @Nullable Condition isEmpty(@Nullable RowValue value, boolean outcome) {
        if (value == null || !(value.isMany() || value.kind() == Kind.STRING)) {
            return null;
        }
        return exactly(
                value.isMany() ? Conditions.all(value.path(), Conditions.NEVER) : Conditions.equal(value.path(), ""),
                outcome);
    }

    private @Nullable Condition ignoringCase(List<Code> sides, boolean outcome, RowValues row) {
        for (int side = 0; side < 2; side++) {
            RowValue value = row.of(sides.get(side));
            if (value != null
                    && value.kind() == Kind.STRING
                    && constants.valueOf(sides.get(1 - side)) instanceof String text) {
                return Comparisons.ignoringCase(value, text, outcome);
            }
        }
        return null;
    }

    private @Nullable Condition text(List<Code> arguments, Operator operator, boolean outcome, RowValues row) {
        RowValue value = row.of(arguments.get(0));
        return value != null
                        && value.kind() == Kind.STRING
                        && constants.valueOf(arguments.get(1)) instanceof String text
                ? exactly(Conditions.compare(value.path(), operator, text), outcome)
                : null;
    }

    /** A value of the row in a constant collection, or a constant in a collection of the row. */
    private @Nullable Condition contains(List<Code> arguments, boolean outcome, RowValues row) {
        RowValue value = row.of(arguments.get(1));
        if (value != null) {
            return constants.valueOf(arguments.get(0)) instanceof Collection<?> values && Constants.goesByEquals(values)
                    ? among(value, values, outcome, false, row)
                    : null;
        }
        RowValue collection = row.of(arguments.get(0));
        Object wanted = constants.valueOf(arguments.get(1));
        if (collection == null || !collection.isMany() || wanted == UNKNOWN) {
            return null;
        }
        Shape target = collection.scope().shape();
        if (target != null) {
            boolean byKey = target.javaClass().isInstance(wanted)
                    && row.classesOf(collection).stream()
                            .allMatch(type -> Getters.of(type).equalsIsIdentity());
            return !byKey ? null : outcome ? Conditions.equal(collection.path(), wanted) : Conditions.ALWAYS;
        }
        Condition each = Comparisons.among(
                RowValue.of(new Term.Path(List.of()), null, collection.scope()),
                Collections.singletonList(wanted),
                outcome,
                false);
        return each == null
                ? null
                : outcome ? Conditions.any(collection.path(), each) : Conditions.all(collection.path(), each);
    }

    /** Whether some element of a stream has the given result, or none has. */
    private @Nullable Condition match(List<Code> arguments, boolean result, boolean some, RowValues row) {
        RowValue collection = arguments.get(0) instanceof Code.Call stream
                        && stream.target().getName().equals("stream")
                        && stream.arguments().size() == 1
                        && stream.target() instanceof Method method
                        && isOfJdk(method)
                ? row.of(stream.arguments().get(0))
                : null;
        if (collection == null || !collection.isMany() || !(arguments.get(1) instanceof Code.Function test)) {
            return null;
        }
        Condition each =
                when(test.result(), some == result, new RowValues(test.parameter(), collection.scope(), classes));
        return shallow(some ? Conditions.any(collection.path(), each) : Conditions.all(collection.path(), each));
    }

    private static boolean isOfJdk(Method method) {
        return method.getDeclaringClass().getClassLoader() == null;
    }

    private static Condition exactly(Condition condition, boolean outcome) {
        return outcome ? condition : Conditions.not(condition);
    }

    private static Condition decided(boolean result, boolean outcome) {
        return result == outcome ? Conditions.ALWAYS : Conditions.NEVER;
    }
}
