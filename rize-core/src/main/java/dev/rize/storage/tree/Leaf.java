package dev.rize.storage.tree;

import dev.rize.spi.Storage;
import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.space.Chain;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Entries in key order, packed as in the page: the key's length, the value's code, the key without the shared prefix,
 * and the value. A code is the value's length, or {@link #CHAINED}.
 *
 * <p>The slots exist only in memory. Each holds 20 bits of its key above the 12-bit offset of its entry, so a search
 * reads a few cache lines of slots and, mostly, one entry. A last slot marks the end of the entries.
 */
final class Leaf extends Node {
    /** The code of a value that is a reference to a {@link Chain}. */
    static final int CHAINED = 0x7FFF;

    private static final int OFFSET_BITS = 12;
    private static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;
    private static final int SEQUENTIAL_RUN = 8;

    byte[] data;
    int count;
    private int[] slots;
    private int prefix;

    /** Where the next key of an ascending run would go, and how long that run is. */
    private int runEnd;

    private int runLength;

    private Leaf(long birth, byte[] data, int[] slots, int count, int prefix) {
        super(birth, 0);
        this.data = data;
        this.slots = slots;
        this.count = count;
        this.prefix = prefix;
    }

    /** An empty leaf with slots for so many entries. */
    static Leaf empty(long birth, int entries) {
        int[] slots = new int[entries + 1];
        slots[0] = PREFIX;
        return new Leaf(birth, new byte[Page.SIZE], slots, 0, 0);
    }

    /** The leaf in a page, or null unless that holds one entry or more, in order and as they would be written. */
    static @Nullable Leaf decode(byte[] page) {
        int count = Bytes.getShort(page, COUNT);
        int prefix = Bytes.getShort(page, PREFIX_LENGTH);
        int at = PREFIX + prefix;
        if (page[LEVEL] != 0 || count == 0 || at + 2 * count > Page.END) {
            return null;
        }
        int[] slots = new int[count + 1];
        for (int i = 0, lastHead = -1, lastKey = 0, lastSuffix = 0; i < count; i++) {
            int length = length(page, at);
            int code = length(page, skip(page, at));
            int key = skip(page, skip(page, at));
            int suffix = length - prefix;
            int end = key + suffix + storedLength(code);
            if (suffix < 0
                    || length > Storage.MAX_KEY_BYTES
                    || end > Page.END
                    || key - at != width(length) + width(code)) {
                return null;
            }
            int head = head(page, key, suffix);
            if (head <= lastHead && Keys.compare(page, lastKey, lastSuffix, page, key, suffix) >= 0) {
                return null;
            }
            slots[i] = head << OFFSET_BITS | at;
            lastHead = head;
            lastKey = key;
            lastSuffix = suffix;
            at = end;
        }
        slots[count] = at;
        return new Leaf(Bytes.getLong(page, BIRTH), page, slots, count, prefix);
    }

    @Override
    boolean liesWithin(byte @Nullable [] low, byte @Nullable [] high) {
        return (low == null || rank(low) == 0) && (high == null || rank(high) == count);
    }

    @Override
    void encode(byte[] into, int at) {
        encodeHeader(into, at, Page.LEAF, count, prefix);
        System.arraycopy(data, PREFIX, into, at + PREFIX, size() - PREFIX);
    }

    Leaf copy(long epoch) {
        Leaf copy = new Leaf(epoch, data.clone(), Arrays.copyOf(slots, count + 16), count, prefix);
        copy.continueRunOf(this);
        return copy;
    }

    /** Whether an entry fits a leaf, if need be alone. */
    static boolean canHold(byte[] key, byte[] value) {
        return value.length <= Page.END - PREFIX - 4 - key.length;
    }

    /** The index of a key or, if it is absent, the complement of the index that it would get. */
    int search(byte[] key) {
        int side = Keys.compareToPrefix(key, data, PREFIX, prefix);
        if (side != 0) {
            return side < 0 ? ~0 : ~count;
        }
        int head = head(key, prefix, key.length - prefix);
        int low = 0;
        for (int span = count; span > 1; ) {
            int half = span >>> 1;
            // Arithmetic in place of a branch, which would be mispredicted half of the time.
            low += half & (((slots[low + half - 1] >>> OFFSET_BITS) - head) >> 31);
            span -= half;
        }
        int high = count - 1;
        for (int probe = low; low <= high; probe = (low + high) >>> 1) {
            int order = (slots[probe] >>> OFFSET_BITS) - head;
            if (order == 0) {
                int at = offset(probe);
                int suffix = length(data, at) - prefix;
                order = Keys.compare(data, skip(data, skip(data, at)), suffix, key, prefix, key.length - prefix);
            }
            if (order == 0) {
                return probe;
            } else if (order < 0) {
                low = probe + 1;
            } else {
                high = probe - 1;
            }
        }
        return ~low;
    }

