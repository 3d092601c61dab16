package dev.rize.storage.space;

import dev.rize.error.LimitException;
import dev.rize.storage.page.Extent;
import dev.rize.storage.page.PageSet;
import java.util.ArrayList;
import java.util.List;

/**
 * The pages that may be written now, including all beyond the end of the file. The lowest go first, so the file grows
 * only when it has no hole. Guarded by the write lock.
 */
public final class FreeSpace implements PageSink {
    private final PageSet free;
    private final PageSink cache;

    /** Starts with all pages but {@code used}, and tells {@code cache} of each page whose content ends. */
    public FreeSpace(PageSet used, PageSink cache) {
        this.free = used.complement();
        this.cache = cache;
    }

    /** Takes between {@code least} and {@code most} adjacent pages. */
    public Extent take(int least, int most) {
        Extent pages = free.take(least, most);
        if (pages == null) {
            throw new LimitException("The database has reached its limit of 8 TiB. Delete data, or split it up.");
        }
        return pages;
    }

    /** Takes pages that are known to be free. */
    public void take(Extent pages) {
        free.remove(pages);
    }

    /** Takes every free page before a given one. */
    public List<Extent> takeBelow(int page) {
        List<Extent> taken = new ArrayList<>();
        for (Extent pages : free.extents()) {
            if (pages.first() < page) {
                taken.add(new Extent(pages.first(), Math.min(pages.count(), page - pages.first())));
            }
        }
        taken.forEach(free::remove);
        return taken;
    }

    @Override
    public void release(Extent pages) {
        cache.release(pages);
        free.add(pages);
    }

    /** The number of pages that are not free, header slots included. */
    public int usedPages() {
        return Integer.MAX_VALUE - free.size();
    }

    /** The page after the last one that is not free. */
    public int end() {
        List<Extent> extents = free.extents();
        Extent last = extents.isEmpty() ? null : extents.get(extents.size() - 1);
        return last != null && last.end() == Integer.MAX_VALUE ? last.first() : Integer.MAX_VALUE;
    }

    public List<Extent> extents() {
        return free.extents();
    }
}
