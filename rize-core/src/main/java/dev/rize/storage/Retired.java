package dev.rize.storage;

import dev.rize.storage.tree.Ref;
import java.util.NavigableSet;

/** A node that the trees stopped holding at a tick. */
record Retired(Ref ref, long tick) {
    boolean isReachableFrom(NavigableSet<Long> readers) {
        Long reader = readers.ceiling(ref.born);
        return reader != null && reader < tick;
    }
}
