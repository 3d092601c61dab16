package dev.rize.storage.file;

import static dev.rize.storage.file.PageFile.PAGE;

import java.util.Map;

/**
 * Hands out the pages that nothing can reach, lowest first so that the end of the file can be cut off. Only the holder
 * of the write lock uses it.
 */
public final class FreeSpace {
    private static final int ZERO_PAGES = 64;

    private final PageFile file;
    private final Extents free;
    private long end;

    /** The pages below this have been written once, so writing them again needs no room on the disk. */
    private long backed;

    public FreeSpace(PageFile file, Extents free, long end) {
        this.file = file;
        this.free = free;
        this.end = end;
        this.backed = end;
    }

    public Extents free() {
        return free;
    }

    /** The first page that is neither used nor free. */
    public long end() {
        return end;
    }

    /** Takes adjacent pages. The caller writes them with {@link #write}, or gives them back. */
    public long allocate(int count) {
        long page = free.firstFit(count);
        if (page < 0) {
            page = free.startOfTail(end);
            free.add(end, page + count - end);
            end = page + count;
        }
        free.remove(page, count);
        return page;
    }

    /** Takes adjacent pages that can be written without the file growing. */
    public long allocateBacked(int count) {
        long page = allocate(count);
        try {
            back(page + count);
            return page;
        } catch (RuntimeException e) {
            release(page, count);
            throw e;
        }
    }

    public void write(long page, byte[] bytes, int offset, int length) {
        file.write(page, bytes, offset, length);
        backed = Math.max(backed, page + PageFile.pagesFor(length));
    }

    public void release(long page, long count) {
        free.add(page, count);
        if (end > backed) {
            long tail = Math.max(backed, free.startOfTail(end));
            if (tail < end) {
                free.remove(tail, end - tail);
                end = tail;
            }
        }
    }

    public void releaseAll(Extents pages) {
        for (Map.Entry<Long, Long> run : pages.runs().entrySet()) {
            release(run.getKey(), run.getValue());
        }
    }

    /** Grows the file until so many pages are free, and a little more so that it need not grow again at once. */
    public void reserve(long pages) {
        if (free.pages() < pages) {
            long target = end + pages - free.pages() + Math.min(ZERO_PAGES, end / 16);
            try {
                back(target);
            } finally {
                free.add(end, backed - end);
                end = backed;
            }
        }
    }

    private void back(long target) {
        byte[] zeros = new byte[(int) Math.max(0, Math.min(ZERO_PAGES, target - backed)) * PAGE];
        while (backed < target) {
            write(backed, zeros, 0, (int) Math.min(zeros.length, (target - backed) * PAGE));
        }
    }
}
