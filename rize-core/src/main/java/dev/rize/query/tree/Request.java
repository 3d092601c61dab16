package dev.rize.query.tree;

import dev.rize.error.QueryException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Which rows a query asks for, and how.
 *
 * @param lambdas conditions in Java, all of which must hold too
 * @param after none, or the values that the last row of the page before has for the order and then for the key
 */
public record Request(
        Condition condition,
        List<Predicate<?>> lambdas,
        List<Order> order,
        List<Term> after,
        Page page,
        Loading loading,
        boolean refusesScans) {
    /** How results become objects. */
    public record Loading(List<Term.Path> includes, boolean tracked) {
        public static final Loading DEFAULT = new Loading(List.of(), true);

        public Loading including(Term.Path path) {
            return new Loading(with(includes, path), tracked);
        }
    }

    public static Request all(boolean refusesScans) {
        return new Request(Conditions.ALWAYS, List.of(), List.of(), List.of(), Page.ALL, Loading.DEFAULT, refusesScans);
    }

    public Request where(Condition more) {
        checkNotPaged("where");
        return new Request(Conditions.and(condition, more), lambdas, order, after, page, loading, refusesScans);
    }

    public Request where(Predicate<?> lambda) {
        checkNotPaged("where");
        return new Request(condition, with(lambdas, lambda), order, after, page, loading, refusesScans);
    }

    public Request orderBy(List<Order> steps) {
        checkNotPaged("orderBy");
        if (!after.isEmpty()) {
            throw new QueryException(
                    "orderBy comes after after(...), whose position is one in the earlier order. Call orderBy first.");
        }
        return new Request(condition, lambdas, steps, after, page, loading, refusesScans);
    }

    public Request startingAfter(List<Term> position) {
        checkNotPaged("after");
        return new Request(condition, lambdas, order, position, page, loading, refusesScans);
    }

    public Request on(Page other) {
        return new Request(condition, lambdas, order, after, other, loading, refusesScans);
    }

    public Request loading(Loading other) {
        return new Request(condition, lambdas, order, after, page, other, refusesScans);
    }

    public Request refusingScans(boolean refuse) {
        return new Request(condition, lambdas, order, after, page, loading, refuse);
    }

    private void checkNotPaged(String step) {
        if (!page.isAll()) {
            throw new QueryException(step + " comes after skip or limit, so it could mean the page or the whole table."
                    + " Call it before them, or work on the page with stream().");
        }
    }

    private static <E> List<E> with(List<E> list, E element) {
        List<E> longer = new ArrayList<>(list.size() + 1);
        longer.addAll(list);
        longer.add(element);
        return longer;
    }
}
