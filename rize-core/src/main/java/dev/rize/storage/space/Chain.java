package dev.rize.storage.space;

import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Extent;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Bytes too many for a node, stored in runs of pages of their own. Each page names the run after its own, so the
 * pages can be listed by reading one from each run but the last.
 *
 * @param tag a random number on every page, which tells them from stale pages in the same place
 */
public record Chain(Extent firstRun, int length, int tag, long birth) {
    /** The size of an encoded reference. */
    public static final int BYTES = 24;

    private static final int TAG = 1;
    private static final int NEXT_FIRST = 5;
    private static final int NEXT_COUNT = 9;
    private static final int CONTENT = 13;
    private static final int CAPACITY = Page.END - CONTENT;
    private static final Extent NO_RUN = new Extent(0, 0);

    /** The chain of no bytes, which has no pages. */
    public static final Chain EMPTY = new Chain(NO_RUN, 0, 0, 0);

    public static Chain decode(byte[] bytes, int at) {
        return new Chain(
                new Extent(Bytes.getInt(bytes, at), Bytes.getInt(bytes, at + 4)),
                Bytes.getInt(bytes, at + 8),
                Bytes.getInt(bytes, at + 12),
                Bytes.getLong(bytes, at + 16));
    }

    public byte[] encode() {
        byte[] bytes = new byte[BYTES];
        Bytes.putInt(bytes, 0, firstRun.first());
        Bytes.putInt(bytes, 4, firstRun.count());
        Bytes.putInt(bytes, 8, length);
        Bytes.putInt(bytes, 12, tag);
        Bytes.putLong(bytes, 16, birth);
        return bytes;
    }

    /** Takes the pages for some bytes, of which there is at least one. */
    public static List<Extent> allocate(int length, Ledger ledger) {
        List<Extent> runs = new ArrayList<>();
        for (int missing = pagesFor(length); missing > 0; ) {
            Extent run = ledger.allocate(missing, ledger.epoch());
            runs.add(run);
            missing -= run.count();
        }
        return runs;
    }

    /** Writes bytes to the pages that {@link #allocate} took for them, without a sync. */
    public static Chain write(PageFile file, byte[] content, List<Extent> runs, long birth) {
        int tag = ThreadLocalRandom.current().nextInt();
        byte[] buffer = bufferFor(content.length);
        int done = 0;
        for (int r = 0; r < runs.size(); r++) {
            Extent run = runs.get(r);
            Extent next = r + 1 < runs.size() ? runs.get(r + 1) : NO_RUN;
            for (int page = run.first(); page < run.end(); page += Page.TRANSFER) {
                int count = Math.min(Page.TRANSFER, run.end() - page);
                for (int i = 0; i < count; i++) {
                    int at = i * Page.SIZE;
                    int step = Math.min(CAPACITY, content.length - done);
                    buffer[at] = Page.CHAIN;
                    Bytes.putInt(buffer, at + TAG, tag);
                    Bytes.putInt(buffer, at + NEXT_FIRST, next.first());
                    Bytes.putInt(buffer, at + NEXT_COUNT, next.count());
                    System.arraycopy(content, done, buffer, at + CONTENT, step);
                    Arrays.fill(buffer, at + CONTENT + step, at + Page.END, (byte) 0);
                    file.seal(buffer, at, Page.SIZE, 0, page + i);
                    done += step;
                }
                file.write(page, count, buffer, 0);
            }
        }
        return new Chain(runs.get(0), content.length, tag, birth);
    }

    /** This reference, once it is known that the file can hold its bytes, of which there is at least one. */
    public Chain checked(PageFile file) {
        checkRun(file, firstRun, pages());
        if (pages() > file.length()) {
            throw file.truncated(Page.FIRST + pages() - 1);
        }
        return this;
    }

    public byte[] read(PageFile file) {
        byte[] content = new byte[checked(file).length];
        readInto(file, content);
        return content;
    }

    /** Reads the bytes to the start of an array. */
    public void readInto(PageFile file, byte[] content) {
        byte[] buffer = file.spareBuffer().getAndSet(null);
        if (buffer == null || buffer.length < Math.min(pages(), Page.TRANSFER) * Page.SIZE) {
            buffer = bufferFor(length);
        }
        Extent run = firstRun;
        for (int done = 0; done < length; run = nextRun(buffer)) {
            checkRun(file, run, pagesFor(length - done));
            for (int page = run.first(); page < run.end(); page += Page.TRANSFER) {
                int count = Math.min(Page.TRANSFER, run.end() - page);
                readPages(file, page, count, buffer);
                for (int i = 0; i < count; i++) {
                    int step = Math.min(CAPACITY, length - done);
                    System.arraycopy(buffer, i * Page.SIZE + CONTENT, content, done, step);
                    done += step;
                }
            }
        }
        file.spareBuffer().set(buffer);
    }

    public int pages() {
        return pagesFor(length);
    }

    /** The pages of this chain. */
    public List<Extent> runs(PageFile file) {
        List<Extent> runs = new ArrayList<>();
        Extent run = firstRun;
        for (int missing = length == 0 ? 0 : checked(file).pages(); missing > 0; ) {
            checkRun(file, run, missing);
            runs.add(run);
            missing -= run.count();
            if (missing > 0) {
                byte[] page = new byte[Page.SIZE];
                readPages(file, run.first(), 1, page);
                run = nextRun(page);
            }
        }
        return runs;
    }

    /** Reads and checks one of the {@link #runs}, without keeping its content. */
    public void check(PageFile file, Extent run) {
        byte[] buffer = bufferFor(length);
        for (int page = run.first(); page < run.end(); page += Page.TRANSFER) {
            readPages(file, page, Math.min(Page.TRANSFER, run.end() - page), buffer);
        }
    }

    private void readPages(PageFile file, int page, int count, byte[] buffer) {
        file.readSealed(page, count, buffer);
        for (int i = 0; i < count; i++) {
            if (buffer[i * Page.SIZE] != Page.CHAIN || Bytes.getInt(buffer, i * Page.SIZE + TAG) != tag) {
                throw file.damaged(page + i, "is stale: it is not part of the value that refers to it");
            }
        }
    }

    private static Extent nextRun(byte[] pageOfRun) {
        return new Extent(Bytes.getInt(pageOfRun, NEXT_FIRST), Bytes.getInt(pageOfRun, NEXT_COUNT));
    }

    private void checkRun(PageFile file, Extent run, int missingPages) {
        if (!run.isValid() || run.count() > missingPages) {
            throw file.damaged(firstRun.first(), "starts a value whose pages do not match its length");
        } else if (run.end() > file.length()) {
            throw file.truncated(run.end() - 1);
        }
    }

    private static int pagesFor(int length) {
        return (int) (((long) length + CAPACITY - 1) / CAPACITY);
    }

    private static byte[] bufferFor(int length) {
        return new byte[Math.min(pagesFor(length), Page.TRANSFER) * Page.SIZE];
    }
}
