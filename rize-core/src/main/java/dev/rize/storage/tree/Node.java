package dev.rize.storage.tree;

import dev.rize.storage.file.PageFile;
import dev.rize.storage.file.Varints;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A leaf or a branch as it is held in memory: whole keys, each followed by its value, in one array. In a branch the
 * values are empty, and key {@code i} is the least that child {@code i} may hold.
 */
final class Node {
    static final byte[] EMPTY = {};

    /** Larger values lie in pages of their own. */
    static final int MAX_INLINE_VALUE = 2000;

    private static final int KEY_BITS = 11;
    private static final int KEY_MASK = (1 << KEY_BITS) - 1;

    /** Keys that share long prefixes take little room on disk, but not here. */
    private static final int MAX_DATA = 32 << 10;

    final boolean leaf;
    int count;
    byte[] data;

    /** Per entry, its offset and the length of its key; and one more, for the end of the last. */
    int[] slots;

    /** The first eight bytes of each key, which decide most steps of a search without a look at the data. */
    long[] heads;

    /** The children of a branch. In a leaf, the values that are not inline, or null if there has been none. */
    @Nullable
    Ref @Nullable [] refs;

    /** The size of the node in the file. */
    int encodedSize = NodeFormat.HEADER;

    /** Where the last insert went, and whether it followed the one before. */
    int lastInsert = -2;

    boolean ascending;

    Node(boolean leaf, int entries, int bytes) {
        this.leaf = leaf;
        data = new byte[bytes];
        slots = new int[entries + 1];
        heads = new long[entries];
        refs = leaf ? null : new Ref[entries];
    }

    private Node(byte[] data, int[] slots, long[] heads, boolean leaf) {
        this.leaf = leaf;
        this.data = data;
        this.slots = slots;
        this.heads = heads;
    }

    /** Holds one large value as its data. */
    static Node ofValue(byte[] value) {
        var node = new Node(value, new int[1], new long[0], true);
        node.encodedSize = value.length;
        return node;
    }

    /** Compares as a signed number the way that the first eight bytes compare unsigned. */
    static long head(byte[] key, int offset, int length) {
        long head = 0;
        int taken = Math.min(length, Long.BYTES);
        for (int i = 0; i < taken; i++) {
            head |= (key[offset + i] & 0xFFL) << (56 - 8 * i);
        }
        return head ^ Long.MIN_VALUE;
    }

    static long head(byte[] key) {
        return head(key, 0, key.length);
    }

    static int slot(int offset, int keyLength) {
        return offset << KEY_BITS | keyLength;
    }

    int offset(int i) {
        return slots[i] >>> KEY_BITS;
    }

    int keyLength(int i) {
        return slots[i] & KEY_MASK;
    }

    int valueOffset(int i) {
        return offset(i) + keyLength(i);
    }

    byte[] key(int i) {
        return Arrays.copyOfRange(data, offset(i), valueOffset(i));
    }

    @Nullable
    Ref ref(int i) {
        return refs == null ? null : refs[i];
    }

    Ref child(int i) {
        return Objects.requireNonNull(ref(i));
    }

    void setChild(int i, Ref child) {
        Objects.requireNonNull(refs)[i] = child;
    }

