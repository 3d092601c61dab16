package dev.rize.storage.tree;

import dev.rize.spi.Cursor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Walks a range of a tree a leaf at a time. It finds the next leaf from the root, by the bound that it passed on the way
 * down, so it needs no stack.
 */
public final class TreeCursor implements Cursor {
    private static final Node NO_LEAF = new Node(true, 0, 0);

    /** What keeps the pages of a tree from being reused. */
    public interface Pin {
        /** Throws if the tree may no longer be read. */
        void checkReadable();
    }

    private final NodeCache cache;
    private final Pin pin;
    private final boolean descending;

    // The part of the range that lies beyond the current leaf. There is none once the root is null.
    private @Nullable Ref root;
    private byte[] from;
    private byte @Nullable [] to;
    private long limit;

    private Node leaf = NO_LEAF;
    private int position;
    private int leftInLeaf;
    private byte @Nullable [] largeValue;

    public TreeCursor(
            NodeCache cache,
            Pin pin,
            @Nullable Ref root,
            byte[] from,
            byte @Nullable [] to,
            boolean descending,
            long limit) {
        this.cache = cache;
        this.pin = pin;
        this.root = root;
        this.from = from;
        this.to = to;
        this.descending = descending;
        this.limit = limit;
    }

    @Override
    public boolean next() {
        pin.checkReadable();
        if (leftInLeaf == 0 && !nextLeaf()) {
            return false;
        }
        leftInLeaf--;
        position += descending ? -1 : 1;
        if (largeValue != null) {
            largeValue = null;
        }
        return true;
    }

    /** Passes over all that is left, and counts it. */
    public long count() {
        long count = leftInLeaf;
        while (nextLeaf()) {
            count += leftInLeaf;
        }
        return count;
    }

    private boolean nextLeaf() {
        leftInLeaf = 0;
        while (leftInLeaf == 0 && root != null && limit > 0) {
            descend(root);
        }
        return leftInLeaf > 0;
    }

    private void descend(Ref top) {
        long fromHead = Node.head(from);
        long toHead = to == null ? 0 : Node.head(to);
        Node fence = null;
        int fenceAt = 0;
        Node node = cache.node(top);
        while (!node.leaf) {
            int i = !descending ? node.childFor(from, fromHead) : Math.max(0, end(node, toHead) - 1);
            if (descending ? i > 0 : i + 1 < node.count) {
                fence = node;
                fenceAt = descending ? i : i + 1;
            }
            node = cache.node(node.child(i));
        }
        int start = node.ceiling(from, fromHead);
        int end = end(node, toHead);
        leaf = node;
        position = descending ? end : start - 1;
        leftInLeaf = (int) Math.min(limit, Math.max(0, end - start));
        limit -= leftInLeaf;
        if (fence == null || (descending ? start > 0 : end < node.count)) {
            root = null;
        } else if (descending) {
            to = fence.key(fenceAt);
        } else {
            from = fence.key(fenceAt);
        }
        if (root != null && to != null && Arrays.compareUnsigned(from, to) >= 0) {
            root = null;
        }
    }

    private int end(Node node, long toHead) {
        return to == null ? node.count : node.ceiling(to, toHead);
    }

    @Override
    public byte[] key() {
        return leaf.key(position);
    }

    @Override
    public byte[] valueArray() {
        Ref large = leaf.ref(position);
        if (large == null) {
            return leaf.data;
        }
        if (largeValue == null) {
            largeValue = cache.value(large);
        }
        return largeValue;
    }

    @Override
    public int valueOffset() {
        return leaf.ref(position) == null ? leaf.valueOffset(position) : 0;
    }

    @Override
    public int valueLength() {
        return leaf.ref(position) == null
                ? leaf.offset(position + 1) - leaf.valueOffset(position)
                : valueArray().length;
    }

    @Override
    public byte[] value() {
        return leaf.ref(position) == null
                ? Arrays.copyOfRange(leaf.data, leaf.valueOffset(position), leaf.offset(position + 1))
                : valueArray();
    }
}
