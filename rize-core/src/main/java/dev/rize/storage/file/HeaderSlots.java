package dev.rize.storage.file;

import static dev.rize.storage.file.PageFile.PAGE;

import dev.rize.error.CorruptionException;
import dev.rize.error.RizeException;
import dev.rize.error.UnsupportedFormatException;
import java.util.Arrays;

/**
 * The two copies of the header. Each new header goes to both, one after the other, so that one is always whole and
 * damage to either never brings back an older state.
 */
public final class HeaderSlots {
    private final PageFile file;
    private Header current = Header.NEW;

    /** The slot that the current header does not depend on. */
    private int spare;

    private HeaderSlots(PageFile file) {
        this.file = file;
    }

    /** Reads the newer valid header, or makes a database of an empty file. */
    public static HeaderSlots open(PageFile file) {
        var slots = new HeaderSlots(file);
        byte[] start = new byte[Header.SLOTS * PAGE];
        long size = file.size();
        file.readInto(0, start);
        byte[][] copies = {Arrays.copyOf(start, Header.BYTES), Arrays.copyOfRange(start, PAGE, PAGE + Header.BYTES)};
        if (Header.isIntact(copies[0]) || Header.isIntact(copies[1])) {
            slots.choose(copies, size);
        } else if (size == 0 || (size == start.length && isBlankPastFirstHeader(start))) {
            slots.create();
        } else {
            throw slots.refusal(copies, size);
        }
        return slots;
    }

    public Header current() {
        return current;
    }

    /** The header is in force once the first copy is durable. */
    public void write(Header header) {
        byte[] bytes = header.encode();
        file.writeDurably(spare, bytes, bytes.length);
        file.writeDurably(1 - spare, bytes, bytes.length);
        current = header;
    }

    /** What a crash during creation leaves. */
    private static boolean isBlankPastFirstHeader(byte[] start) {
        return Arrays.equals(start, Header.BYTES, start.length, new byte[start.length], Header.BYTES, start.length);
    }

    private void create() {
        file.resize(Header.SLOTS);
        file.sync();
        write(Header.NEW);
    }

    private void choose(byte[][] copies, long size) {
        long newest = -1;
        for (int slot = 0; slot < Header.SLOTS; slot++) {
            if (Header.isIntact(copies[slot])) {
                if (Header.format(copies[slot]) != Header.FORMAT || Header.requiredFeatures(copies[slot]) != 0) {
                    throw unsupported(copies[slot]);
                }
                Header header = Header.decode(copies[slot]);
                if (header.sequence() > newest) {
                    newest = header.sequence();
                    current = header;
                    spare = 1 - slot;
                }
            }
        }
        if (size / PAGE < current.pages()) {
            throw file.damaged("it is truncated to " + size + " bytes, and should have " + current.pages() * PAGE);
        }
        if (!Arrays.equals(copies[0], copies[1])) {
            file.sync(); // a killed process may have left the newer copy written but not yet durable
        }
    }

    private RizeException refusal(byte[][] copies, long size) {
        if (!Header.hasMagic(copies[0]) && !Header.hasMagic(copies[1])) {
            return new CorruptionException(file.name() + " is not a Rize database: it does not begin as one."
                    + " Rize has not changed it. Check the path.");
        }
        if (size < Header.SLOTS * PAGE) {
            return file.damaged("it is truncated to " + size + " bytes, within its header");
        }
        return Header.format(copies[0]) > Header.FORMAT && Header.format(copies[0]) == Header.format(copies[1])
                ? unsupported(copies[0])
                : file.damaged("both copies of its header, at offsets 0 and " + PAGE + ", fail their checksums");
    }

    private UnsupportedFormatException unsupported(byte[] slot) {
        return new UnsupportedFormatException(file.name() + " was written by a newer Rize: it has format "
                + Header.format(slot) + " with required features " + Header.requiredFeatures(slot)
                + ", and this version reads format " + Header.FORMAT + " with none. It is unchanged. Upgrade Rize.");
    }
}
