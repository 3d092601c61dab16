package dev.rize.collection.view;

import dev.rize.collection.codec.Codec;
import dev.rize.collection.store.Shelf;
import dev.rize.plain.Handle;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** A bag that is taken from at its start. Taking deletes a row, which is what two consumers' groups conflict on. */
final class StoredQueue<E> extends StoredBag<E> implements Queue<E> {
    StoredQueue(Shelf shelf, Codec<E> values, Handle handle) {
        super(shelf, values, handle);
    }

    @Override
    public boolean offer(E element) {
        return add(element);
    }

    @Override
    public @Nullable E poll() {
        return takeFirst();
    }

    @Override
    public @Nullable E peek() {
        return peekFirst();
    }

    @Override
    public E remove() {
        return present(poll());
    }

    @Override
    public E element() {
        return present(peek());
    }

    private E present(@Nullable E head) {
        if (head == null) {
            throw new NoSuchElementException(
                    "The queue " + shelf.name() + " is empty. Use poll() or peek(), which give null then.");
        }
        return head;
    }
}
