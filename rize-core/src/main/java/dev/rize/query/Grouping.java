package dev.rize.query;

import dev.rize.query.run.Source;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Order;
import dev.rize.query.tree.Output;
import dev.rize.query.tree.Page;
import dev.rize.query.tree.Request;
import dev.rize.query.tree.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a query in groups. It is immutable, and groups come in the order of their keys unless another is given.
 *
 * <pre>{@code
 * List<Sales> best = shop.orders
 *         .groupBy(Order_.customerName)
 *         .having(Order_.total.sum().gt(1000))
 *         .orderBy(Order_.total.sum().desc())
 *         .select(Order_.customerName, Order_.total.sum(), Sales::new)
 *         .toList();
 * }</pre>
 *
 * @param <T> the entity class
 */
public final class Grouping<T> extends Selectable<T> {
    private final Source<T> source;
    private final Request request;
    private final Output.Groups groups;

    Grouping(Source<T> source, Request request, Output.Groups groups) {
        this.source = source;
        this.request = request;
        this.groups = groups;
    }

    /** Keeps the groups whose keys and aggregates also match this filter. */
    public Grouping<T> having(Filter<T> filter) {
        return new Grouping<>(
                source,
                request,
                new Output.Groups(
                        groups.keys(),
                        Conditions.and(groups.having(), TreeFilter.conditionOf(filter)),
                        groups.order()));
    }

    /** Sorts the groups by keys and aggregates. It replaces any earlier order. */
    @SafeVarargs
    public final Grouping<T> orderBy(Sort<T> first, Sort<T>... more) {
        List<Order> order = new ArrayList<>(List.of(first.order));
        for (Sort<T> sort : more) {
            order.add(sort.order);
        }
        return new Grouping<>(source, request, new Output.Groups(groups.keys(), groups.having(), order));
    }

    @Override
    <R> Projection<R> project(List<Term> terms, Function<@Nullable Object[], R> maker) {
        return new Projection<>(source, request, new Output(terms, groups, false, Page.ALL), maker);
    }
}
