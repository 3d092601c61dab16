package dev.rize.document.search;

import dev.rize.encoding.PathKeys;
import dev.rize.encoding.StoredType;
import dev.rize.query.plan.KeyRange;
import dev.rize.query.plan.Operand;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.RowTests;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.Term;
import dev.rize.query.tree.Term.Path;
import dev.rize.spi.ValueType;
import dev.rize.table.schema.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The comparisons of one value of a document with constants, all of which have to hold.
 *
 * @param names the whole path from the top of the document
 * @param type what the value is read as
 */
record Leaf(List<String> names, ValueType<?> type, List<Condition> comparisons) {
    /** The path that a condition compares with constants in a way that an index can follow, or null. */
    static @Nullable Path pathOf(Condition condition) {
        if (condition instanceof Condition.In in) {
            return in.term() instanceof Path path && in.values().stream().noneMatch(Objects::isNull) ? path : null;
        }
        return condition instanceof Condition.Compare compare
                        && compare.left() instanceof Path path
                        && compare.right() instanceof Term.Constant constant
                        && constant.value() != null
                        && compare.operator() != Operator.ENDS_WITH
                        && compare.operator() != Operator.CONTAINS
                ? path
                : null;
    }

    static List<? extends @Nullable Object> constantsOf(Condition comparison) {
        return comparison instanceof Condition.In in
                ? in.values()
                : Collections.singletonList(((Term.Constant) ((Condition.Compare) comparison).right()).value());
    }

    /** The entries of the stored values that pass. */
    List<KeyRange> ranges() {
        var ranges = new PathRanges(PathKeys.of(names), type.kind());
        Object low = null;
        Object high = null;
        for (Condition comparison : comparisons) {
            if (comparison instanceof Condition.In in) {
                in.values().stream()
                        .map(this::stored)
                        .filter(Objects::nonNull)
                        .forEach(value -> ranges.addBetween(value, value));
                return ranges.ranges();
            }
            Operator operator = ((Condition.Compare) comparison).operator();
            Object value = stored(constantsOf(comparison).get(0));
            if (operator == Operator.STARTS_WITH) {
                ranges.addStartingWith(String.valueOf(value));
                return ranges.ranges();
            }
            boolean upper = operator == Operator.LESS || operator == Operator.AT_MOST;
            low = upper ? low : value;
            high = upper ? value : high;
        }
        ranges.addBetween(low, high);
        return ranges.ranges();
    }

    /** Whether a value that the class holds by itself passes. */
    boolean passes(@Nullable Object value) {
        var operand = new Operand.Constant(StoredType.of(type.kind()), OpenValues.as(type, value));
        for (Condition comparison : comparisons) {
            List<@Nullable Object> constants = new ArrayList<>();
            constantsOf(comparison).forEach(constant -> constants.add(stored(constant)));
            RowTest test = comparison instanceof Condition.Compare compare
                    ? RowTests.bound(operand, compare.operator(), constants.get(0))
                    : RowTests.oneOf(operand, constants);
            if (!test.test(Row.NULLS)) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Object stored(@Nullable Object constant) {
        if (constant instanceof Enum<?> member) {
            return member.name();
        } else if (constant instanceof Number || constant instanceof String) {
            return constant;
        }
        return OpenValues.as(type, constant);
    }
}
