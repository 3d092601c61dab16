package dev.rize.context;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Entities are told apart by identity, never by their own {@code equals} or {@code hashCode}. */
final class Identities {
    private Identities() {}

    static Set<Object> setOf(Collection<?> elements) {
        Set<Object> set = Collections.newSetFromMap(new IdentityHashMap<>(elements.size()));
        set.addAll(elements);
        return set;
    }

    static Set<Object> newSet() {
        return setOf(List.of());
    }

    static boolean areSame(Object[] left, Object[] right) {
        boolean same = left.length == right.length;
        for (int i = 0; same && i < left.length; i++) {
            same = left[i] == right[i];
        }
        return same;
    }
}
