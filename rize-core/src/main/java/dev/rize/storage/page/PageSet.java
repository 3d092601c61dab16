package dev.rize.storage.page;

import dev.rize.error.CorruptionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A set of pages, kept as extents in which neighbours are merged. */
public final class PageSet {
    /** From the first page of each extent to the page after its last. */
    private final TreeMap<Integer, Integer> ends = new TreeMap<>();

    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Adds pages. One that is already here was freed or allocated twice, which must never reach the file. */
    public void add(Extent pages) {
        Map.Entry<Integer, Integer> before = ends.lowerEntry(pages.end());
        if (before != null && before.getValue() > pages.first()) {
            throw new CorruptionException("The database is damaged: page " + Math.max(pages.first(), before.getKey())
                    + " is accounted for twice. Restore the file from a backup, or salvage it.");
        }
        boolean joinsBefore = before != null && before.getValue() == pages.first();
        Integer endOfNext = ends.remove(pages.end());
        ends.put(
                before != null && joinsBefore ? before.getKey() : pages.first(),
                endOfNext != null ? endOfNext : pages.end());
        size += pages.count();
    }

    public void addAll(List<Extent> extents) {
        for (Extent pages : extents) {
            add(pages);
        }
    }

    /** Removes those of the pages that are here, and returns how many they were. */
    public int remove(Extent pages) {
        int removed = 0;
        for (Map.Entry<Integer, Integer> run = ends.lowerEntry(pages.end());
                run != null && run.getValue() > pages.first();
                run = ends.lowerEntry(pages.end())) {
            int first = run.getKey();
            int end = run.getValue();
            if (first < pages.first()) {
                ends.put(first, pages.first());
            } else {
                ends.remove(first);
            }
            if (end > pages.end()) {
                ends.put(pages.end(), end);
            }
            removed += Math.min(end, pages.end()) - Math.max(first, pages.first());
        }
        size -= removed;
        return removed;
    }

    /** Removes and returns up to {@code most} pages from the lowest extent that has at least {@code least}. */
    public @Nullable Extent take(int least, int most) {
        for (Map.Entry<Integer, Integer> run : ends.entrySet()) {
            int count = run.getValue() - run.getKey();
            if (count >= least) {
                Extent taken = new Extent(run.getKey(), Math.min(count, most));
                remove(taken);
                return taken;
            }
        }
        return null;
    }

    /** The extents in ascending order, in a list of their own. */
    public List<Extent> extents() {
        List<Extent> extents = new ArrayList<>(ends.size());
        for (Map.Entry<Integer, Integer> run : ends.entrySet()) {
            extents.add(new Extent(run.getKey(), run.getValue() - run.getKey()));
        }
        return extents;
    }

    /** The pages after the header slots that are not in this set. */
    public PageSet complement() {
        PageSet others = new PageSet();
        others.add(new Extent(Page.FIRST, Integer.MAX_VALUE - Page.FIRST));
        for (Extent pages : extents()) {
            others.remove(pages);
        }
        return others;
    }

    public void clear() {
        ends.clear();
        size = 0;
    }
}
