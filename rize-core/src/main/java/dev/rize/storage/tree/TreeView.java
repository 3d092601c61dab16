package dev.rize.storage.tree;

import dev.rize.error.RizeException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.storage.page.Page;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads one state of the trees. Snapshots and transactions say which state, and for how long. */
public abstract class TreeView implements Spaces {
    final NodeCache cache;

    /** Changes with each write, which is how a cursor learns that its leaf may have been edited. */
    int writes;

    private @Nullable Leaf lastLeaf;
    private int lastSpace;

    /** Counted here and passed on at the end, so that a hit writes nothing shared. */
    private int hits;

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
            Node node = root(root);
            while (node instanceof Branch branch) {
                node = child(branch, branch.childFor(key));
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

    @Override
    public final long estimate(int space, byte[] from, byte @Nullable [] to) {
        checkOpen();
        Link root = roots().get(space);
        try {
            return root == null ? 0 : estimate(root(root), from, to);
        } catch (RizeException e) {
            throw explain(e);
        }
    }

    /** Counts along both ends of the range, and takes each subtree between them to be as large as the middle one. */
    private long estimate(Node node, byte[] from, byte @Nullable [] to) {
        if (!(node instanceof Branch branch)) {
            Leaf leaf = (Leaf) node;
            return Math.max(0, (to == null ? leaf.count : leaf.rank(to)) - (from.length == 0 ? 0 : leaf.rank(from)));
        }
        int first = from.length == 0 ? 0 : branch.childFor(from);
        int last = to == null ? branch.keys.length : branch.childFor(to);
        if (first >= last) {
            return estimate(child(branch, first), from, to);
        }
        long between = last - first == 1 ? 0 : (last - first - 1) * typicalSize(child(branch, (first + last) >>> 1));
        return estimate(child(branch, first), from, null) + between + estimate(child(branch, last), new byte[0], to);
    }

    private long typicalSize(Node node) {
        return node instanceof Branch branch
                ? branch.children.length * typicalSize(child(branch, branch.children.length / 2))
                : ((Leaf) node).count;
    }

    /** The bytes of the pages that each tree and its large values take. It reads every node. */
    public final Map<Integer, Long> sizes() {
        Map<Integer, Long> sizes = new TreeMap<>();
        Roots roots = roots();
        for (int space = roots.next(0); space >= 0; space = roots.next(space + 1)) {
            sizes.put(space, pages(cache.peek(Objects.requireNonNull(roots.get(space)))) * Page.SIZE);
        }
        return sizes;
    }

    private long pages(Node node) {
        long pages = 1;
        if (node instanceof Branch branch) {
            for (int i = 0; i < branch.children.length; i++) {
                checkOpen();
                pages += pages(cache.peek(branch, i));
            }
        } else {
            Leaf leaf = (Leaf) node;
            for (int i = 0; i < leaf.count; i++) {
                pages += leaf.code(i) == Leaf.CHAINED
                        ? leaf.chain(i, cache.file()).pages()
                        : 0;
            }
        }
        return pages;
    }

    final Node root(Link link) {
        countHit(link);
        return cache.root(link);
    }

    final Node child(Branch parent, int index) {
        countHit(parent.children[index]);
        return cache.child(parent, index);
    }

    private void countHit(Link link) {
        if (link.node != null && ++hits == Integer.MAX_VALUE) {
            reportHits();
        }
    }

    protected final void reportHits() {
        if (hits > 0) {
            cache.countHits(hits);
            hits = 0;
        }
    }

    /** A read that fails because another thread ended this view, and its pages were reused, is not damage. */
    final RizeException explain(RizeException failure) {
        checkOpen();
        return failure;
    }
}