    /** Like {@link #search}, but first tries the end of the leaf if keys have been arriving there in order. */
    int searchAfterRun(byte[] key) {
        return runEnd == count && runLength > 0 && count > 0 && followsLast(key) ? ~count : search(key);
    }

    /** Whether a key has the prefix, and is above the last one. */
    private boolean followsLast(byte[] key) {
        int last = offset(count - 1);
        return Keys.compareToPrefix(key, data, PREFIX, prefix) == 0
                && Keys.compare(
                                data,
                                skip(data, skip(data, last)),
                                length(data, last) - prefix,
                                key,
                                prefix,
                                key.length - prefix)
                        < 0;
    }

    /** The number of keys below the given one. */
    int rank(byte[] key) {
        int index = search(key);
        return index < 0 ? ~index : index;
    }

    byte[] key(int index) {
        int at = offset(index);
        byte[] key = new byte[length(data, at)];
        System.arraycopy(data, PREFIX, key, 0, prefix);
        System.arraycopy(data, skip(data, skip(data, at)), key, prefix, key.length - prefix);
        return key;
    }

    int code(int index) {
        return length(data, skip(data, offset(index)));
    }

    /** Where the entry, and so its value, ends in {@link #data}. */
    int end(int index) {
        return offset(index + 1);
    }

    /** The reference that an entry with the code {@link #CHAINED} holds. */
    Chain chain(int index, PageFile file) {
        return Chain.decode(data, end(index) - Chain.BYTES).checked(file);
    }

    byte[] value(int index, PageFile file) {
        int code = code(index);
        int end = end(index);
        return code == CHAINED ? chain(index, file).read(file) : Arrays.copyOfRange(data, end - code, end);
    }

    /** The value, or the reference to it. */
    byte[] stored(int index) {
        return Arrays.copyOfRange(data, end(index) - storedLength(code(index)), end(index));
    }

    /** Replaces a value by one with the same code. */
    void overwrite(int index, byte[] stored) {
        System.arraycopy(stored, 0, data, end(index) - stored.length, stored.length);
    }

    /** Inserts an entry, or returns false if there is no room for it. */
    boolean insert(int index, byte[] key, byte[] stored, int code) {
        if (count == 0) {
            startWith(key, 0, key.length);
        }
        int shared = Keys.shared(key, 0, data, PREFIX, Math.min(prefix, key.length));
        int suffix = key.length - shared;
        int entry = width(key.length) + width(code) + suffix + stored.length;
        if (sizeWithPrefix(shared) + entry > Page.END) {
            return false;
        }
        if (shared < prefix) {
            shortenPrefix(shared);
        }
        if (count + 2 > slots.length) {
            slots = Arrays.copyOf(slots, count + count / 2 + 8);
        }
        int start = offset(index);
        if (index < count) {
            System.arraycopy(data, start, data, start + entry, size() - start);
        }
        System.arraycopy(slots, index, slots, index + 1, count + 1 - index);
        moveOffsets(index + 1, count + 2, entry);
        slots[index] = head(key, shared, suffix) << OFFSET_BITS | start;
        int at = putLength(putLength(start, key.length), code);
        System.arraycopy(key, shared, data, at, suffix);
        System.arraycopy(stored, 0, data, at + suffix, stored.length);
        count++;
        runLength = index == runEnd ? runLength + 1 : 0;
        runEnd = index + 1;
        return true;
    }

    /** Adds an entry at the end, or returns false if its key does not go there, lacks the prefix, or there is no room. */
    boolean append(byte[] key, byte[] value) {
        int start = size();
        int suffix = key.length - prefix;
        int end = start + width(key.length) + width(value.length) + suffix + value.length;
        if (count == 0 || end > Page.END || !canHold(key, value) || !followsLast(key)) {
            return false;
        }
        if (count + 2 > slots.length) {
            slots = Arrays.copyOf(slots, count + count / 2 + 8);
        }
        int at = putLength(putLength(start, key.length), value.length);
        System.arraycopy(key, prefix, data, at, suffix);
        System.arraycopy(value, 0, data, at + suffix, value.length);
        slots[count] = head(key, prefix, suffix) << OFFSET_BITS | start;
        runLength = count == runEnd ? runLength + 1 : 0;
        runEnd = ++count;
        slots[count] = end;
        return true;
    }

    void remove(int index) {
        int start = offset(index);
        int end = end(index);
        System.arraycopy(data, end, data, start, size() - end);
        System.arraycopy(slots, index + 1, slots, index, count - index);
        moveOffsets(index, count, start - end);
        count--;
    }

    /** A loop of its own, apart from the copy, so that the JIT vectorizes it. */
    private void moveOffsets(int from, int to, int distance) {
        int[] all = slots;
        for (int i = from; i < to; i++) {
            all[i] += distance;
        }
    }