    /** The position of a key, or the complement of where it would go. */
    int search(byte[] key, long head) {
        long[] all = heads;
        int low = 0;
        int high = count - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            long other = all[middle];
            int order = other != head ? (other < head ? -1 : 1) : comparePastHead(middle, key);
            if (order < 0) {
                low = middle + 1;
            } else if (order > 0) {
                high = middle - 1;
            } else {
                return middle;
            }
        }
        return ~low;
    }

    /** The position of the first key that is not less than this one. */
    int ceiling(byte[] key, long head) {
        int found = search(key, head);
        return found < 0 ? ~found : found;
    }

    /** The child of a branch in which a key belongs. */
    int childFor(byte[] key, long head) {
        int found = search(key, head);
        return found < 0 ? ~found - 1 : found;
    }

    private int comparePastHead(int i, byte[] key) {
        int length = keyLength(i);
        if (length <= Long.BYTES || key.length <= Long.BYTES) {
            return length - key.length;
        }
        int offset = offset(i);
        return Arrays.compareUnsigned(data, offset + Long.BYTES, offset + length, key, Long.BYTES, key.length);
    }

    /** How many bytes key {@code i} has in common with the one before. */
    int shared(int i) {
        if (i == 0) {
            return 0;
        }
        int shorter = Math.min(keyLength(i - 1), keyLength(i));
        int same = Long.numberOfLeadingZeros(heads[i - 1] ^ heads[i]) / Byte.SIZE;
        if (same < Long.BYTES || shorter <= Long.BYTES) {
            return Math.min(same, shorter);
        }
        int differs =
                Arrays.mismatch(data, offset(i - 1), offset(i - 1) + shorter, data, offset(i), offset(i) + shorter);
        return differs < 0 ? shorter : differs;
    }

    /** The size of an entry in the file, or 0 past the last. */
    int encodedSize(int i) {
        if (i >= count) {
            return 0;
        }
        int shared = shared(i);
        int suffix = keyLength(i) - shared;
        int value = offset(i + 1) - valueOffset(i);
        return Varints.length(shared)
                + Varints.length(suffix)
                + suffix
                + (ref(i) != null ? 1 + Ref.BYTES : Varints.length(value + 1) + value);
    }

    void insert(int i, byte[] key, byte[] value, @Nullable Ref ref) {
        encodedSize -= encodedSize(i);
        if (count == heads.length) {
            resize(count + count / 2 + 4);
        }
        System.arraycopy(slots, i, slots, i + 1, count + 1 - i);
        System.arraycopy(heads, i, heads, i + 1, count - i);
        if (refs != null) {
            System.arraycopy(refs, i, refs, i + 1, count - i);
        }
        count++;
        int offset = offset(i);
        shift(i + 1, key.length + value.length);
        slots[i] = slot(offset, key.length);
        heads[i] = head(key);
        System.arraycopy(key, 0, data, offset, key.length);
        setValue(i, value, ref);
        encodedSize += encodedSize(i) + encodedSize(i + 1);
        ascending = i == lastInsert + 1;
        lastInsert = i;
    }

    void replace(int i, byte[] value, @Nullable Ref ref) {
        encodedSize -= encodedSize(i);
        shift(i + 1, value.length - (offset(i + 1) - valueOffset(i)));
        setValue(i, value, ref);
        encodedSize += encodedSize(i);
        ascending = false;
    }

    void remove(int i) {
        encodedSize -= encodedSize(i) + encodedSize(i + 1);
        shift(i + 1, offset(i) - offset(i + 1));
        count--;
        System.arraycopy(slots, i + 1, slots, i, count + 1 - i);
        System.arraycopy(heads, i + 1, heads, i, count - i);
        if (refs != null) {
            System.arraycopy(refs, i + 1, refs, i, count - i);
            refs[count] = null;
        }
        encodedSize += encodedSize(i);
        ascending = false;
    }

    /** A copy with room for an entry more. */
    Node copy() {
        var copy = new Node(
                Arrays.copyOf(data, offset(count) + 64),
                Arrays.copyOf(slots, count + 2),
                Arrays.copyOf(heads, count + 1),
                leaf);
        copy.refs = refs == null ? null : Arrays.copyOf(refs, count + 1);
        copy.count = count;
        copy.encodedSize = encodedSize;
        copy.lastInsert = lastInsert;
        return copy;
    }

    /** Adds entries of another node, whose keys are all greater. */
    void append(Node source, int from) {
        for (int i = from; i < source.count; i++) {
            insert(
                    count,
                    source.key(i),
                    Arrays.copyOfRange(source.data, source.valueOffset(i), source.offset(i + 1)),
                    source.ref(i));
        }
        ascending = false;
    }

    /** Moves the entries from a position on to a new node. */
    Node splitOff(int at) {
        // A load in key order will fill the new node as it filled this one.
        boolean growing = ascending && lastInsert >= at;
        var right = growing
                ? new Node(leaf, count + 8, offset(count) + 64)
                : new Node(leaf, count - at, offset(count) - offset(at));
        right.append(this, at);
        right.lastInsert = growing ? lastInsert - at : -2;
        for (int i = at; i < count; i++) {
            encodedSize -= encodedSize(i);
        }
        count = at;
        slots[at] = slot(offset(at), 0);
        ascending = false;
        if (!growing || heads.length > at + 16) {
            resize(at);
            data = Arrays.copyOf(data, offset(at));
        } else if (refs != null) {
            Arrays.fill(refs, at, refs.length, null);
        }
        return right;
    }

    /** A node with too few entries to split takes several pages instead. */
    boolean isOverfull() {
        return (encodedSize > NodeFormat.CAPACITY || offset(count) > MAX_DATA) && count >= 2 * fewest();
    }

    boolean isUnderfull() {
        return count < fewest() || (encodedSize < NodeFormat.CAPACITY / 4 && offset(count) < MAX_DATA / 4);
    }

    int fewest() {
        return leaf ? 1 : 2;
    }

    /** The heap that the node and the references in it take. */
    int heapBytes() {
        int references = refs == null ? 0 : 16 + 4 * refs.length + 72 * count;
        return 200 + data.length + 4 * slots.length + 8 * heads.length + references;
    }

    /** No less than the node takes on the heap or will take in the file. */
    int weight() {
        return Math.max(heapBytes(), PageFile.pagesFor(encodedSize) * PageFile.PAGE);
    }

    private void setValue(int i, byte[] value, @Nullable Ref ref) {
        System.arraycopy(value, 0, data, valueOffset(i), value.length);
        if (refs == null && ref != null) {
            refs = new Ref[heads.length];
        }
        if (refs != null) {
            refs[i] = ref;
        }
    }

    /** Moves the bytes of the entries from a position on. */
    private void shift(int from, int distance) {
        if (distance == 0) {
            return;
        }
        int start = offset(from);
        int end = offset(count);
        if (end + distance > data.length) {
            data = Arrays.copyOf(data, end + distance + end / 2);
        }
        System.arraycopy(data, start, data, start + distance, end - start);
        int[] all = slots;
        for (int i = from, last = count; i <= last; i++) {
            all[i] += distance << KEY_BITS;
        }
    }

    private void resize(int entries) {
        slots = Arrays.copyOf(slots, entries + 1);
        heads = Arrays.copyOf(heads, entries);
        refs = refs == null ? null : Arrays.copyOf(refs, entries);
    }
}
