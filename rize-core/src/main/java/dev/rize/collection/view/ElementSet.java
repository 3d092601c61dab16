package dev.rize.collection.view;

import dev.rize.collection.store.Search;
import dev.rize.collection.store.Shelf;
import dev.rize.table.store.OnConflict;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Elements that are distinct, and that are each found without a scan. */
class ElementSet<E> extends Elements<E> implements Set<E> {
    ElementSet(Shelf shelf, Search search, Form<E> form) {
        super(shelf, search, form);
    }

    @Override
    public final boolean removeAll(Collection<?> elements) {
        return !elements.isEmpty()
                && !isEmpty()
                && shelf.writeCallingOut(OnConflict.REPEAT, edit -> {
                    boolean changed = false;
                    for (Object element : elements) {
                        changed |= remove(edit, element);
                    }
                    return changed;
                });
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Set<?> set && set.size() == size() && containsAll(set));
    }

    @Override
    public final int hashCode() {
        int sum = 0;
        for (E element : this) {
            sum += element.hashCode();
        }
        return sum;
    }
}
