package dev.rize.storage.tree;

import dev.rize.storage.page.Extent;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.space.Ledger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The trees as one transaction is changing them. After an edit has thrown, they must be {@link #reset}. */
public final class Forest {
    private static final @Nullable TreeEditor[] NO_EDITORS = {};

    final NodeCache cache;
    final Ledger ledger;

    private Roots roots;
    private int unwrittenNodes;
    private @Nullable TreeEditor[] editors = NO_EDITORS;

    public Forest(NodeCache cache, Ledger ledger, Roots roots, int unwrittenNodes) {
        this.cache = cache;
        this.ledger = ledger;
        this.roots = roots;
        this.unwrittenNodes = unwrittenNodes;
    }

    public Ledger ledger() {
        return ledger;
    }

    public Roots roots() {
        return roots;
    }

    /** At least the number of nodes that exist only in memory. */
    public int unwrittenNodes() {
        return unwrittenNodes;
    }

    public byte @Nullable [] get(int space, byte[] key) {
        return roots.get(space) == null ? null : editor(space).get(key);
    }

    public void put(int space, byte[] key, byte[] value) {
        editor(space).put(key, value);
    }

    /** Adds entries from a position on for as long as each goes to the end of one leaf, and returns the position after them. */
    public int append(int space, List<byte[]> keys, List<byte[]> values, int from) {
        return from == keys.size() ? from : editor(space).append(keys, values, from);
    }

    /** Removes an entry, and returns whether it was there. */
    public boolean delete(int space, byte[] key) {
        return roots.get(space) != null && editor(space).delete(key);
    }

    /** Returns to an earlier state. */
    public void reset(Roots earlier, int earlierUnwrittenNodes) {
        roots = earlier;
        unwrittenNodes = earlierUnwrittenNodes;
        editors = NO_EDITORS;
    }

    /** Writes every unwritten node, without a sync, and so lets the cache evict them. */
    public void writeNodes() {
        ledger.advance();
        editors = NO_EDITORS;
        new NodeWriter(cache, ledger, unwrittenNodes).write(roots);
        unwrittenNodes = 0;
    }

    /** Copies the nodes, and the values up to some size, that lie at or beyond a page, so that they move down. */
    public void vacate(int firstPage, int maxValueBytes, Runnable afterEachLeaf) {
        for (int space = roots.next(0); space >= 0; space = roots.next(space + 1)) {
            for (byte[] key = {}; key != null; afterEachLeaf.run()) {
                key = editor(space).vacateLeaf(key, firstPage, maxValueBytes);
            }
        }
    }

    /** Empties a tree. */
    public void clear(int space) {
        Link root = roots.get(space);
        if (root != null) {
            setRoot(space, null);
            editors = NO_EDITORS;
            dismantle(space, root, cache.peek(root));
        }
    }

    private void dismantle(int space, Link link, Node node) {
        unlink(link, node);
        if (node instanceof Branch branch) {
            for (int i = 0; i < branch.children.length; i++) {
                dismantle(space, branch.children[i], cache.peek(branch, i));
            }
        } else {
            Leaf leaf = (Leaf) node;
            for (int i = 0; i < leaf.count; i++) {
                editor(space).retireValue(leaf, i);
            }
        }
    }

    TreeEditor editor(int space) {
        if (space >= editors.length) {
            editors = Arrays.copyOf(editors, space + 8);
        }
        TreeEditor editor = editors[space];
        if (editor == null) {
            editor = new TreeEditor(this, space);
            editors[space] = editor;
        }
        return editor;
    }

    PageFile file() {
        return cache.file();
    }

    void setRoot(int space, @Nullable Link root) {
        roots = roots.with(space, root);
    }

    /** Accounts for a node that joins a tree. */
    Link link(Node node) {
        unwrittenNodes++;
        return new Link(node);
    }

    /** Accounts for a node that leaves a tree. */
    void unlink(Link link, Node node) {
        if (link.page == 0) {
            unwrittenNodes--;
        } else {
            ledger.retire(new Extent(link.page, 1), node.birth);
        }
    }
}
