package dev.rize.query.plan;

import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.Values;
import dev.rize.query.tree.Order;
import dev.rize.spi.Kind;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One step of an order, bound to a table. */
public record Step(Order order, Operand operand) {
    public boolean descending() {
        return order.descending();
    }

    int compare(@Nullable Object left, @Nullable Object right) {
        if (left == null || right == null) {
            int nullsFirst = Boolean.compare(left != null, right != null);
            return order.nullsLast() ? -nullsFirst : nullsFirst;
        }
        return descending() ? Values.compare(operand.type(), right, left) : Values.compare(operand.type(), left, right);
    }

    /** Appends bytes that sort as {@link #compare} does. */
    void write(KeyWriter key, @Nullable Object value) {
        key.write(Kind.BOOLEAN, (value == null) == order.nullsLast());
        int start = key.size();
        if (value != null) {
            key.write(operand.type(), value).invertFrom(descending() ? start : key.size());
        }
    }

    /** The clause of a plan that sorts by these steps. */
    public static String describe(List<Step> steps, long wanted) {
        var text = new StringJoiner(
                " and ", wanted == Long.MAX_VALUE ? ", sort them by " : ", keep the first " + wanted + " by ", "");
        for (Step step : steps) {
            text.add(step.order.toString());
        }
        return text.toString();
    }
}
