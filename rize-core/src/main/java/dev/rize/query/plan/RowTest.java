package dev.rize.query.plan;

import dev.rize.encoding.Nearest;
import dev.rize.encoding.Values;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.Regex;
import dev.rize.table.schema.IndexPart;
import dev.rize.table.schema.Row;
import dev.rize.table.schema.StoredRow;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A filter bound to a table. Its values have the types of their operands; {@link RowTests} sees to it. */
public sealed interface RowTest {
    boolean test(Row row);

    /** Whether a part of an index can narrow it. One that ignores case narrows an exact value or prefix too, to that in any case. */
    default boolean bearsOn(IndexPart part) {
        if (this instanceof OneOf among) {
            return part.folded() ? among.operand.liesAt(part) : among.operand.isHeldBy(part);
        } else if (this instanceof Compared compared) {
            return switch (compared.operator) {
                case ENDS_WITH, CONTAINS -> false;
                case STARTS_WITH -> part.folded() ? compared.operand.liesAt(part) : compared.operand.isHeldBy(part);
                default -> compared.operand.isHeldBy(part);
            };
        }
        return this instanceof Not not
                && not.operand instanceof OneOf among
                && among.values.size() == 1
                && among.values.get(0) == null
                && among.operand.liesAt(part);
    }

    /**
     * Equal to one of the values, which are sorted and distinct.
     *
     * @param text if a column is compared with one string, its bytes in a row
     */
    @SuppressWarnings("ArrayRecordComponent")
    record OneOf(Operand operand, List<@Nullable Object> values, byte @Nullable [] text) implements RowTest {
        @Override
        public boolean test(Row row) {
            if (text != null && row instanceof StoredRow stored) {
                return stored.hasText(
                        ((Operand.Stored) operand).place().column(),
                        (String) Objects.requireNonNull(values.get(0)),
                        text);
            }
            Object value = operand.value(row);
            int low = 0;
            int high = values.size() - 1;
            while (low <= high) {
                int middle = (low + high) >>> 1;
                int order = Values.compare(operand.type(), value, values.get(middle));
                if (order == 0) {
                    return true;
                }
                if (order > 0) {
                    low = middle + 1;
                } else {
                    high = middle - 1;
                }
            }
            return false;
        }
    }

    /** Compared with a value that is neither null nor NaN. */
    record Compared(Operand operand, Operator operator, Object value) implements RowTest {
        @Override
        public boolean test(Row row) {
            Object stored = operand.value(row);
            if (stored == null || Values.isUnordered(stored)) {
                return false;
            }
            return switch (operator) {
                case STARTS_WITH -> ((String) stored).startsWith((String) value);
                case ENDS_WITH -> ((String) stored).endsWith((String) value);
                case CONTAINS -> ((String) stored).contains((String) value);
                default -> holds(operator, Values.compare(operand.type(), stored, value));
            };
        }
    }

    /** Two operands of types that compare with each other. */
    record Pair(Operand left, Operator operator, Operand right) implements RowTest {
        @Override
        public boolean test(Row row) {
            Object a = left.value(row);
            Object b = right.value(row);
            if (a == null || b == null || Values.isUnordered(a) || Values.isUnordered(b)) {
                return operator == Operator.EQUAL
                        && (a == null) == (b == null)
                        && Values.isUnordered(a)
                        && Values.isUnordered(b);
            }
            if (!(b instanceof Number number)) {
                return holds(operator, Values.compare(left.type(), a, b));
            }
            Nearest nearest = Nearest.to(number, left.type());
            int order = nearest.value() == null ? 0 : Values.compare(left.type(), a, nearest.value());
            return holds(operator, order == 0 ? -nearest.side() : order);
        }
    }

    /** Text that a regular expression matches. */
    record Matches(Operand operand, Regex regex) implements RowTest {
        @Override
        public boolean test(Row row) {
            return operand.value(row) instanceof String text && regex.test(text);
        }
    }

    /** Some element of a collection in the row passes a test, as the only column of a row of its own. */
    record AnyElement(Operand collection, RowTest element) implements RowTest {
        @Override
        public boolean test(Row row) {
            for (Object value : collection.value(row) instanceof List<?> all ? all : List.of()) {
                if (element.test(column -> value)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Some row at the other end of a join passes a test. */
    record Related(Join join, RowTest there) implements RowTest {
        @Override
        public boolean test(Row row) {
            return join.any(row, there);
        }
    }

    /** Later, in an order that leaves no ties, than a row with these values. */
    record After(List<Step> order, List<@Nullable Object> values) implements RowTest {
        @Override
        public boolean test(Row row) {
            int result = 0;
            for (int i = 0; i < order.size() && result == 0; i++) {
                result = order.get(i).compare(order.get(i).operand().value(row), values.get(i));
            }
            return result > 0;
        }
    }

    /** A test that a data model has found covers for, any one of which holds all the rows that pass. */
    record Covered(RowTest operand, List<Cover> covers) implements RowTest {
        @Override
        public boolean test(Row row) {
            return operand.test(row);
        }
    }

    /** The exact complement. */
    record Not(RowTest operand) implements RowTest {
        @Override
        public boolean test(Row row) {
            return !operand.test(row);
        }
    }

    /** All of the operands if {@code all}, or else at least one. */
    record Junction(boolean all, List<RowTest> operands) implements RowTest {
        @Override
        public boolean test(Row row) {
            for (int i = 0; i < operands.size(); i++) {
                if (operands.get(i).test(row) != all) {
                    return !all;
                }
            }
            return all;
        }
    }

    private static boolean holds(Operator operator, int order) {
        return switch (operator) {
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            case AT_LEAST -> order >= 0;
            default -> order == 0;
        };
    }
}
