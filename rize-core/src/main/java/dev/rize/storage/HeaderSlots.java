package dev.rize.storage;

import dev.rize.error.CorruptionException;
import dev.rize.error.StorageException;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * The two copies of the header.
 *
 * <p>A new header goes to one slot, is synced, and then goes to the other. So a crash leaves at least one slot whole,
 * and at all other times both say the same: damage to either one cannot bring back an older state.
 */
final class HeaderSlots {
    private final PageFile file;
    private Header current;

    /** A slot that holds the current header durably. The other one is the next to be overwritten. */
    private int trusted;

    private boolean mirrored;

    private HeaderSlots(PageFile file, Header current, int trusted, boolean mirrored) {
        this.file = file;
        this.current = current;
        this.trusted = trusted;
        this.mirrored = mirrored;
    }

    /** Reads the newest header, or makes a database of a file that is not one yet. */
    static HeaderSlots open(PageFile file) {
        byte[][] pages = {read(file, 0), read(file, 1)};
        Header first = decodeIfIntact(file, pages[0], 0);
        Header second = decodeIfIntact(file, pages[1], 1);
        if (first != null && file.length() < Page.FIRST) {
            throw file.truncated(1);
        }
        if (first != null && (second == null || first.version() >= second.version())) {
            return new HeaderSlots(file, first, 0, second != null && second.version() == first.version());
        }
        if (second != null) {
            return new HeaderSlots(file, second, 1, false);
        }
        if (!isUnborn(file.bytes(), pages[0])) {
            throw unusable(file, pages);
        }
        // The second slot goes first: whatever a crash makes of that write, the first page still reads as zeros.
        file.write(1, 1, Header.EMPTY.encode(1), 0);
        file.sync();
        file.write(0, 1, Header.EMPTY.encode(0), 0);
        return new HeaderSlots(file, Header.EMPTY, 1, true);
    }

    private static byte[] read(PageFile file, int slot) {
        byte[] page = new byte[Page.SIZE];
        file.readAvailable(slot, 1, page, 0);
        return page;
    }

    private static @Nullable Header decodeIfIntact(PageFile file, byte[] page, int slot) {
        if (!Header.hasMagic(page) || !Page.isIntact(page, 0, Page.SIZE, slot)) {
            return null;
        }
        Header.checkFormat(page, file.name());
        Header.checkFeatures(page, file.name());
        return Header.decode(page);
    }

    private static boolean isUnborn(long bytes, byte[] firstPage) {
        return bytes == 0
                || (bytes >= Page.SIZE && bytes <= 2L * Page.SIZE && Arrays.equals(firstPage, new byte[Page.SIZE]));
    }

    private static CorruptionException unusable(PageFile file, byte[][] pages) {
        boolean ours = false;
        for (byte[] page : pages) {
            if (Header.hasMagic(page)) {
                Header.checkFormat(page, file.name());
                ours = true;
            }
        }
        if (!ours) {
            return new CorruptionException(file.name() + " is not a Rize database: it has no Rize header at byte 0 or "
                    + Page.SIZE + ". Check the path.");
        }
        return file.length() < Page.FIRST
                ? file.truncated(1)
                : file.damaged(0, "and page 1, the two copies of the header, fail their checksums");
    }

    synchronized Header current() {
        return current;
    }

    synchronized boolean isMirrored() {
        return mirrored;
    }

    /** Replaces a slot that a crash left old or torn, before any page that it may refer to is reused. */
    synchronized void mirror() {
        if (!mirrored) {
            write(current, 1 - trusted);
            file.sync();
            mirrored = true;
        }
    }

    /** Makes everything written so far durable, and then a header that refers to it. If it throws, the old one holds. */
    synchronized void switchTo(Header next) {
        file.sync();
        int target = 1 - trusted;
        try {
            write(next, target);
        } catch (StorageException e) {
            restore(target, e);
            throw e;
        }
        file.sync();
        current = next;
        trusted = target;
        try {
            write(next, 1 - target);
            mirrored = true;
        } catch (StorageException e) {
            // The switch is durable, so the commit stands. The next writer repeats the copy.
            mirrored = false;
        }
    }

    /** A header whose write failed may have reached the disk all the same, where it would win. */
    private void restore(int slot, StorageException failure) {
        try {
            write(current, slot);
        } catch (StorageException e) {
            throw file.refuseWrites(failure.getCause() != null ? failure.getCause() : failure);
        }
        file.sync();
    }

    private void write(Header header, int slot) {
        file.write(slot, 1, header.encode(slot), 0);
    }

    /** Reports each slot that held the current header and no longer does. */
    synchronized void check(Collection<String> problems) {
        for (int slot = 0; slot < Page.FIRST; slot++) {
            Header found = decodeIfIntact(file, read(file, slot), slot);
            if ((mirrored || slot == trusted) && (found == null || found.version() != current.version())) {
                problems.add(String.valueOf(
                        file.damaged(slot, "is not the current header").getMessage()));
            }
        }
    }
}
