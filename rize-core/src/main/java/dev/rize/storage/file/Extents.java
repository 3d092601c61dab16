package dev.rize.storage.file;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A set of pages, as runs in which neighbours are merged. */
public final class Extents {
    private final TreeMap<Long, Long> lengths = new TreeMap<>();
    private long pages;

    /** The length of each run by its first page, in order. */
    public Map<Long, Long> runs() {
        return Collections.unmodifiableMap(lengths);
    }

    public long pages() {
        return pages;
    }

    public boolean overlaps(long page, long count) {
        Map.Entry<Long, Long> run = lengths.lowerEntry(page + count);
        return run != null && run.getKey() + run.getValue() > page;
    }

    /** Adds pages, none of which is in the set. */
    public void add(long page, long count) {
        if (count == 0) {
            return;
        }
        if (overlaps(page, count)) {
            throw new IllegalStateException("page " + page + " is counted twice");
        }
        Map.Entry<Long, Long> before = lengths.lowerEntry(page);
        long start = before != null && before.getKey() + before.getValue() == page ? before.getKey() : page;
        Long after = lengths.remove(page + count);
        lengths.put(start, page - start + count + (after == null ? 0 : after));
        pages += count;
    }

    public void addAll(Extents other) {
        for (Map.Entry<Long, Long> run : other.lengths.entrySet()) {
            add(run.getKey(), run.getValue());
        }
    }

    /** Removes pages if all of them are in the set, and says whether they were. */
    public boolean remove(long page, long count) {
        Map.Entry<Long, Long> run = lengths.floorEntry(page);
        if (run == null || run.getKey() + run.getValue() < page + count) {
            return false;
        }
        long start = run.getKey();
        long end = start + run.getValue();
        if (start == page) {
            lengths.remove(start);
        } else {
            lengths.put(start, page - start);
        }
        if (end > page + count) {
            lengths.put(page + count, end - page - count);
        }
        pages -= count;
        return true;
    }

    /** The lowest page from which {@code count} are in the set, or -1. */
    long firstFit(long count) {
        for (Map.Entry<Long, Long> run : lengths.entrySet()) {
            if (run.getValue() >= count) {
                return run.getKey();
            }
        }
        return -1;
    }

    /** Where the run that reaches {@code end} starts, or {@code end} if none does. */
    public long startOfTail(long end) {
        Map.Entry<Long, Long> last = lengths.lastEntry();
        return last != null && last.getKey() + last.getValue() == end ? last.getKey() : end;
    }

    public void clear() {
        lengths.clear();
        pages = 0;
    }
}
