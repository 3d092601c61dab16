package dev.rize.collection.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds some of a collection's entries, in the order of their positions. It keeps no state, so it can resume anywhere. */
public interface Search {
    /** Where all that it finds lies, and in which direction it reads. */
    Range bounds();

    /** Shows a visitor what it finds in a part of its bounds, for as long as the visitor answers true. */
    void visit(Rows rows, Range within, Predicate<StoredEntry> visitor);

    default long count(Rows rows) {
        long[] count = {0};
        visit(rows, bounds(), entry -> {
            count[0]++;
            return true;
        });
        return count[0];
    }

    /** The first entry in a range that passes a test. */
    default @Nullable StoredEntry find(Rows rows, Range within, Predicate<StoredEntry> test) {
        List<StoredEntry> found = new ArrayList<>(1);
        visit(rows, bounds().and(within), entry -> {
            if (test.test(entry)) {
                found.add(entry);
            }
            return found.isEmpty();
        });
        return found.isEmpty() ? null : found.get(0);
    }

    default @Nullable StoredEntry first(Rows rows) {
        return find(rows, Range.ALL, entry -> true);
    }
}
