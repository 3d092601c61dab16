package dev.rize.query.plan;

import dev.rize.encoding.CaseFold;
import dev.rize.encoding.Nearest;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueWriter;
import dev.rize.encoding.Values;
import dev.rize.query.plan.RowTest.Junction;
import dev.rize.query.plan.RowTest.Not;
import dev.rize.query.plan.RowTest.OneOf;
import dev.rize.query.plan.RowTest.Related;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.Regex;
import dev.rize.table.schema.IndexPart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes tests from stored values and from numbers of any type, in the forms that the planner looks for. A test of a
 * value in another table becomes a test of that table's rows.
 */
public final class RowTests {
    /** True of every row. */
    public static final RowTest ALWAYS = new Junction(true, List.of());

    /** True of no row. */
    public static final RowTest NEVER = new Junction(false, List.of());

    private RowTests() {}

    public static RowTest oneOf(Operand operand, List<? extends @Nullable Object> values) {
        if (operand instanceof Operand.Joined joined) {
            return across(
                    joined.join(),
                    oneOf(joined.there(), values),
                    values.stream().anyMatch(Objects::isNull));
        }
        List<@Nullable Object> exact = new ArrayList<>(values.size());
        for (Object value : values) {
            Nearest nearest = value instanceof Number number ? Nearest.to(number, operand.type()) : null;
            if (nearest == null || nearest.isExact()) {
                exact.add(nearest == null ? inCaseOf(operand, value) : nearest.value());
            }
        }
        if (operand instanceof Operand.OrZero primitive) {
            if (exact.contains(0L)) {
                exact.add(null);
            }
            return oneOf(primitive.key(), exact);
        }
        return exactly(operand, exact);
    }

    public static RowTest equalTo(Operand operand, @Nullable Object value) {
        return oneOf(operand, Collections.singletonList(value));
    }

    public static RowTest bound(Operand operand, Operator operator, @Nullable Object value) {
        if (value == null || Values.isUnordered(value)) {
            return NEVER;
        } else if (operand instanceof Operand.Joined joined) {
            return across(joined.join(), bound(joined.there(), operator, value), false);
        } else if (operand instanceof Operand.OrZero primitive) {
            RowTest test = bound(primitive.key(), operator, value);
            return test.test(column -> 0L) ? join(false, List.of(test, equalTo(primitive.key(), null))) : test;
        }
        if (!(value instanceof Number number)) {
            return new RowTest.Compared(operand, operator, Objects.requireNonNull(inCaseOf(operand, value)));
        }
        Nearest nearest = Nearest.to(number, operand.type());
        boolean upper = operator == Operator.LESS || operator == Operator.AT_MOST;
        if (nearest.value() == null) {
            boolean everyValue = upper == nearest.side() > 0;
            return everyValue ? not(equalTo(operand, null)) : NEVER;
        }
        Operator adjusted = operator;
        if (nearest.side() > 0) {
            adjusted = upper ? Operator.AT_MOST : Operator.GREATER;
        } else if (nearest.side() < 0) {
            adjusted = upper ? Operator.LESS : Operator.AT_LEAST;
        }
        return new RowTest.Compared(operand, adjusted, nearest.value());
    }

    public static RowTest matches(Operand operand, Regex regex) {
        return operand instanceof Operand.Joined joined
                ? across(joined.join(), matches(joined.there(), regex), false)
                : new RowTest.Matches(operand, regex);
    }

    public static RowTest anyElement(Operand collection, RowTest element) {
        return collection instanceof Operand.Joined joined
                ? across(joined.join(), anyElement(joined.there(), element), false)
                : new RowTest.AnyElement(collection, element);
    }

    /** A test of the row that this one refers to, with the outcome that it has where there is no such row. */
    public static RowTest across(Join join, RowTest there, boolean ifAbsent) {
        return ifAbsent ? new Not(new Related(join, not(there))) : new Related(join, there);
    }

    public static RowTest not(RowTest test) {
        return test instanceof Not not ? not.operand() : new Not(test);
    }

    /** All of the tests if {@code all}, or else at least one. Tests of other tables go last, as they cost most. */
    public static RowTest join(boolean all, List<RowTest> tests) {
        List<RowTest> own = new ArrayList<>(tests.size());
        Map<Join, List<RowTest>> related = new LinkedHashMap<>();
        for (RowTest test : tests) {
            for (RowTest part :
                    test instanceof Junction junction && junction.all() == all ? junction.operands() : List.of(test)) {
                if (part instanceof Related other && other.join().single) {
                    related.computeIfAbsent(other.join(), join -> new ArrayList<>())
                            .add(other.there());
                } else {
                    own.add(part);
                }
            }
        }
        List<RowTest> operands = all ? own : withValuesMerged(own);
        for (Map.Entry<Join, List<RowTest>> other : related.entrySet()) {
            operands.add(new Related(other.getKey(), join(all, other.getValue())));
        }
        return operands.size() == 1 ? operands.get(0) : new Junction(all, operands);
    }

    /** The tests that all have to pass. */
    static List<RowTest> conjuncts(RowTest test) {
        return test instanceof Junction junction && junction.all() ? junction.operands() : List.of(test);
    }

    /** The tests of the row, or for a part that holds elements, those that one and the same element has to pass. */
    static List<RowTest> on(IndexPart part, List<RowTest> tests) {
        if (part.element() == null) {
            return tests;
        }
        for (RowTest test : tests) {
            if (test instanceof RowTest.AnyElement any
                    && any.collection() instanceof Operand.Stored stored
                    && stored.place().isSame(part.place())
                    && conjuncts(any.element()).stream().anyMatch(inner -> inner.bearsOn(part))) {
                return conjuncts(any.element());
            }
        }
        return List.of();
    }

    /** Alternatives for one column become one list, which is one look-up. */
    private static List<RowTest> withValuesMerged(List<RowTest> alternatives) {
        List<RowTest> merged = new ArrayList<>();
        Map<Integer, OneOf> byColumn = new LinkedHashMap<>();
        for (RowTest test : alternatives) {
            if (test instanceof OneOf values
                    && values.operand() instanceof Operand.Stored stored
                    && stored.place().path().length == 0) {
                byColumn.computeIfAbsent(stored.place().column(), column -> new OneOf(stored, new ArrayList<>(), null))
                        .values()
                        .addAll(values.values());
            } else {
                merged.add(test);
            }
        }
        byColumn.values().forEach(values -> merged.add(exactly(values.operand(), values.values())));
        return merged;
    }

    private static @Nullable Object inCaseOf(Operand operand, @Nullable Object value) {
        return operand instanceof Operand.Folded && value instanceof String text ? CaseFold.of(text) : value;
    }

    private static RowTest exactly(Operand operand, List<@Nullable Object> values) {
        if (values.size() == 1
                && values.get(0) instanceof String text
                && operand instanceof Operand.Stored stored
                && stored.place().path().length == 0) {
            var encoded = new ValueWriter();
            encoded.writeString(text);
            return new OneOf(operand, values, encoded.toArray());
        }
        return new OneOf(operand, values.size() > 1 ? sortedAndDistinct(operand.type(), values) : values, null);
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
