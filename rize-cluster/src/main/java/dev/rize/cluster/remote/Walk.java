package dev.rize.cluster.remote;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An iterator that holds one element at a time, which a stream's iterator does not promise. */
final class Walk<T> implements Iterator<T> {
    private final Supplier<@Nullable T> source;
    private @Nullable T next;
    private boolean ended;

    /** Takes elements from a source until it gives null. */
    Walk(Supplier<@Nullable T> source) {
        this.source = source;
    }

    /** The elements of each part in turn. */
    static <P, T> Iterator<T> join(Iterable<P> parts, Function<P, Iterator<T>> open) {
        Iterator<P> rest = parts.iterator();
        return new Walk<>(new Supplier<@Nullable T>() {
            private Iterator<T> part = Collections.emptyIterator();

            @Override
            public @Nullable T get() {
                while (!part.hasNext() && rest.hasNext()) {
                    part = open.apply(rest.next());
                }
                return part.hasNext() ? part.next() : null;
            }
        });
    }

    @Override
    public boolean hasNext() {
        if (next == null && !ended) {
            next = source.get();
            ended = next == null;
        }
        return next != null;
    }

    @Override
    public T next() {
        T element = hasNext() ? next : null;
        if (element == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return element;
    }
}
