package dev.rize.collection.view;

import dev.rize.collection.store.Positions;
import dev.rize.collection.store.Range;
import dev.rize.collection.store.StoredEntry;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How the entries of a collection appear as the elements of one view. */
interface Form<E> {
    E read(StoredEntry entry);

    /** Bytes that are equal for equal elements, or null for an object that cannot be one. */
    byte @Nullable [] identityOf(@Nullable Object element);

    /** Where the entries lie that may be equal to an object that has an identity. */
    Range rangeOf(Object element);

    /** Whether an entry within that range is the element with an identity. */
    default boolean matches(StoredEntry entry, byte[] identity) {
        return Arrays.equals(identityOf(read(entry)), identity);
    }

    /** The identity of an element of two parts. */
    static byte @Nullable [] both(byte @Nullable [] first, byte @Nullable [] second) {
        return first == null || second == null ? null : Positions.join(first, second);
    }
}
