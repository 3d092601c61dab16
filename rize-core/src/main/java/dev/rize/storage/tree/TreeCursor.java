package dev.rize.storage.tree;

import dev.rize.error.RizeException;
import dev.rize.spi.Cursor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks a range leaf by leaf. The bounds and the limit are applied once per leaf, so a step compares no keys. */
final class TreeCursor implements Cursor {
    private static final Branch[] NO_BRANCHES = {};
    private static final int[] NO_INDEXES = {};

    private final TreeView view;
    private final int writes;
    private final byte[] from;
    private final byte @Nullable [] to;
    private final int step;

    /** The root, until the first move. */
    private @Nullable Link root;

    /** The way to the leaf, indexed by level less one. */
    private Branch[] branches = NO_BRANCHES;

    private int[] indexes = NO_INDEXES;

    /** How many entries may still come from later leaves. */
    private long allowance;

    private @Nullable Leaf leaf;
    private int index;
    private int leftInLeaf;
    private int code;
    private byte @Nullable [] chained;

    TreeCursor(TreeView view, @Nullable Link root, byte[] from, byte @Nullable [] to, boolean descending, long limit) {
        this.view = view;
        this.writes = view.writes;
        this.root = root;
        this.from = from;
        this.to = to;
        this.step = descending ? -1 : 1;
        this.allowance = root == null ? 0 : limit;
    }

    @Override
    public boolean next() {
        checkValid();
        if (leftInLeaf == 0 && !nextLeaf()) {
            return false;
        }
        leftInLeaf--;
        index += step;
        code = leaf().code(index);
        if (chained != null) {
            chained = null;
        }
        return true;
    }

    long countAll() {
        long count = 0;
        while (nextLeaf()) {
            count += leftInLeaf;
        }
        return count;
    }

    private boolean nextLeaf() {
        leaf = null;
        leftInLeaf = 0;
        try {
            while (leftInLeaf == 0 && allowance > 0) {
                if (root != null) {
                    enterFirstLeaf(root);
                    root = null;
                } else {
                    enterNeighbour();
                }
            }
        } catch (RizeException e) {
            throw view.explain(e);
        }
        return leftInLeaf > 0;
    }

    private void enterFirstLeaf(Link start) {
        Node node = view.root(start);
        if (node.level > 0) {
            branches = new Branch[node.level];
            indexes = new int[node.level];
        }
        byte[] key = step > 0 ? from : to;
        while (node instanceof Branch branch) {
            node = enter(branch, key == null ? branch.keys.length : branch.childFor(key));
        }
        enter((Leaf) node);
    }

    private void enterNeighbour() {
        for (int i = 0; i < branches.length; i++) {
            int child = indexes[i] + step;
            if (child >= 0 && child < branches[i].children.length) {
                Node node = enter(branches[i], child);
                while (node instanceof Branch branch) {
                    node = enter(branch, step > 0 ? 0 : branch.keys.length);
                }
                enter((Leaf) node);
                return;
            }
        }
        allowance = 0;
    }

    /** Loads before it moves, so that a cursor whose read failed does not skip the unread part. */
    private Node enter(Branch branch, int child) {
        branches[branch.level - 1] = branch;
        indexes[branch.level - 1] = child - step;
        Node node = view.child(branch, child);
        indexes[branch.level - 1] = child;
        return node;
    }

    private void enter(Leaf entered) {
        int first = from.length == 0 ? 0 : entered.rank(from);
        int end = to == null ? entered.count : entered.rank(to);
        boolean last = step > 0 ? end < entered.count : first > 0;
        leftInLeaf = (int) Math.min(allowance, Math.max(0, end - first));
        allowance = last ? 0 : allowance - leftInLeaf;
        index = step > 0 ? first - 1 : end;
        leaf = leftInLeaf > 0 ? entered : null;
    }

    @Override
    public byte[] key() {
        checkValid();
        return leaf().key(index);
    }

    @Override
    public byte[] valueArray() {
        checkValid();
        return code != Leaf.CHAINED ? leaf().data : chained();
    }

    @Override
    public int valueOffset() {
        return code != Leaf.CHAINED ? leaf().end(index) - code : 0;
    }

    @Override
    public int valueLength() {
        return code != Leaf.CHAINED
                ? code
                : leaf().chain(index, view.cache.file()).length();
    }

    @Override
    public byte[] value() {
        checkValid();
        try {
            return leaf().value(index, view.cache.file());
        } catch (RizeException e) {
            throw view.explain(e);
        }
    }

    @Override
    public void copyValue(byte[] target) {
        if (code != Leaf.CHAINED) {
            Cursor.super.copyValue(target);
            return;
        }
        checkValid();
        try {
            leaf().chain(index, view.cache.file()).readInto(view.cache.file(), target);
        } catch (RizeException e) {
            throw view.explain(e);
        }
    }

    private byte[] chained() {
        if (chained == null) {
            chained = value();
        }
        return chained;
    }

    private Leaf leaf() {
        return Objects.requireNonNull(leaf, "The cursor is not on an entry.");
    }

    private void checkValid() {
        view.checkOpen();
        if (view.writes != writes) {
            throw new IllegalStateException(
                    "This cursor ended when its transaction wrote. To write while scanning, scan a snapshot.");
        }
    }
}
