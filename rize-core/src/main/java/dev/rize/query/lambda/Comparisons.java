package dev.rize.query.lambda;

import static dev.rize.query.code.Code.EQUAL;
import static dev.rize.query.code.Code.GREATER;
import static dev.rize.query.code.Code.LESS;
import static dev.rize.query.code.Code.UNORDERED;

import dev.rize.encoding.StoredType;
import dev.rize.encoding.Values;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.Conditions;
import dev.rize.spi.Kind;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Java's ways to order a stored value and a constant, as conditions. Where Java's order differs from that of
 * stored values, the condition is wider. Null stands for a comparison that no condition can follow.
 */
final class Comparisons {
    static final int ORDERED = LESS | EQUAL | GREATER;

    private Comparisons() {}

    /** The operators of primitives. */
    static @Nullable Condition primitive(RowValue value, int outcomes, Number constant) {
        Kind kind = value.kind();
        if (kind == Kind.BOOLEAN) {
            return those(
                    value,
                    List.of(false, true),
                    each -> Primitives.compare(Primitives.number(each), constant),
                    outcomes);
        } else if (Values.isUnordered(constant)) {
            return (outcomes & UNORDERED) != 0 ? Conditions.ALWAYS : Conditions.NEVER;
        } else if (kind == Kind.CHAR) {
            return constant.doubleValue() == (char) constant.intValue()
                    ? ordered(value, outcomes, (char) constant.intValue())
                    : null;
        } else if (kind == null
                || (Math.abs(constant.doubleValue()) >= value.exactBelow() && Double.isFinite(value.exactBelow()))) {
            return null;
        }
        Condition ordered = ordered(value, outcomes, constant);
        boolean withNaN = (outcomes & UNORDERED) != 0 && (kind == Kind.DOUBLE || kind == Kind.FLOAT);
        return withNaN ? Conditions.or(ordered, Conditions.equal(value.path(), Double.NaN)) : ordered;
    }

    /** Two values of the row, if both have the order that they are stored in. */
    static @Nullable Condition pair(RowValue left, int outcomes, RowValue right) {
        if (!isPlain(left) || !isPlain(right) || (left.kind() != right.kind() && !(isWhole(left) && isWhole(right)))) {
            return null;
        }
        int wanted = outcomes & ORDERED;
        if (wanted == 0 || wanted == ORDERED) {
            return wanted == 0 ? Conditions.NEVER : Conditions.ALWAYS;
        }
        var compare = new Condition.Compare(left.path(), operatorOf(wanted), right.path());
        return wanted == (LESS | GREATER) ? Conditions.not(compare) : compare;
    }

    /** The sign of {@code compareTo}. */
    static @Nullable Condition compareTo(RowValue value, int outcomes, Object constant) {
        Kind kind = value.kind();
        if (kind == null
                || classOf(constant) != value.seenAs()
                || Double.isFinite(value.exactBelow())
                || Values.isUnordered(constant)) {
            return null;
        }
        return switch (kind) {
            case ENUM ->
                those(
                        value,
                        List.of(value.seenAs().getEnumConstants()),
                        each -> Primitives.outcomeOf(ordinal(each) - ordinal(constant)),
                        outcomes);
            case STRING ->
                isEquality(outcomes) || ((String) constant).chars().allMatch(unit -> unit < Character.MIN_SURROGATE)
                        ? ordered(value, outcomes, constant)
                        : null;
            case BYTES -> null; // Arrays.compare takes bytes as signed
            case UUID -> isEquality(outcomes) ? ordered(value, outcomes, constant) : null;
            case FLOAT, DOUBLE ->
                primitive(value, outcomes | EQUAL | ((outcomes & GREATER) != 0 ? UNORDERED : 0), (Number) constant);
            case OFFSET_TIME, OFFSET_DATE_TIME, ZONED_DATE_TIME -> ordered(value, outcomes | EQUAL, constant);
            case CHAR -> primitive(value, outcomes, Primitives.number(constant));
            case ZONE_OFFSET -> ordered(value, Primitives.mirrored(outcomes), constant);
            default -> ordered(value, outcomes, constant);
        };
    }

    /** {@code isBefore}, {@code isAfter} and {@code isEqual}, which go by the time line as stored values do. */
    static @Nullable Condition inTime(RowValue value, int outcomes, Object constant) {
        return value.kind() != null && constant.getClass() == value.seenAs()
                ? ordered(value, outcomes, constant)
                : null;
    }

    private static Condition ordered(RowValue value, int outcomes, Object constant) {
        int wanted = outcomes & ORDERED;
        if (wanted == 0 || wanted == ORDERED) {
            return wanted == 0 ? Conditions.NEVER : Conditions.ALWAYS;
        } else if (isEquality(wanted)) {
            Condition equal = Conditions.equal(value.path(), constant);
            return wanted == EQUAL ? equal : Conditions.not(equal);
        }
        return Conditions.compare(value.path(), operatorOf(wanted), constant);
    }

    private static Operator operatorOf(int outcomes) {
        return switch (outcomes) {
            case LESS -> Operator.LESS;
            case LESS | EQUAL -> Operator.AT_MOST;
            case GREATER -> Operator.GREATER;
            case GREATER | EQUAL -> Operator.AT_LEAST;
            default -> Operator.EQUAL;
        };
    }

    /** Those of a type's few values that compare with one of the outcomes. */
    private static Condition those(RowValue value, List<?> all, Function<Object, Integer> outcomeOf, int outcomes) {
        return new Condition.In(
                value.path(),
                all.stream()
                        .filter(each -> (outcomeOf.apply(each) & outcomes) != 0)
                        .toList());
    }

    private static boolean isEquality(int outcomes) {
        return (outcomes & ORDERED) == EQUAL || (outcomes & ORDERED) == (LESS | GREATER);
    }

    private static boolean isWhole(RowValue value) {
        Kind kind = value.kind();
        return kind != null && StoredType.of(kind).isWhole();
    }

    private static boolean isPlain(RowValue value) {
        Kind kind = value.kind();
        return Double.isInfinite(value.exactBelow())
                && (isWhole(value)
                        || kind == Kind.BIG_DECIMAL
                        || kind == Kind.LOCAL_DATE
                        || kind == Kind.LOCAL_DATE_TIME
                        || kind == Kind.INSTANT
                        || kind == Kind.CHAR);
    }

    static Class<?> classOf(Object constant) {
        return constant instanceof Enum<?> member ? member.getDeclaringClass() : constant.getClass();
    }

    @SuppressWarnings("EnumOrdinal") // it is what compareTo goes by
    private static int ordinal(Object constant) {
        return ((Enum<?>) constant).ordinal();
    }
}
