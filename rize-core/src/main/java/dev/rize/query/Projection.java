package dev.rize.query;

import dev.rize.error.QueryException;
import dev.rize.query.run.Projector;
import dev.rize.query.run.Results;
import dev.rize.query.run.Source;
import dev.rize.query.tree.Output;
import dev.rize.query.tree.Page;
import dev.rize.query.tree.Request;
import dev.rize.query.tree.Subquery;
import dev.rize.table.store.View;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Values taken from the rows or groups of a query. It is immutable, reads nothing until a result is asked for, and
 * tracks nothing.
 *
 * @param <R> the class of the results, which may be null
 */
public final class Projection<R> {
    private final Source<?> source;
    private final Request request;
    private final Output output;
    private final Function<@Nullable Object[], R> maker;

    Projection(Source<?> source, Request request, Output output, Function<@Nullable Object[], R> maker) {
        this.source = source;
        this.request = request;
        this.output = output;
        this.maker = maker;
    }

    /** Gives equal values once: in the query's order, which may use only those values, or else in their own. */
    public Projection<R> distinct() {
        if (!output.page().isAll()) {
            throw new QueryException(
                    "distinct comes after skip or limit of the values. Call it before them, or page the query before select.");
        }
        return with(true, Page.ALL);
    }

    /** Leaves out the first results. */
    public Projection<R> skip(long results) {
        return with(output.distinct(), output.page().skipping(results));
    }

    /** Stops after this many results. */
    public Projection<R> limit(long results) {
        return with(output.distinct(), output.page().limitedTo(results));
    }

    /** Reads all results into a new list. */
    public List<R> toList() {
        return source.read(view -> results(view).toList());
    }

    /** Reads results as they are needed, from one snapshot. Close the stream if you do not read it to its end. */
    public Stream<R> stream() {
        return source.stream(this::results, !request.lambdas().isEmpty());
    }

    /** Reads the first result. It is empty if there is none, or if that is null. */
    public Optional<R> first() {
        List<R> found = limit(1).toList();
        return found.isEmpty() ? Optional.empty() : Optional.ofNullable(found.get(0));
    }

    /** Counts the results. */
    public long count() {
        return source.read(view -> run(view).count());
    }

    /** Says how the query would run. */
    public String explain() {
        return source.read(view -> run(view).explain());
    }

    Subquery subquery() {
        Projection<R> each =
                request.order().isEmpty() && output.page().isAll() && output.groups() == null ? distinct() : this;
        return (store, view) -> store == source.store() ? each.results(view).toList() : each.toList();
    }

    private Results<R> results(View view) {
        return run(view).open(maker);
    }

    private Projector run(View view) {
        return new Projector(source, view, request, output);
    }

    private Projection<R> with(boolean distinct, Page page) {
        return new Projection<>(source, request, new Output(output.terms(), output.groups(), distinct, page), maker);
    }
}
