package dev.rize.query.lambda;

import static dev.rize.spi.Code.EQUAL;
import static dev.rize.spi.Code.GREATER;
import static dev.rize.spi.Code.LESS;
import static dev.rize.spi.Code.UNORDERED;

import dev.rize.encoding.CaseFold;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Values;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Term;
import dev.rize.spi.Kind;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Java's ways to compare a stored value with a constant, as conditions. Where Java's order or equality differs from that
 * of stored values, the condition is wider. Null stands for a comparison that no condition can follow.
 */
final class Comparisons {
    static final int ORDERED = LESS | EQUAL | GREATER;

    /** The kinds whose values may be equal when stored, and still differ to {@code equals} or {@code compareTo}. */
    private static final Set<Kind> FINER_IN_JAVA = EnumSet.of(
            Kind.BIG_DECIMAL, Kind.FLOAT, Kind.DOUBLE, Kind.OFFSET_TIME, Kind.OFFSET_DATE_TIME, Kind.ZONED_DATE_TIME);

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

    /**
     * Whether the value is among some constants, or is not.
     *
     * @param identity whether it is {@code ==} that tells, and not {@code equals}
     */
    static @Nullable Condition among(RowValue value, Collection<?> constants, boolean outcome, boolean identity) {
        Kind kind = value.kind();
        boolean exact = true;
        for (Object constant : constants) {
            if (constant == null) {
                continue;
            }
            Shape target = value.scope().shape();
            boolean fits = value.isReference()
                    ? target != null && target.javaClass().isInstance(constant)
                    : kind != null
                            && kind != Kind.BYTES
                            && (kind == Kind.ZONE_ID
                                    ? constant instanceof ZoneId
                                    : classOf(constant) == value.seenAs());
            if (!fits
                    || Double.isFinite(value.exactBelow())
                    || (kind == Kind.CHAR && !(constant instanceof Character))) {
                return null;
            }
            exact &= kind == Kind.ENUM || (kind != null && !identity && !FINER_IN_JAVA.contains(kind));
        }
        if (value.member() == null && value.scope().shape() != null) {
            return null;
        }
        if (value.member() instanceof Member.Link link && link.isMany()) {
            return outcome ? Conditions.NEVER : Conditions.ALWAYS;
        }
        var in = new Condition.In(value.path(), new ArrayList<>(constants));
        boolean showsZero = value.member() instanceof Member.Value field
                && field.zeroIsNone()
                && constants.stream().anyMatch(Objects::isNull);
        return outcome ? in : exact && !showsZero ? Conditions.not(in) : Conditions.ALWAYS;
    }

    /** A newer JDK knows more letters than the stored rule, and text with one of those cannot be narrowed. */
    static @Nullable Condition ignoringCase(RowValue value, String constant, boolean outcome) {
        boolean sameRule = constant.codePoints()
                .allMatch(point -> CaseFold.of(Character.toUpperCase(point)) == CaseFold.of(point)
                        && CaseFold.of(Character.toLowerCase(point)) == CaseFold.of(point)
                        && !Character.isSurrogate((char) Math.min(point, 0xFFFF)));
        Condition equal = Conditions.equal(new Term.Folded(value.path()), constant);
        return !sameRule ? null : outcome ? equal : Conditions.not(equal);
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

    private static Class<?> classOf(Object constant) {
        return constant instanceof Enum<?> member ? member.getDeclaringClass() : constant.getClass();
    }

    @SuppressWarnings("EnumOrdinal") // it is what compareTo goes by
    private static int ordinal(Object constant) {
        return ((Enum<?>) constant).ordinal();
    }
}
