package dev.rize.storage;

import dev.rize.error.UnsupportedFormatException;
import dev.rize.storage.log.LogArea;
import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Extent;
import dev.rize.storage.page.Keyring;
import dev.rize.storage.page.Page;
import dev.rize.storage.space.Chain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a header slot holds: a checkpoint, and the log that continues it. A cleanly closed file has no log.
 *
 * @param version the commit that the checkpoint holds; it rises with every header
 * @param spareManifest a second copy, without which one bad page would leave nothing to salvage
 */
record Header(long version, Chain manifest, Chain spareManifest, LogArea log) {
    static final Header EMPTY = new Header(0, Chain.EMPTY, Chain.EMPTY, LogArea.NONE);
    static final int MAX_LOG_EXTENTS = 256;

    private static final byte[] MAGIC = {(byte) 0x89, 'R', 'I', 'Z', 'E', '\r', '\n', 0x1A};
    private static final int CURRENT_FORMAT = 1;
    private static final long ENCRYPTED = 1;

    /** No file gets this far, and one that did could still count on. */
    private static final long MAX_VERSION = Long.MAX_VALUE / 2;

    private static final int FORMAT = 8;
    private static final int PAGE_SIZE = 12;
    private static final int REQUIRED_FEATURES = 16;
    // 24: optional features. None is known, and writing zeros tells a newer version that they were not kept up.
    private static final int KEYRING = 32;
    private static final int VERSION = 512;
    private static final int MANIFEST = 520;
    private static final int SPARE_MANIFEST = 544;
    private static final int LOG_SALT = 568;
    private static final int LOG_EXTENT_COUNT = 576;
    private static final int LOG_EXTENTS = 580;

    byte[] encode(int slot, Keyring keyring) {
        byte[] page = Arrays.copyOf(MAGIC, Page.SIZE);
        Bytes.putInt(page, FORMAT, CURRENT_FORMAT);
        Bytes.putInt(page, PAGE_SIZE, Page.SIZE);
        Bytes.putLong(page, REQUIRED_FEATURES, keyring.isEncrypted() ? ENCRYPTED : 0);
        System.arraycopy(keyring.wrapped(), 0, page, KEYRING, Keyring.BYTES);
        Bytes.putLong(page, VERSION, version);
        System.arraycopy(manifest.encode(), 0, page, MANIFEST, Chain.BYTES);
        System.arraycopy(spareManifest.encode(), 0, page, SPARE_MANIFEST, Chain.BYTES);
        Bytes.putLong(page, LOG_SALT, log.salt());
        Bytes.putInt(page, LOG_EXTENT_COUNT, log.extents().size());
        int at = LOG_EXTENTS;
        for (Extent extent : log.extents()) {
            Bytes.putInt(page, at, extent.first());
            Bytes.putInt(page, at + 4, extent.count());
            at += 8;
        }
        Page.seal(page, 0, Page.SIZE, slot);
        return page;
    }

    /** The header in a page that has passed its checksum, or null if its numbers make no sense. */
    static @Nullable Header decode(byte[] page) {
        long version = Bytes.getLong(page, VERSION);
        int count = Bytes.getInt(page, LOG_EXTENT_COUNT);
        if (version < 0 || version > MAX_VERSION || count < 0 || count > MAX_LOG_EXTENTS) {
            return null;
        }
        List<Extent> extents = new ArrayList<>();
        long blocks = 0;
        for (int at = LOG_EXTENTS; extents.size() < count; at += 8) {
            var pages = new Extent(Bytes.getInt(page, at), Bytes.getInt(page, at + 4));
            blocks += pages.count();
            if (!pages.isValid() || blocks * Page.SIZE > Integer.MAX_VALUE) {
                return null;
            }
            extents.add(pages);
        }
        LogArea log = new LogArea(extents, Bytes.getLong(page, LOG_SALT));
        return new Header(version, Chain.decode(page, MANIFEST), Chain.decode(page, SPARE_MANIFEST), log);
    }

    /** The data key as a secret seals it, or null if the file is plain. */
    static byte @Nullable [] wrappedKey(byte[] page) {
        return (Bytes.getLong(page, REQUIRED_FEATURES) & ENCRYPTED) == 0
                ? null
                : Arrays.copyOfRange(page, KEYRING, KEYRING + Keyring.BYTES);
    }

    /** Compares the sealed data keys of two slots, intact or not. */
    static boolean haveSameKey(byte[] page, byte[] other) {
        return Arrays.equals(page, KEYRING, KEYRING + Keyring.BYTES, other, KEYRING, KEYRING + Keyring.BYTES);
    }

    static boolean hasMagic(byte[] page) {
        return Arrays.equals(page, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    /** Refuses a later format. Its checksum may be of another kind, so this reads only the fields that never move. */
    static void checkFormat(byte[] page, String name) {
        int format = Bytes.getInt(page, FORMAT);
        if (Integer.compareUnsigned(format, CURRENT_FORMAT) > 0) {
            throw unsupported(name, "has file format " + Integer.toUnsignedString(format));
        }
    }

    static void checkFeatures(byte[] page, String name) {
        long features = Bytes.getLong(page, REQUIRED_FEATURES) & ~ENCRYPTED;
        if (features != 0) {
            throw unsupported(name, "requires the features 0x" + Long.toHexString(features));
        }
        if (Bytes.getInt(page, PAGE_SIZE) != Page.SIZE) {
            throw unsupported(name, "has pages of " + Bytes.getInt(page, PAGE_SIZE) + " bytes");
        }
    }

    private static UnsupportedFormatException unsupported(String name, String fact) {
        return new UnsupportedFormatException(name + " was written by a newer version of Rize: it " + fact
                + ", and this version reads format " + CURRENT_FORMAT + ". Upgrade Rize.");
    }

    boolean hasLog() {
        return !log.extents().isEmpty();
    }
}
