package dev.rize.storage;

import dev.rize.error.CorruptionException;
import dev.rize.error.StorageException;
import dev.rize.spi.Problem;
import dev.rize.storage.page.Keyring;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.page.Secret;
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

    private boolean olderCopy;
    private Keyring keyring;

    /** The keyring for the next header, which differs while a password is being changed. */
    private Keyring nextKeyring;

    private HeaderSlots(PageFile file, Header current, int trusted, Keyring keyring) {
        this.file = file;
        this.current = current;
        this.trusted = trusted;
        this.keyring = keyring;
        this.nextKeyring = keyring;
        file.use(keyring);
    }

    /**
     * Reads the newest header and unlocks the file, or makes a database of a file that is not one yet.
     *
     * @param inherited the keyring for a new file, in place of a new one under the secret
     */
    static HeaderSlots open(PageFile file, @Nullable Secret secret, @Nullable Keyring inherited) {
        byte[][] pages = {read(file, 0), read(file, 1)};
        Header first = decodeIfIntact(file, pages[0], 0);
        Header second = decodeIfIntact(file, pages[1], 1);
        if (first != null && file.length() < Page.FIRST) {
            throw file.truncated(1);
        }
        int trusted = first != null && (second == null || first.version() >= second.version()) ? 0 : 1;
        Header newest = trusted == 0 ? first : second;
        Header other = trusted == 0 ? second : first;
        if (newest != null) {
            var slots = new HeaderSlots(
                    file, newest, trusted, Keyring.unlock(file, Header.wrappedKey(pages[trusted]), secret));
            slots.mirrored = other != null && other.version() == newest.version();
            slots.olderCopy = other != null
                    ? !slots.mirrored
                    : slots.keyring.isEncrypted() && !Header.haveSameKey(pages[0], pages[1]);
            return slots;
        }
        if (!isUnborn(file.bytes(), pages[0])) {
            throw unusable(file, pages);
        }
        var slots = new HeaderSlots(file, Header.EMPTY, 1, inherited != null ? inherited : Keyring.create(secret));
        // The second slot goes first: whatever a crash makes of that write, the first page still reads as zeros.
        slots.write(Header.EMPTY, slots.keyring, 1);
        file.sync();
        slots.write(Header.EMPTY, slots.keyring, 0);
        slots.mirrored = true;
        return slots;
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
                : file.damaged(0, "and page 1, the two copies of the header, fail their checksums or make no sense");
    }

    synchronized Header current() {
        return current;
    }

    synchronized Keyring keyring() {
        return keyring;
    }

    /** Puts a keyring of the same data key in the headers from the next switch on. */
    synchronized void useNext(Keyring next) {
        nextKeyring = next;
    }

    /** Whether the file was opened with an outdated header in one slot, or a torn one that may keep a former key. */
    synchronized boolean hasOlderCopy() {
        return olderCopy;
    }

    synchronized boolean isMirrored() {
        return mirrored;
    }

    /** Replaces a slot that a crash left old or torn, before any page that it may refer to is reused. */
    synchronized void mirror() {
        if (!mirrored) {
            write(current, keyring, 1 - trusted);
            file.sync();
            mirrored = true;
        }
    }

    /** Makes everything written so far durable, and then a header that refers to it. If it throws, the old one holds. */
    synchronized void switchTo(Header next) {
        file.sync();
        int target = 1 - trusted;
        try {
            write(next, nextKeyring, target);
        } catch (StorageException e) {
            restore(target, e);
            throw e;
        }
        file.sync();
        current = next;
        keyring = nextKeyring;
        trusted = target;
        try {
            write(next, keyring, 1 - target);
            mirrored = true;
        } catch (StorageException e) {
            // The switch is durable, so the commit stands. The next writer repeats the copy.
            mirrored = false;
        }
    }

    /** A header whose write failed may have reached the disk all the same, where it would win. */
    private void restore(int slot, StorageException failure) {
        try {
            write(current, keyring, slot);
        } catch (StorageException e) {
            throw file.refuseWrites(failure.getCause() != null ? failure.getCause() : failure);
        }
        file.sync();
    }

    private void write(Header header, Keyring keys, int slot) {
        file.write(slot, 1, header.encode(slot, keys), 0);
    }

    /** Reports each slot that held the current header and no longer does. */
    synchronized void check(Collection<Problem> problems) {
        for (int slot = 0; slot < Page.FIRST; slot++) {
            Header found = decodeIfIntact(file, read(file, slot), slot);
            if ((mirrored || slot == trusted) && (found == null || found.version() != current.version())) {
                problems.add(new Problem(
                        Problem.NO_SPACE,
                        String.valueOf(
                                file.damaged(slot, "is not the current header").getMessage())));
            }
        }
    }
}
