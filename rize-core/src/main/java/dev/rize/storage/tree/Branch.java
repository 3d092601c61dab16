package dev.rize.storage.tree;

import dev.rize.spi.Storage;
import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Children and the keys that separate them: child {@code i} holds the keys from separator {@code i - 1} up to, but not
 * including, separator {@code i}.
 *
 * <p>Every commit copies the branches on its path and few change their separators. So the separators are immutable
 * and shared between copies, and a copy costs only the array of links.
 */
final class Branch extends Node {
    private static final int LINK_BYTES = 8;

    final byte[][] keys;
    final Link[] children;
    private final int[] heads;
    private final int prefix;
    private final int size;

    /** The range that its parent gave it when it was read, as far as that is known. An edited branch may have another. */
    private byte @Nullable [] low;

    private byte @Nullable [] high;

    Branch(long birth, int level, byte[][] keys, Link[] children) {
        super(birth, level);
        this.keys = keys;
        this.children = children;
        this.prefix = keys.length == 0 ? 0 : Keys.shared(keys[0], keys[keys.length - 1]);
        this.heads = new int[keys.length];
        int bytes = PREFIX + prefix + LINK_BYTES * children.length;
        for (int i = 0; i < keys.length; i++) {
            heads[i] = Keys.head(keys[i], prefix, keys[i].length - prefix);
            bytes += 2 + keys[i].length - prefix;
        }
        this.size = bytes;
    }

    /** A copy that the given epoch may edit. */
    Branch(Branch original, long epoch) {
        super(epoch, original.level);
        this.keys = original.keys;
        this.children = original.children.clone();
        this.heads = original.heads;
        this.prefix = original.prefix;
        this.size = original.size;
    }

    /** The branch in a page, or null unless that holds children and their separators, in order. */
    static @Nullable Branch decode(byte[] page) {
        int count = Bytes.getShort(page, COUNT);
        int prefix = Bytes.getShort(page, PREFIX_LENGTH);
        int at = PREFIX + prefix;
        if (page[LEVEL] <= 0 || at + LINK_BYTES * (count + 1) > Page.END) {
            return null;
        }
        byte[][] keys = new byte[count][];
        Link[] children = new Link[count + 1];
        for (int i = 0; i < children.length; i++, at += LINK_BYTES) {
            children[i] = new Link(Bytes.getInt(page, at), Bytes.getInt(page, at + 4));
            if (children[i].page < Page.FIRST) {
                return null;
            }
        }
        for (int i = 0; i < keys.length; i++) {
            int suffix = Bytes.getShort(page, at);
            if (prefix + suffix > Storage.MAX_KEY_BYTES || at + 2 + suffix > Page.END) {
                return null;
            }
            keys[i] = new byte[prefix + suffix];
            System.arraycopy(page, PREFIX, keys[i], 0, prefix);
            System.arraycopy(page, at + 2, keys[i], prefix, suffix);
            if (i > 0 && Keys.compare(keys[i - 1], keys[i]) >= 0) {
                return null;
            }
            at += 2 + suffix;
        }
        return new Branch(Bytes.getLong(page, BIRTH), page[LEVEL], keys, children);
    }

    /** Reads a child from the file, bypassing the cache, and refuses one that does not belong there. */
    Node readChild(PageFile file, int index) {
        Node child = read(file, children[index]);
        if (!canHold(index, child)) {
            throw file.damaged(
                    children[index].page, "is at the wrong depth of its tree, or has keys that belong elsewhere");
        }
        if (child instanceof Branch branch) {
            branch.low = lowOf(index);
            branch.high = highOf(index);
        }
        return child;
    }

    /** Levels fall and ranges do not overlap, so no walk through a tree can go round or meet an entry twice. */
    boolean canHold(int index, Node child) {
        return child.level == level - 1 && child.liesWithin(lowOf(index), highOf(index));
    }

    private byte @Nullable [] lowOf(int child) {
        return child == 0 ? low : keys[child - 1];
    }

    private byte @Nullable [] highOf(int child) {
        return child == keys.length ? high : keys[child];
    }

    @Override
    boolean liesWithin(byte @Nullable [] from, byte @Nullable [] to) {
        return keys.length == 0
                || ((from == null || Keys.compare(keys[0], from) >= 0)
                        && (to == null || Keys.compare(keys[keys.length - 1], to) < 0));
    }

