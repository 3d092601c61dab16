package dev.rize.query.plan;

import dev.rize.encoding.StoredType;
import dev.rize.encoding.Values;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes tests from stored values, and from numbers of any type. */
public final class RowTests {
    private RowTests() {}

    public static RowTest oneOf(Table table, int column, List<@Nullable Object> values) {
        StoredType type = table.type(column);
        List<@Nullable Object> exact = new ArrayList<>(values.size());
        for (Object value : values) {
            if (value instanceof Number number) {
                Nearest nearest = Nearest.to(number, type);
                if (nearest.isExact()) {
                    exact.add(nearest.value());
                }
            } else {
                exact.add(value);
            }
        }
        return new RowTest.OneOf(column, type, exact.size() > 1 ? sortedAndDistinct(type, exact) : exact);
    }

    public static RowTest bound(Table table, int column, Operator operator, @Nullable Object value) {
        if (value == null || Values.isUnordered(value)) {
            return RowTest.NEVER;
        }
        StoredType type = table.type(column);
        if (!(value instanceof Number number)) {
            return new RowTest.Bound(column, type, operator, value);
        }
        Nearest nearest = Nearest.to(number, type);
        boolean upper = operator == Operator.LESS || operator == Operator.AT_MOST;
        if (nearest.value() == null) {
            boolean everyValue = upper == nearest.side() > 0;
            return everyValue ? new RowTest.Not(isNull(table, column)) : RowTest.NEVER;
        }
        Operator adjusted = operator;
        if (nearest.side() > 0) {
            adjusted = upper ? Operator.AT_MOST : Operator.GREATER;
        } else if (nearest.side() < 0) {
            adjusted = upper ? Operator.LESS : Operator.AT_LEAST;
        }
        return new RowTest.Bound(column, type, adjusted, nearest.value());
    }

    public static RowTest isNull(Table table, int column) {
        return equalTo(table, column, null);
    }

    /** Equal to a value that already has the column's type. */
    public static RowTest equalTo(Table table, int column, @Nullable Object value) {
        return new RowTest.OneOf(column, table.type(column), Collections.singletonList(value));
    }

    private static List<@Nullable Object> sortedAndDistinct(StoredType type, List<@Nullable Object> values) {
        values.sort((a, b) -> Values.compare(type, a, b));
        List<@Nullable Object> distinct = new ArrayList<>(values.size());
        for (Object value : values) {
            if (distinct.isEmpty() || Values.compare(type, distinct.get(distinct.size() - 1), value) != 0) {
                distinct.add(value);
            }
        }
        return distinct;
    }
}
