package dev.rize.query.lambda;

import dev.rize.encoding.StoredType;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.tree.Term.Path;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of code that is a stored value of the row, or a navigation, or the row itself.
 *
 * @param member null for the row or element itself
 * @param scope the value's own type or shape; for a collection, that of its elements
 * @param seenAs the class that the code sees, which a cast may have widened
 * @param exactBelow the magnitude from which a cast on the way may have rounded it
 */
record RowValue(Path path, @Nullable Member member, Scope scope, Class<?> seenAs, double exactBelow) {
    static RowValue of(Path path, @Nullable Member member, Scope scope) {
        ValueType<?> type = scope.type();
        return new RowValue(
                path, member, scope, type == null ? Object.class : type.javaType(), Double.POSITIVE_INFINITY);
    }

    boolean isMany() {
        return member != null && member.isMany();
    }

    /** Whether it is a reference, which a condition can compare with entities. */
    boolean isReference() {
        return member instanceof Member.Link link && !link.isMany();
    }

    /** The kind of a single value that is stored as the code sees it, or else null. */
    @Nullable
    Kind kind() {
        ValueType<?> type = scope.type();
        return type == null || isMany() || type.converter() != null || !StoredType.isSingle(type.kind())
                ? null
                : type.kind();
    }

    /** The same value in another primitive type, or null if that may not keep its order. */
    @Nullable
    RowValue castTo(Class<?> primitive) {
        Class<?> box = Primitives.boxOf(primitive);
        if (kind() == null || rank(seenAs) < 0 || rank(box) < 0) {
            return box == seenAs && kind() != null ? this : null;
        }
        if (rank(box) < rank(seenAs)
                || (seenAs == Character.class && rank(box) < rank(Integer.class) && box != seenAs)
                || (box == Character.class && box != seenAs)) {
            return null;
        }
        boolean whole = seenAs != Float.class && seenAs != Double.class;
        double limit = !whole ? exactBelow : box == Float.class ? 0x1p24 : box == Double.class ? 0x1p53 : exactBelow;
        return new RowValue(path, member, scope, box, Math.min(exactBelow, limit));
    }

    private static int rank(Class<?> box) {
        return List.of(Byte.class, Short.class, Character.class, Integer.class, Long.class, Float.class, Double.class)
                .indexOf(box);
    }
}
