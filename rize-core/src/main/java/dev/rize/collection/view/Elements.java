package dev.rize.collection.view;

import dev.rize.collection.store.Edit;
import dev.rize.collection.store.Rows;
import dev.rize.collection.store.Search;
import dev.rize.collection.store.Shelf;
import dev.rize.collection.store.StoredEntry;
import dev.rize.table.store.OnConflict;
import java.nio.ByteBuffer;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a search finds in a collection, as elements of some form. Each write, a bulk one too, is one edit. */
class Elements<E> extends AbstractCollection<E> {
    final Shelf shelf;
    final Search search;
    final Form<E> form;

    Elements(Shelf shelf, Search search, Form<E> form) {
        this.shelf = shelf;
        this.search = search;
        this.form = form;
    }

    /** Stores an element, and says whether that changed anything. */
    boolean insert(Edit edit, E element) {
        throw new UnsupportedOperationException("This view cannot add. Add to the collection that it shows.");
    }

    /** Removes the element that an entry stands for. */
    void delete(Edit edit, StoredEntry entry) {
        edit.delete(entry);
    }

    /** Removes the first element, and returns it, or null. */
    final @Nullable E takeFirst() {
        return shelf.take(search::first, form::read);
    }

    final @Nullable E peekFirst() {
        StoredEntry first = shelf.find(search::first);
        return first == null ? null : form.read(first);
    }

    @Override
    public final int size() {
        return (int) Math.min(Integer.MAX_VALUE, shelf.read(search::count, 0L));
    }

    @Override
    public final boolean isEmpty() {
        return shelf.find(search::first) == null;
    }

    @Override
    public final Iterator<E> iterator() {
        return new PagedIterator<>(this);
    }

    /** It promises no size, as that may change on the way. */
    @Override
    public final Spliterator<E> spliterator() {
        int traits = Spliterator.ORDERED
                | Spliterator.NONNULL
                | Spliterator.CONCURRENT
                | (this instanceof Set<?> ? Spliterator.DISTINCT : 0);
        return Spliterators.spliteratorUnknownSize(iterator(), traits);
    }

    @Override
    public final boolean contains(@Nullable Object element) {
        return shelf.find(rows -> find(rows, element)) != null;
    }

    @Override
    public final boolean add(E element) {
        return shelf.write(edit -> insert(edit, element));
    }

    @Override
    public final boolean addAll(Collection<? extends E> elements) {
        return !elements.isEmpty()
                && shelf.writeCallingOut(OnConflict.REPEAT, edit -> {
                    boolean changed = false;
                    for (E element : elements) {
                        changed |= insert(edit, element);
                    }
                    return changed;
                });
    }

    @Override
    public final boolean remove(@Nullable Object element) {
        return contains(element) && shelf.write(edit -> remove(edit, element));
    }

    @Override
    public final boolean removeIf(Predicate<? super E> filter) {
        Objects.requireNonNull(filter, "filter");
        return deleteIf(OnConflict.PREVENT, entry -> filter.test(form.read(entry)));
    }

    @Override
    public boolean removeAll(Collection<?> elements) {
        return removeIf(among(elements));
    }

    @Override
    public final boolean retainAll(Collection<?> elements) {
        return removeIf(among(elements).negate());
    }

    @Override
    public final void clear() {
        deleteIf(OnConflict.REPEAT, entry -> true);
    }

    final boolean remove(Edit edit, @Nullable Object element) {
        StoredEntry entry = find(edit.rows(), element);
        if (entry != null) {
            delete(edit, entry);
        }
        return entry != null;
    }

    private @Nullable StoredEntry find(Rows rows, @Nullable Object element) {
        byte[] identity = form.identityOf(element);
        return element == null || identity == null
                ? null
                : search.find(rows, form.rangeOf(element), entry -> form.matches(entry, identity));
    }

    private boolean deleteIf(OnConflict onConflict, Predicate<StoredEntry> test) {
        return !isEmpty()
                && shelf.writeCallingOut(
                        onConflict,
                        edit -> edit.forEach(search, entry -> {
                            boolean doomed = test.test(entry);
                            if (doomed) {
                                delete(edit, entry);
                            }
                            return doomed;
                        }));
    }

    /** Membership by content. A stored collection answers so itself, and may not fit in memory. */
    private Predicate<E> among(Collection<?> elements) {
        if (elements instanceof Elements<?> stored) {
            return stored::contains;
        }
        Set<ByteBuffer> identities = new HashSet<>();
        for (Object element : elements) {
            byte[] identity = form.identityOf(element);
            if (identity != null) {
                identities.add(ByteBuffer.wrap(identity));
            }
        }
        return element -> {
            byte[] identity = form.identityOf(element);
            return identity != null && identities.contains(ByteBuffer.wrap(identity));
        };
    }
}
