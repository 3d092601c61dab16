package dev.rize.query.run;

import dev.rize.query.plan.Operand;
import dev.rize.query.shape.Arguments;
import dev.rize.spi.ValueType;
import dev.rize.table.schema.Row;
import org.jspecify.annotations.Nullable;

/** An operand, and the type in which the application sees its values. */
public record Bound(Operand operand, ValueType<?> type) {
    /** The stored form of a value to compare it with. */
    @Nullable
    Object argument(Object name, @Nullable Object value) {
        return Arguments.toCompare(name, type, operand.type(), value);
    }

    /** Its value in a row, as the application holds it. */
    @Nullable
    Object result(Row row) {
        return Arguments.fromColumn(type, operand.type(), operand.value(row));
    }

    /** The operand as it is stored, where a primitive foreign key may be none. */
    Operand stored() {
        return operand instanceof Operand.OrZero key ? key.key() : operand;
    }

    static Bound of(Operand operand, Class<?> javaType) {
        return new Bound(operand, ValueType.of(operand.type().kind(), javaType));
    }
}
