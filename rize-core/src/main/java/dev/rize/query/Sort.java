package dev.rize.query;

import dev.rize.query.tree.Order;
import java.util.ArrayList;
import java.util.List;

/**
 * One step of an order, made by {@link Attribute#asc} or {@link Attribute#desc}. Immutable.
 *
 * @param <T> the entity class
 */
public final class Sort<T> {
    final Order order;

    Sort(Order order) {
        this.order = order;
    }

    /** The same, with nulls before all values. */
    public Sort<T> nullsFirst() {
        return new Sort<>(new Order(order.term(), order.descending(), false));
    }

    /** The same, with nulls after all values. */
    public Sort<T> nullsLast() {
        return new Sort<>(new Order(order.term(), order.descending(), true));
    }

    static List<Order> steps(List<? extends Sort<?>> sorts) {
        List<Order> steps = new ArrayList<>(sorts.size());
        for (Sort<?> sort : sorts) {
            steps.add(sort.order);
        }
        return steps;
    }

    @Override
    public String toString() {
        return order.toString();
    }
}