    /** Whether an insert here would continue a run of ascending keys. */
    boolean continuesRun(int index) {
        return index == runEnd && runLength >= Math.min(SEQUENTIAL_RUN, count - 1);
    }

    void continueRunOf(Leaf earlier) {
        runEnd = earlier.runEnd;
        runLength = earlier.runLength;
    }

    void endRun() {
        runEnd = -1;
    }

    /** The index that halves the bytes, leaving an entry on each side. There are at least two. */
    int middle() {
        int half = (offset(0) + size()) / 2;
        int index = 1;
        while (index < count - 1 && offset(index) < half) {
            index++;
        }
        return index;
    }

    /** A new leaf with some of the entries, at least one, and the longest prefix that they share. */
    Leaf slice(int from, int to) {
        byte[] first = key(from);
        Leaf slice = empty(birth, count);
        slice.startWith(first, 0, Keys.shared(first, key(to - 1)));
        slice.append(this, from, to);
        return slice;
    }

    @Override
    @Nullable
    Node merge(byte[] separator, Node neighbour, long epoch) {
        Leaf right = (Leaf) neighbour;
        int shared = Keys.shared(data, PREFIX, right.data, PREFIX, Math.min(prefix, right.prefix));
        if (sizeWithPrefix(shared) + right.sizeWithPrefix(shared) - PREFIX - shared > MERGED) {
            return null;
        }
        Leaf merged = empty(epoch, count + right.count);
        merged.startWith(data, PREFIX, shared);
        merged.append(this, 0, count);
        merged.append(right, 0, right.count);
        return merged;
    }

    private int sizeWithPrefix(int shorter) {
        return size() + (prefix - shorter) * (count - 1);
    }

    /** Gives the end of the prefix back to each key, in place and from the last entry to the first. */
    private void shortenPrefix(int shorter) {
        byte[] restored = Arrays.copyOfRange(data, PREFIX + shorter, PREFIX + prefix);
        int end = size();
        slots[count] = sizeWithPrefix(shorter);
        for (int i = count - 1; i >= 0; i--) {
            int from = offset(i);
            int lengths = skip(data, skip(data, from)) - from;
            int suffix = length(data, from) - shorter;
            int to = from + (i - 1) * restored.length;
            System.arraycopy(data, from + lengths, data, to + lengths + restored.length, end - from - lengths);
            System.arraycopy(data, from, data, to, lengths);
            System.arraycopy(restored, 0, data, to + lengths, restored.length);
            slots[i] = head(data, to + lengths, suffix) << OFFSET_BITS | to;
            end = from;
        }
        prefix = shorter;
    }

    private void startWith(byte[] bytes, int from, int prefixLength) {
        System.arraycopy(bytes, from, data, PREFIX, prefixLength);
        prefix = prefixLength;
        slots[0] = PREFIX + prefixLength;
    }

    /** Adds entries of another leaf, whose prefix may be longer or shorter than this one's. */
    private void append(Leaf source, int from, int to) {
        int restored = Math.max(0, source.prefix - prefix);
        int dropped = Math.max(0, prefix - source.prefix);
        int at = size();
        for (int i = from; i < to; i++) {
            int entry = source.offset(i);
            int keyLength = length(source.data, entry);
            int key = putLength(putLength(at, keyLength), source.code(i));
            int rest = entry + (key - at) + dropped;
            int restLength = source.end(i) - rest;
            System.arraycopy(source.data, PREFIX + prefix, data, key, restored);
            System.arraycopy(source.data, rest, data, key + restored, restLength);
            slots[count++] = head(data, key, keyLength - prefix) << OFFSET_BITS | at;
            at = key + restored + restLength;
        }
        slots[count] = at;
    }

    @Override
    int size() {
        return offset(count);
    }

    @Override
    int heapBytes() {
        return 200 + data.length + 4 * slots.length;
    }

    @Override
    boolean isEmpty() {
        return count == 0;
    }

    private int offset(int index) {
        return slots[index] & OFFSET_MASK;
    }

    private static int head(byte[] bytes, int from, int length) {
        return Keys.head(bytes, from, length) >>> 4;
    }

    private static int storedLength(int code) {
        return code == CHAINED ? Chain.BYTES : code;
    }

    /** A length is one byte if it is below 128, and otherwise two with the top bit set. */
    private static int length(byte[] bytes, int at) {
        int first = bytes[at];
        return first >= 0 ? first : Bytes.getShort(bytes, at) & 0x7FFF;
    }

    private static int skip(byte[] bytes, int at) {
        return at + 1 + (bytes[at] >>> 31);
    }

    private static int width(int length) {
        return length < 0x80 ? 1 : 2;
    }

    private int putLength(int at, int length) {
        if (length < 0x80) {
            data[at] = (byte) length;
            return at + 1;
        }
        Bytes.putShort(data, at, length | 0x8000);
        return at + 2;
    }
}
