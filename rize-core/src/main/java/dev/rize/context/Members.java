package dev.rize.context;

import dev.rize.mapping.ToMany;
import dev.rize.table.store.View;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A navigation collection that loads when it is first read. Until then it holds only what was added to it. */
final class Members extends AbstractList<Object> implements RandomAccess {
    private final ToMany navigation;
    private Entry owner;
    private @Nullable List<Object> elements;
    private boolean loaded;
    private @Nullable Newcomers newcomers;

    private Members(Entry owner, ToMany navigation, boolean loaded) {
        this.owner = owner;
        this.navigation = navigation;
        this.loaded = loaded;
    }

    /** Puts an empty one, loaded or not, in the owner's field. */
    static Members install(Entry owner, ToMany navigation, boolean loaded) {
        var members = new Members(owner, navigation, loaded);
        navigation.set(owner.entity, navigation.isSet() ? new MemberSet(members) : members);
        return members;
    }

    /** The members behind the value of a field, if Rize put it there. */
    static @Nullable Members of(@Nullable Object field) {
        return field instanceof MemberSet set ? set.members() : field instanceof Members members ? members : null;
    }

    /** The members in an owner's field, if they are its own and have not been loaded. */
    static @Nullable Members unloaded(Entry owner, ToMany navigation) {
        Members members = of(navigation.get(owner.entity));
        return members != null && !members.loaded && members.owner == owner && members.navigation == navigation
                ? members
                : null;
    }

    /** The elements of a collection that are in memory. */
    static Collection<?> heldIn(ToMany collection, Object entity) {
        Object field = collection.get(entity);
        Members members = Members.of(field);
        return members != null ? members.held() : field == null ? List.of() : (Collection<?>) field;
    }

    Entry owner() {
        return owner;
    }

    ToMany navigation() {
        return navigation;
    }

    boolean isLoaded() {
        return loaded;
    }

    /** Passes to a new entry of the same object. A new row has no stored members to load. */
    void passTo(Entry next) {
        owner = next;
        newcomers = null;
        loaded |= next.row == null;
    }

    /** The elements in memory. */
    List<Object> held() {
        return elements == null ? List.of() : elements;
    }

    void hold(List<Object> replacement) {
        elements = replacement;
        newcomers = null;
        modCount++;
    }

    int modifications() {
        return modCount;
    }

    void load(@Nullable View view) {
        if (loaded) {
            return;
        }
        List<Object> stored = owner.session.members.load(owner, navigation, view);
        if (!held().isEmpty()) {
            Set<Object> present = Identities.setOf(stored);
            for (Object added : held()) {
                if (present.add(added)) {
                    stored.add(added);
                }
            }
        }
        elements = stored;
        newcomers = null;
        loaded = true;
    }

    private List<Object> all() {
        load(null);
        return mutable();
    }

    private List<Object> mutable() {
        if (elements == null) {
            elements = new ArrayList<>();
        }
        return elements;
    }

    @Override
    public int size() {
        if (loaded) {
            return held().size();
        }
        if (newcomers == null && !held().isEmpty()) {
            newcomers = new Newcomers();
        }
        long size = (newcomers == null ? 0 : newcomers.countIn(this)) + owner.session.members.count(owner, navigation);
        return (int) Math.min(size, Integer.MAX_VALUE);
    }

    @Override
    public Object get(int index) {
        return all().get(index);
    }

    @Override
    public Object set(int index, Object element) {
        return all().set(index, element);
    }

    @Override
    public boolean add(Object element) {
        modCount++;
        return mutable().add(element);
    }

    @Override
    public void add(int index, Object element) {
        all().add(index, element);
        modCount++;
    }

    @Override
    public Object remove(int index) {
        Object removed = all().remove(index);
        modCount++;
        return removed;
    }

    /** Prefers the object itself to an equal one, as two unsaved children are often equal. */
    @Override
    public boolean remove(@Nullable Object element) {
        return removeSame(element) || super.remove(element);
    }

    boolean removeSame(@Nullable Object element) {
        List<Object> all = all();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) == element) {
                remove(i);
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean removeIf(Predicate<? super Object> filter) {
        boolean removed = all().removeIf(filter);
        modCount += removed ? 1 : 0;
        return removed;
    }

    @Override
    public boolean removeAll(Collection<?> others) {
        return removeIf(others::contains);
    }

    @Override
    public boolean retainAll(Collection<?> others) {
        return removeIf(member -> !others.contains(member));
    }

    @Override
    protected void removeRange(int from, int to) {
        all().subList(from, to).clear();
        modCount++;
    }

    @Override
    public void clear() {
        all().clear();
        modCount++;
    }

    // Reading starts with the size, which would otherwise be counted and then loaded from two different commits.

    @Override
    public Iterator<Object> iterator() {
        load(null);
        return super.iterator();
    }

    @Override
    public ListIterator<Object> listIterator(int index) {
        load(null);
        return super.listIterator(index);
    }

    @Override
    public Spliterator<Object> spliterator() {
        return all().spliterator();
    }

    @Override
    public List<Object> subList(int from, int to) {
        load(null);
        return super.subList(from, to);
    }

    @Override
    public Object[] toArray() {
        return all().toArray();
    }

    @Override
    public <T> T[] toArray(T[] array) {
        return all().toArray(array);
    }
}
