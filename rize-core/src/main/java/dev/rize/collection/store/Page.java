package dev.rize.collection.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * As many of the entries that a search finds as it is safe to hold in memory.
 *
 * @param rest where the next page begins, or null if this is the last
 */
public record Page(List<StoredEntry> entries, @Nullable Range rest) {
    public static final Page EMPTY = new Page(List.of(), null);

    private static final int MAX_ENTRIES = 256;
    private static final int MAX_BYTES = 256 << 10;

    public static Page read(Rows rows, Search search, Range within) {
        var filling = new Filling();
        search.visit(rows, within, filling);
        List<StoredEntry> entries = filling.entries;
        return new Page(
                entries,
                filling.hasRoom()
                        ? null
                        : within.after(entries.get(entries.size() - 1).position(), false));
    }

    private static final class Filling implements Predicate<StoredEntry> {
        final List<StoredEntry> entries = new ArrayList<>();
        long bytes;

        @Override
        public boolean test(StoredEntry entry) {
            entries.add(entry);
            bytes += entry.bytes();
            return hasRoom();
        }

        boolean hasRoom() {
            return entries.size() < MAX_ENTRIES && bytes < MAX_BYTES;
        }
    }
}
