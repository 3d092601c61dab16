package dev.rize.query.lambda;

import dev.rize.encoding.CaseFold;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Term;
import dev.rize.spi.Kind;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java's kinds of equality, as conditions that may be wider. Null stands for one that no condition can follow. */
final class Equalities {
    /** The kinds whose values may be equal when stored, and still differ to {@code equals} or {@code compareTo}. */
    private static final Set<Kind> FINER_IN_JAVA = EnumSet.of(
            Kind.BIG_DECIMAL, Kind.FLOAT, Kind.DOUBLE, Kind.OFFSET_TIME, Kind.OFFSET_DATE_TIME, Kind.ZONED_DATE_TIME);

    private Equalities() {}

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
                                    : Comparisons.classOf(constant) == value.seenAs());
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
}
