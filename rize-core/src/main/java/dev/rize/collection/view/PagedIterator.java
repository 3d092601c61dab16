package dev.rize.collection.view;

import dev.rize.collection.store.Page;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.StoredEntry;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Reads each page from a snapshot of its own and remembers only a position, so it pins nothing and survives any write. */
final class PagedIterator<E> implements Iterator<E> {
    private final Elements<E> elements;
    private Iterator<StoredEntry> page = Collections.emptyIterator();
    private @Nullable Range rest;
    private @Nullable StoredEntry last;

    PagedIterator(Elements<E> elements) {
        this.elements = elements;
        rest = elements.search.bounds();
    }

    @Override
    public boolean hasNext() {
        Range within = rest;
        if (!page.hasNext() && within != null) {
            Page next = elements.shelf.read(rows -> Page.read(rows, elements.search, within), Page.EMPTY);
            page = next.entries().iterator();
            rest = next.rest();
        }
        return page.hasNext();
    }

    /** An element that cannot be read has been passed all the same, so it can be removed. */
    @Override
    public E next() {
        if (!hasNext()) {
            throw new NoSuchElementException("The collection has no more elements. Ask hasNext() first.");
        }
        last = page.next();
        return elements.form.read(last);
    }

    @Override
    public void remove() {
        StoredEntry entry = last;
        if (entry == null) {
            throw new IllegalStateException("There is no element to remove. Call next() before each remove().");
        }
        elements.shelf.write(edit -> {
            elements.delete(edit, entry);
            return true;
        });
        last = null;
    }
}
