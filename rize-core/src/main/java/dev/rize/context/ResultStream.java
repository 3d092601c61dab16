package dev.rize.context;

import dev.rize.mapping.EntityType;
import dev.rize.query.run.Results;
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

    private ResultStream(Session session, EntityType type, Results<T> results, View view, boolean guarded) {
        this.session = session;
        this.results = results;
        this.guarded = guarded;
        this.snapshot = session.streams().hold(view, session.longReads().start("a stream of " + type.name()), results);
    }

    /** Takes over the view. */
    static <T> Stream<T> over(Session session, EntityType type, Results<T> results, View view, boolean guarded) {
        var source = new ResultStream<>(session, type, results, view, guarded);
        return StreamSupport.stream(source, false).onClose(source.snapshot::clean);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        if (ended) {
            return false;
        }
        session.checkOpen();
        if (guarded) {
            session.enter();
        }
        T result;
        try {
            ended = !results.next();
            if (ended) {
                snapshot.clean();
                return false;
            }
            result = results.get();
        } finally {
            if (guarded) {
                session.leave();
            }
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
}
