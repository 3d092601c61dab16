package dev.rize.context;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A navigation collection declared as a set. It goes by identity, so a member is still found once it has its key. */
final class MemberSet extends AbstractSet<Object> {
    private final Members members;
    private @Nullable Set<Object> index;
    private int indexedAt;
    private boolean indexedLoaded;

    MemberSet(Members members) {
        this.members = members;
    }

    Members members() {
        return members;
    }

    @Override
    public boolean add(Object element) {
        boolean stored = !members.isLoaded() && members.owner().session.members.isMember(members, element);
        if (stored || !index().add(element)) {
            return false;
        }
        members.add(element);
        indexedAt = members.modifications();
        return true;
    }

    @Override
    public boolean contains(@Nullable Object element) {
        members.load(null);
        return index().contains(element);
    }

    @Override
    public boolean remove(@Nullable Object element) {
        members.load(null);
        if (!index().remove(element)) {
            return false;
        }
        members.removeSame(element);
        indexedAt = members.modifications();
        return true;
    }

    @Override
    public boolean removeIf(Predicate<? super Object> filter) {
        return members.removeIf(filter);
    }

    @Override
    public boolean removeAll(Collection<?> others) {
        return members.removeAll(Identities.setOf(others));
    }

    @Override
    public boolean retainAll(Collection<?> others) {
        return members.retainAll(Identities.setOf(others));
    }

    @Override
    public int size() {
        return members.size();
    }

    @Override
    public void clear() {
        members.clear();
    }

    @Override
    public Iterator<Object> iterator() {
        return members.iterator();
    }

    @Override
    public Spliterator<Object> spliterator() {
        return members.spliterator();
    }

    @Override
    public Object[] toArray() {
        return members.toArray();
    }

    private Set<Object> index() {
        if (index == null || indexedAt != members.modifications() || indexedLoaded != members.isLoaded()) {
            index = Identities.setOf(members.held());
            indexedAt = members.modifications();
            indexedLoaded = members.isLoaded();
        }
        return index;
    }
}
