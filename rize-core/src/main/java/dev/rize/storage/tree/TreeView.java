package dev.rize.storage.tree;

import dev.rize.error.RizeException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import org.jspecify.annotations.Nullable;

/** Reads one state of the trees. Snapshots and transactions say which state, and for how long. */
public abstract class TreeView implements Spaces {
    final NodeCache cache;

    /** Changes with each write, which is how a cursor learns that its leaf may have been edited. */
    int writes;

    private @Nullable Leaf lastLeaf;
    private int lastSpace;

    protected TreeView(NodeCache cache) {
        this.cache = cache;
    }

    protected abstract Roots roots();

    /** Throws if this view has ended. */
    protected abstract void checkOpen();

    /** To be called before the state changes. */
    protected final void endCursors() {
        writes++;
        lastLeaf = null;
    }

    @Override
    public byte @Nullable [] get(int space, byte[] key) {
        checkOpen();
        try {
            Leaf leaf = lastLeaf;
            if (leaf != null && space == lastSpace) {
                int index = leaf.search(key);
                if (index >= 0) {
                    return leaf.value(index, cache.file());
                }
            }
            Link root = roots().get(space);
            if (root == null) {
                return null;
            }
            Node node = cache.node(root);
            while (node instanceof Branch branch) {
                node = cache.node(branch.children[branch.childFor(key)]);
            }
            leaf = (Leaf) node;
            lastLeaf = leaf;
            lastSpace = space;
            int index = leaf.search(key);
            return index < 0 ? null : leaf.value(index, cache.file());
        } catch (RizeException e) {
            throw explain(e);
        }
    }

    @Override
    public final Cursor scan(int space, byte[] from, byte @Nullable [] to, boolean descending, long limit) {
        checkOpen();
        return new TreeCursor(this, roots().get(space), from, to, descending, limit);
    }

    @Override
    public final long count(int space, byte[] from, byte @Nullable [] to) {
        checkOpen();
        return new TreeCursor(this, roots().get(space), from, to, false, Long.MAX_VALUE).countAll();
    }

    /** A read that fails because another thread ended this view, and its pages were reused, is not damage. */
    final RizeException explain(RizeException failure) {
        checkOpen();
        return failure;
    }
}
