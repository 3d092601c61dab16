package dev.rize.context;

import dev.rize.table.store.View;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Feeds a stream from a running query, and lets go of its snapshot at the end. It never splits, as a context is not shared. */
final class ResultStream<T> implements Spliterator<T> {
    private final Session session;
    private final Results<T> results;
    private final boolean guarded;
    private final Cleaner.Cleanable snapshot;
    private boolean ended;

    private ResultStream(Session session, Results<T> results, View view) {
        this.session = session;
        this.results = results;
        this.guarded = results.usesContext();
        this.snapshot = session.streams()
                .hold(
                        view,
                        session.longReads()
                                .start("a stream of " + results.binding().type().name()),
                        results);
    }

    /** Takes over the view. */
    static <T> Stream<T> over(Session session, Results<T> results, View view) {
        var source = new ResultStream<>(session, results, view);
        return StreamSupport.stream(source, false).onClose(source.snapshot::clean);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        T result = ended ? null : next();
        if (result == null) {
            ended = true;
            snapshot.clean();
            return false;
        }
        action.accept(result);
        return true;
    }

    private @Nullable T next() {
        session.checkOpen();
        if (guarded) {
            session.enter();
        }
        try {
            return results.next();
        } finally {
            if (guarded) {
                session.leave();
            }
            Reference.reachabilityFence(results);
        }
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
        return ORDERED | NONNULL;
    }
}
