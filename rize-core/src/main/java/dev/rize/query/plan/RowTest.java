package dev.rize.query.plan;

import dev.rize.encoding.StoredType;
import dev.rize.encoding.Values;
import dev.rize.query.tree.Condition.Operator;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A filter bound to the columns of a table. Its values have the types of those columns; {@link RowTests} sees to it. */
public sealed interface RowTest {
    /** True of every row. */
    RowTest ALWAYS = new Junction(true, List.of());

    /** True of no row. */
    RowTest NEVER = new Junction(false, List.of());

    boolean test(@Nullable Object[] row);

    /** Marks the columns that the test reads. */
    void markColumns(boolean[] columns);

    /** Equal to one of the values, which are sorted and distinct. */
    record OneOf(int column, StoredType type, List<@Nullable Object> values) implements RowTest {
        @Override
        public boolean test(@Nullable Object[] row) {
            return Collections.binarySearch(values, row[column], (a, b) -> Values.compare(type, a, b)) >= 0;
        }

        @Override
        public void markColumns(boolean[] columns) {
            columns[column] = true;
        }
    }

    /** On one side of a value that is neither null nor NaN. */
    record Bound(int column, StoredType type, Operator operator, Object value) implements RowTest {
        @Override
        public boolean test(@Nullable Object[] row) {
            Object stored = row[column];
            if (stored == null || Values.isUnordered(stored)) {
                return false;
            }
            return switch (operator) {
                case LESS -> Values.compare(type, stored, value) < 0;
                case AT_MOST -> Values.compare(type, stored, value) <= 0;
                case GREATER -> Values.compare(type, stored, value) > 0;
                case AT_LEAST -> Values.compare(type, stored, value) >= 0;
                case STARTS_WITH -> ((String) stored).startsWith((String) value);
            };
        }

        @Override
        public void markColumns(boolean[] columns) {
            columns[column] = true;
        }
    }

    /** The exact complement. */
    record Not(RowTest operand) implements RowTest {
        @Override
        public boolean test(@Nullable Object[] row) {
            return !operand.test(row);
        }

        @Override
        public void markColumns(boolean[] columns) {
            operand.markColumns(columns);
        }
    }

    /** All of the operands if {@code all}, or else at least one. */
    record Junction(boolean all, List<RowTest> operands) implements RowTest {
        @Override
        public boolean test(@Nullable Object[] row) {
            for (RowTest operand : operands) {
                if (operand.test(row) != all) {
                    return !all;
                }
            }
            return all;
        }

        @Override
        public void markColumns(boolean[] columns) {
            for (RowTest operand : operands) {
                operand.markColumns(columns);
            }
        }
    }
}