    @Override
    void encode(byte[] into, int start) {
        encodeHeader(into, start, Page.BRANCH, keys.length, prefix);
        if (prefix > 0) {
            System.arraycopy(keys[0], 0, into, start + PREFIX, prefix);
        }
        int at = start + PREFIX + prefix;
        for (Link child : children) {
            Bytes.putInt(into, at, child.page);
            Bytes.putInt(into, at + 4, child.checksum);
            at += LINK_BYTES;
        }
        for (byte[] key : keys) {
            int suffix = key.length - prefix;
            Bytes.putShort(into, at, suffix);
            System.arraycopy(key, prefix, into, at + 2, suffix);
            at += 2 + suffix;
        }
    }

    /** The index of the child whose range has the key. */
    int childFor(byte[] key) {
        int side = prefix == 0 ? 0 : Keys.compareToPrefix(key, keys[0], 0, prefix);
        if (side != 0) {
            return side < 0 ? 0 : heads.length;
        }
        int head = Keys.head(key, prefix, key.length - prefix);
        int first = 0;
        for (int span = heads.length; span > 1; ) {
            int half = span >>> 1;
            first += half & ((heads[first + half - 1] - head) >> 31);
            span -= half;
        }
        int end = heads.length;
        for (int probe = first; first < end; probe = (first + end) >>> 1) {
            int order = heads[probe] != head ? heads[probe] - head : Keys.compare(keys[probe], key);
            if (order <= 0) {
                first = probe + 1;
            } else {
                end = probe;
            }
        }
        return first;
    }

    /** This branch with two children in place of one. The result may be too large for a page. */
    Branch withSplit(int index, Link left, byte[] separator, Link right) {
        byte[][] moreKeys = Arrays.copyOf(keys, keys.length + 1);
        System.arraycopy(keys, index, moreKeys, index + 1, keys.length - index);
        moreKeys[index] = separator;
        Link[] moreChildren = Arrays.copyOf(children, children.length + 1);
        System.arraycopy(children, index, moreChildren, index + 1, children.length - index);
        moreChildren[index] = left;
        moreChildren[index + 1] = right;
        return new Branch(birth, level, moreKeys, moreChildren);
    }

    /** This branch without a child, whose range goes to the child before it if there is one. */
    Branch without(int index) {
        Link[] fewerChildren = Arrays.copyOf(children, children.length - 1);
        System.arraycopy(children, index + 1, fewerChildren, index, fewerChildren.length - index);
        if (keys.length == 0) {
            return new Branch(birth, level, keys, fewerChildren);
        }
        int separator = Math.max(0, index - 1);
        byte[][] fewerKeys = Arrays.copyOf(keys, keys.length - 1);
        System.arraycopy(keys, separator + 1, fewerKeys, separator, fewerKeys.length - separator);
        return new Branch(birth, level, fewerKeys, fewerChildren);
    }

    /** The part before a separator. */
    Branch before(int separator) {
        return new Branch(birth, level, Arrays.copyOf(keys, separator), Arrays.copyOf(children, separator + 1));
    }

    /** The part after a separator. */
    Branch after(int separator) {
        return new Branch(
                birth,
                level,
                Arrays.copyOfRange(keys, separator + 1, keys.length),
                Arrays.copyOfRange(children, separator + 1, children.length));
    }

    /** The separator that halves the bytes. */
    int middle() {
        int index = 0;
        for (int bytes = PREFIX + prefix; index < keys.length - 1; index++) {
            bytes += LINK_BYTES + 2 + keys[index].length - prefix;
            if (bytes > (size + prefix) / 2) {
                break;
            }
        }
        return index;
    }

    @Override
    @Nullable
    Node merge(byte[] separator, Node neighbour, long epoch) {
        Branch right = (Branch) neighbour;
        byte[][] allKeys = Arrays.copyOf(keys, keys.length + 1 + right.keys.length);
        allKeys[keys.length] = separator;
        System.arraycopy(right.keys, 0, allKeys, keys.length + 1, right.keys.length);
        Link[] allChildren = Arrays.copyOf(children, children.length + right.children.length);
        System.arraycopy(right.children, 0, allChildren, children.length, right.children.length);
        Branch merged = new Branch(epoch, level, allKeys, allChildren);
        return merged.size <= MERGED ? merged : null;
    }

    boolean fits() {
        return size <= Page.END;
    }

    @Override
    int size() {
        return size;
    }

    @Override
    int heapBytes() {
        return 200 + size + children.length * (56 + prefix);
    }

    @Override
    boolean isEmpty() {
        return children.length == 0;
    }
}
