package dev.rize.spring.query;

import dev.rize.query.Attribute;
import dev.rize.query.StringAttribute;
import java.util.ArrayList;
import java.util.List;
import org.springframework.data.core.PropertyPath;
import org.springframework.data.domain.Sort;

/** Spring's orders as Rize's. */
final class Sorts {
    private Sorts() {}

    static <T> dev.rize.query.Query<T> apply(dev.rize.query.Query<T> query, Sort sort, Class<T> type) {
        return sort.isUnsorted()
                ? query
                : query.orderBy(sort.map(order -> Sorts.<T>step(order, type)).toList());
    }

    private static <T> dev.rize.query.Sort<T> step(Sort.Order order, Class<?> type) {
        PropertyPath property = PropertyPath.from(order.getProperty(), type);
        Attribute<T, ?> value = order.isIgnoreCase() && property.getLeafType() == String.class
                ? new StringAttribute<T>(property.toDotPath()).ignoreCase()
                : new Attribute<>(property.toDotPath());
        dev.rize.query.Sort<T> step = order.isAscending() ? value.asc() : value.desc();
        return switch (order.getNullHandling()) {
            case NATIVE -> step;
            case NULLS_FIRST -> step.nullsFirst();
            case NULLS_LAST -> step.nullsLast();
        };
    }

    /** The exact opposite, for nulls too. */
    static Sort reverse(Sort sort) {
        return Sort.by(sort.map(order -> order.reverse()
                        .with(
                                switch (order.getNullHandling()) {
                                    case NATIVE -> Sort.NullHandling.NATIVE;
                                    case NULLS_FIRST -> Sort.NullHandling.NULLS_LAST;
                                    case NULLS_LAST -> Sort.NullHandling.NULLS_FIRST;
                                }))
                .toList());
    }

    /** Reads sort strings, in which {@code !} reverses and {@code ~} ignores case. */
    static Sort parse(String[] texts) {
        List<Sort.Order> orders = new ArrayList<>();
        for (String text : texts) {
            String name = text.replaceFirst("^[!~]{1,2}", "");
            String marks = text.substring(0, text.length() - name.length());
            Sort.Order order = marks.contains("!") ? Sort.Order.desc(name) : Sort.Order.asc(name);
            orders.add(marks.contains("~") ? order.ignoreCase() : order);
        }
        return Sort.by(orders);
    }
}
