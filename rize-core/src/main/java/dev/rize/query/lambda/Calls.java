package dev.rize.query.lambda;

import static dev.rize.query.lambda.Constants.UNKNOWN;

import dev.rize.query.code.Code;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Term;
import dev.rize.spi.Kind;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The boolean methods whose meaning is known, as conditions. Null stands for a call that is not understood. */
record Calls(Translator logic, Relations relations, Constants constants) {
    @Nullable
    Condition when(Method method, List<Code> arguments, boolean outcome, RowValues row) {
        boolean isStatic = Modifier.isStatic(method.getModifiers());
        if (method.getName().equals("equals")
                && arguments.size() == 2
                && (isStatic
                        ? method.getDeclaringClass() == Objects.class
                        : method.getParameterTypes()[0] == Object.class)) {
            return relations.equality(arguments.get(0), arguments.get(1), outcome, false, row);
        } else if (!Jdk.declares(method) || arguments.isEmpty() || arguments.size() > 2) {
            return null;
        } else if (arguments.size() == 1) {
            return switch (method.getName()) {
                case "isNull" -> relations.equality(arguments.get(0), new Code.Constant(null), outcome, true, row);
                case "nonNull" -> relations.equality(arguments.get(0), new Code.Constant(null), !outcome, true, row);
                case "isEmpty" -> isEmpty(row.of(arguments.get(0)), outcome);
                default -> null;
            };
        }
        return switch (isStatic ? "" : method.getName()) {
            case "isBefore", "before" -> relations.order(arguments, outcome ? Code.LESS : ~Code.LESS, true, row);
            case "isAfter", "after" -> relations.order(arguments, outcome ? Code.GREATER : ~Code.GREATER, true, row);
            case "isEqual" -> relations.order(arguments, outcome ? Code.EQUAL : ~Code.EQUAL, true, row);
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
                return Equalities.ignoringCase(value, text, outcome);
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
            return constants.valueOf(arguments.get(0)) instanceof Collection<?> values && Jdk.goesByEquals(values)
                    ? Relations.among(value, values, outcome, false, row)
                    : null;
        }
        RowValue collection = row.of(arguments.get(0));
        Object wanted = constants.valueOf(arguments.get(1));
        if (collection == null || !collection.isMany() || wanted == UNKNOWN) {
            return null;
        }
        Shape target = collection.scope().shape();
        if (target != null) {
            boolean byKey = target.javaClass().isInstance(wanted) && row.equalsIsIdentity(collection);
            return !byKey ? null : outcome ? Conditions.equal(collection.path(), wanted) : Conditions.ALWAYS;
        }
        Condition each = Equalities.among(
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
                        && Jdk.declares(method)
                ? row.of(stream.arguments().get(0))
                : null;
        if (collection == null || !collection.isMany() || !(arguments.get(1) instanceof Code.Function test)) {
            return null;
        }
        Condition each = logic.when(test.result(), some == result, row.inside(test, collection));
        return Translator.shallow(
                some ? Conditions.any(collection.path(), each) : Conditions.all(collection.path(), each));
    }

    private static Condition exactly(Condition condition, boolean outcome) {
        return outcome ? condition : Conditions.not(condition);
    }
}
