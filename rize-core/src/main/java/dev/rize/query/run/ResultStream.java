package dev.rize.query.run;

import dev.rize.table.store.LongReads;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Feeds a stream from a running query, and lets go of its snapshot at the end. It never splits. */
public final class ResultStream<T> implements Spliterator<T> {
    /** What surrounds the making of each result. */
    public interface Gate {
        Gate OPEN = new Gate() {};

        default void enter() {}

        default void leave() {}
    }

    private final Results<T> results;
    private final Gate gate;
    private final Cleaner.Cleanable snapshot;
    private boolean ended;

    private ResultStream(Results<T> results, Gate gate, Cleaner.Cleanable snapshot) {
        this.results = results;
        this.gate = gate;
        this.snapshot = snapshot;
    }

    /** Takes over the view, also if it throws. */
    public static <T> Stream<T> over(
            Source<?> source, View view, Function<View, Results<T>> open, OpenViews views, Gate gate) {
        Results<T> results;
        LongReads.Read read;
        try {
            results = open.apply(view);
            read = source.store()
                    .longReads()
                    .start("a stream of " + source.shapeIn(view).name());
        } catch (RuntimeException | Error e) {
            view.close();
            throw e;
        }
        var stream = new ResultStream<>(results, gate, views.hold(view, read, results));
        return StreamSupport.stream(stream, false).onClose(stream::close);
    }

    /** A stream of a data model's own results, from the current state of a store. */
    public static <T> Stream<T> over(Store store, String holder, Function<View, Results<T>> open) {
        View view = store.read();
        Results<T> results;
        try {
            results = open.apply(view);
        } catch (RuntimeException | Error e) {
            view.close();
            throw e;
        }
        var snapshot = new OpenViews().hold(view, store.longReads().start(holder), results);
        var stream = new ResultStream<>(results, Gate.OPEN, snapshot);
        return StreamSupport.stream(stream, false).onClose(stream::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        if (ended) {
            return false;
        }
        T result;
        gate.enter();
        try {
            ended = !results.next();
            if (ended) {
                snapshot.clean();
                return false;
            }
            result = results.get();
        } finally {
            gate.leave();
            Reference.reachabilityFence(results);
        }
        action.accept(result);
        return true;
    }

    @Override
    public @Nullable Spliterator<T> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
        return ORDERED;
    }

    /** The stream holds this as its closing action, so its snapshot lasts even once its iterator is garbage. */
    private void close() {
        snapshot.clean();
    }
}
