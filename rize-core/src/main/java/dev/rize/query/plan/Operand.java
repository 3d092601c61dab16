package dev.rize.query.plan;

import dev.rize.encoding.CaseFold;
import dev.rize.encoding.Nearest;
import dev.rize.encoding.StoredType;
import dev.rize.spi.Kind;
import dev.rize.table.schema.IndexPart;
import dev.rize.table.schema.Place;
import dev.rize.table.schema.Row;
import dev.rize.table.schema.Table;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A term bound to the columns of a table. Its values are stored values of its type. */
public sealed interface Operand {
    StoredType type();

    @Nullable
    Object value(Row row);

    /** The column that it is, if that holds whole numbers, or else {@link Table#NONE}. */
    default int wholeColumn() {
        return this instanceof Stored stored && stored.isColumn(stored.place.column()) && stored.type.isWhole()
                ? stored.place.column()
                : Table.NONE;
    }

    /** Whether it is exactly what a part of an index holds, of the row or else of an element. */
    default boolean isHeldBy(IndexPart part) {
        return (this instanceof Folded) == part.folded() && liesAt(part);
    }

    /** The same, whatever the letter case of either. */
    default boolean liesAt(IndexPart part) {
        Operand plain = this instanceof Folded folded ? folded.text : this;
        return plain instanceof Stored stored
                && stored.place.isSame(part.element() == null ? part.place() : part.element());
    }

    /** What lies at a place in the row. */
    record Stored(Place place, @Override StoredType type) implements Operand {
        public Stored(Table table, int column) {
            this(new Place(column), table.type(column));
        }

        @Override
        public @Nullable Object value(Row row) {
            return place.within(row.value(place.column()));
        }

        boolean isColumn(int column) {
            return place.column() == column && place.path().length == 0;
        }
    }

    /** A primitive foreign key as its field shows it. */
    record OrZero(Operand key) implements Operand {
        @Override
        public StoredType type() {
            return key.type();
        }

        @Override
        public Object value(Row row) {
            Object value = key.value(row);
            return value == null ? type().zero() : value;
        }
    }

    /** Text without its letter case. */
    record Folded(Operand text) implements Operand {
        @Override
        public StoredType type() {
            return text.type();
        }

        @Override
        public @Nullable Object value(Row row) {
            return text.value(row) instanceof String value ? CaseFold.of(value) : null;
        }
    }

    /** A value of the row that this one refers to, or null if there is none. */
    record Joined(Join join, Operand there) implements Operand {
        @Override
        public StoredType type() {
            return there.type();
        }

        @Override
        public @Nullable Object value(Row row) {
            Row target = join.first(row);
            return target == null ? null : there.value(target);
        }
    }

    /** What a data model works out from a row in its own way. */
    record Computed(@Override StoredType type, Function<Row, @Nullable Object> reader) implements Operand {
        @Override
        public @Nullable Object value(Row row) {
            return reader.apply(row);
        }
    }

    /** The same for every row. */
    record Constant(@Override StoredType type, @Nullable Object constant) implements Operand {
        @Override
        public @Nullable Object value(Row row) {
            return constant;
        }
    }

    /** An exact sum, difference or product. */
    record Arithmetic(Operand left, char operator, Operand right) implements Operand {
        private static final StoredType DECIMAL = StoredType.of(Kind.BIG_DECIMAL);

        @Override
        public StoredType type() {
            return DECIMAL;
        }

        @Override
        public @Nullable Object value(Row row) {
            BigDecimal a = decimal(left.value(row));
            BigDecimal b = decimal(right.value(row));
            if (a == null || b == null) {
                return null;
            }
            return switch (operator) {
                case '+' -> a.add(b);
                case '-' -> a.subtract(b);
                default -> a.multiply(b);
            };
        }

        private static @Nullable BigDecimal decimal(@Nullable Object value) {
            return value == null
                    ? null
                    : (BigDecimal) Nearest.to((Number) value, DECIMAL).value();
        }
    }
}
