package dev.rize.query;

import dev.rize.error.QueryException;
import dev.rize.query.run.BulkWrite;
import dev.rize.query.run.Execution;
import dev.rize.query.run.Source;
import dev.rize.query.shape.Scope;
import dev.rize.query.text.FilterParser;
import dev.rize.query.text.SortParser;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Order;
import dev.rize.query.tree.Output;
import dev.rize.query.tree.Page;
import dev.rize.query.tree.Request;
import dev.rize.query.tree.Term;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable description of rows. Each step returns a new query, and nothing is read until a result is asked for. A
 * condition may be written in three ways, which mix freely and run on one planner:
 *
 * <pre>{@code
 * shop.orders.where(Order_.total.gt(limit))
 * shop.orders.where(o -> o.getTotal() > limit)
 * shop.orders.where("total > ?", limit)
 * }</pre>
 *
 * <p>A query sees what was saved, not unsaved edits. Rows come in key order unless another is given. {@code where},
 * {@code orderBy} and {@code after} go before {@link #skip} and {@link #limit}. A query runs on its context, and so on
 * one thread at a time.
 *
 * @param <T> the class of the results
 */
public non-sealed class Query<T> extends Selectable<T> {
    private final Source<T> source;
    private final Request request;

    /**
     * The query for all that a source holds. Only Rize has sources.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    protected Query(Source<T> source) {
        this(source, Request.all(source.refusesScans()));
    }

    private Query(Source<T> source, Request request) {
        this.source = source;
        this.request = request;
    }

    /** Keeps the rows that also match this filter. */
    public final Query<T> where(Filter<T> filter) {
        return with(request.where(TreeFilter.conditionOf(filter)));
    }

    /** Keeps the rows for which this lambda also holds. */
    public final Query<T> where(Lambda<T> lambda) {
        return with(request.where(Objects.requireNonNull(lambda, "lambda")));
    }

    /**
     * Keeps the rows that also match a filter string, such as {@code "~name = ann AND total > ?"}.
     *
     * @param arguments one for each {@code ?}, always taken as data; a collection for {@code IN ?}
     * @throws QueryException with the position of a mistake
     */
    public final Query<T> where(String filter, @Nullable Object @Nullable ... arguments) {
        return with(request.where(
                FilterParser.parse(source.shape(), filter, arguments == null ? new Object[1] : arguments)));
    }

    /** Sorts by each step in turn, and then by ascending key. It replaces any earlier order. */
    @SafeVarargs
    public final Query<T> orderBy(Sort<T> first, Sort<T>... more) {
        List<Order> order = new ArrayList<>(List.of(first.order));
        for (Sort<T> sort : more) {
            order.add(sort.order);
        }
        return with(request.orderBy(order));
    }

    /** Sorts by each step in turn, and then by ascending key. It replaces any earlier order. */
    public final Query<T> orderBy(List<Sort<T>> order) {
        return with(request.orderBy(Sort.steps(order)));
    }

    /** Sorts by the named fields, where {@code ~} before a name ignores case and {@code !} reverses. */
    public final Query<T> orderBy(String first, String... more) {
        List<String> texts = new ArrayList<>(List.of(first));
        texts.addAll(List.of(more));
        return with(request.orderBy(SortParser.parse(source.shape(), texts)));
    }

    /**
     * Starts after a result of the page before, which need not exist any more. Unlike {@link #skip}, it does not count
     * rows, so inserts and deletes between pages make it neither repeat nor miss one. It goes after {@code orderBy}.
     */
    public final Query<T> after(T last) {
        Objects.requireNonNull(last, "last");
        var scope = new Scope(source.shape());
        List<Term> position = new ArrayList<>();
        for (Order step : Execution.untied(source.shape(), request.order())) {
            position.add(step.term().replacing(path -> new Term.Constant(scope.read(last, path))));
        }
        return with(request.startingAfter(position));
    }

    /** Like {@link #after}, given the last result's value for each step of the order and then each part of its key. */
    public final Query<T> afterValues(@Nullable Object... values) {
        List<Order> steps = Execution.untied(source.shape(), request.order());
        if (values.length != steps.size()) {
            throw new QueryException("afterValues got " + values.length + " values, and the order with the key is "
                    + steps + ". Pass one for each.");
        }
        return with(request.startingAfter(
                Arrays.stream(values).<Term>map(Term.Constant::new).toList()));
    }

    /** Leaves out the first rows. */
    public final Query<T> skip(long rows) {
        return with(request.on(request.page().skipping(rows)));
    }

    /** Stops after this many rows. */
    public final Query<T> limit(long rows) {
        return with(request.on(request.page().limitedTo(rows)));
    }

    /** Loads navigations with the results, from the same snapshot, so that they can be read after the context closes. */
    @SafeVarargs
    public final Query<T> include(Navigation<T, ?> first, Navigation<T, ?>... more) {
        Request.Loading loading = request.loading().including(first.path);
        for (Navigation<T, ?> navigation : more) {
            loading = loading.including(navigation.path);
        }
        return with(request.loading(loading));
    }

    /** Returns fresh objects that the context neither keeps nor saves. Their navigations still load. */
    public final Query<T> asNoTracking() {
        return with(request.loading(new Request.Loading(request.loading().includes(), false)));
    }

    /** Throws {@link QueryException} in place of reading all of a table. The outcome does not depend on the data. */
    public final Query<T> refuseScans() {
        return with(request.refusingScans(true));
    }

    /** Lets this query read all of a table, on a database that refuses that by default. */
    public final Query<T> allowScans() {
        return with(request.refusingScans(false));
    }

    /** Puts the rows that are equal in these values into groups. */
    @SafeVarargs
    public final Grouping<T> groupBy(Attribute<T, ?> first, Attribute<T, ?>... more) {
        List<Term> keys = new ArrayList<>(List.of(first.term));
        for (Attribute<T, ?> key : more) {
            keys.add(key.term);
        }
        return new Grouping<>(source, request, new Output.Groups(keys, Conditions.ALWAYS, List.of()));
    }

    /** Reads all results into a new list. */
    public final List<T> toList() {
        return source.read(view -> run(view).objects().toList());
    }

    /** Reads results as they are needed, from one snapshot. Close the stream if you do not read it to its end. */
    public final Stream<T> stream() {
        Request.Loading loading = request.loading();
        return source.stream(
                view -> run(view).objects(),
                loading.tracked()
                        || !loading.includes().isEmpty()
                        || !request.lambdas().isEmpty());
    }

    /** Reads the first result. */
    public final Optional<T> first() {
        List<T> found = limit(1).toList();
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    /** Counts the results, from an index alone where that can tell. */
    public final long count() {
        return source.read(view -> run(view).count());
    }

    /** The sum of the values that are not null, which is zero if there are none. */
    public final <S extends Number> S sum(NumberAttribute<T, ?, S> value) {
        return select(value.sum()).first().orElseThrow();
    }

    /** The mean of the values that are not null. */
    public final OptionalDouble average(NumberAttribute<T, ?, ?> value) {
        return select(value.average()).first().map(OptionalDouble::of).orElseGet(OptionalDouble::empty);
    }

    /** The least value that is not null. */
    public final <V> Optional<V> min(Attribute<T, V> value) {
        return select(value.min()).first();
    }

    /** The greatest value that is not null. */
    public final <V> Optional<V> max(Attribute<T, V> value) {
        return select(value.max()).first();
    }

    /**
     * Changes every row of this query at once, with no {@code saveChanges}, as a whole or not at all. Constraints hold,
     * versions rise, and tracked entities show the new values and keep their unsaved edits.
     *
     * @return the number of rows that matched
     */
    @SafeVarargs
    public final long updateAll(Assignment<T> first, Assignment<T>... more) {
        Map<Term, Term> values = new LinkedHashMap<>(Map.of(first.field, first.value));
        for (Assignment<T> assignment : more) {
            if (values.put(assignment.field, assignment.value) != null) {
                throw new QueryException("updateAll sets " + assignment.field + " twice. Leave one of them out.");
            }
        }
        return source.write(new BulkWrite(source, request, values));
    }

    /**
     * Deletes every row of this query at once, with no {@code saveChanges}, as a whole or not at all. Cascades and
     * constraints apply, and tracked entities of those rows are tracked no more.
     *
     * @return the number of rows that matched
     */
    public final long deleteAll() {
        return source.write(new BulkWrite(source, request, null));
    }

    /** Says how the query would run: its indexes, and any part of a lambda that Rize cannot read. */
    public final String explain() {
        return source.read(view -> run(view).explain());
    }

    @Override
    final <R> Projection<R> project(List<Term> terms, Function<@Nullable Object[], R> maker) {
        return new Projection<>(source, request, new Output(terms, null, false, Page.ALL), maker);
    }

    private Execution<T> run(View view) {
        return new Execution<>(source, view, request);
    }

    private Query<T> with(Request next) {
        return new Query<>(source, next);
    }
}
