package dev.rize.storage.tree;

import dev.rize.storage.page.Extent;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.space.PageSink;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * Keeps written nodes in memory, up to a number of heap bytes, and evicts by second chance.
 *
 * <p>A hit follows the link and never comes here: it takes no lock and writes nothing shared. The table below serves
 * misses only. An evicted node stays valid for whoever is still reading it.
 */
public final class NodeCache implements PageSink {
    private final PageFile file;
    private final long capacity;

    /** By page, oldest first: the one link that holds that page's node. */
    private final LinkedHashMap<Integer, Link> holders = new LinkedHashMap<>();

    private long bytes;
    private final LongAdder hits = new LongAdder();
    private final LongAdder misses = new LongAdder();

    public NodeCache(PageFile file, long capacity) {
        this.file = file;
        this.capacity = capacity;
    }

    PageFile file() {
        return file;
    }

    Node root(Link link) {
        return node(link, null, 0);
    }

    Node child(Branch parent, int index) {
        return node(parent.children[index], parent, index);
    }

    private Node node(Link link, @Nullable Branch parent, int index) {
        Node node = link.node;
        if (node == null) {
            return load(link, parent, index);
        }
        if (!node.used) {
            node.used = true;
        }
        return node;
    }

    /** A root for a walk over a whole tree, which should not push out the nodes that are in use. */
    Node peek(Link root) {
        Node node = root.node;
        return node != null ? node : Node.read(file, root);
    }

    /** A child for such a walk. */
    Node peek(Branch parent, int index) {
        Node node = parent.children[index].node;
        return node != null ? node : parent.readChild(file, index);
    }

    void countHits(int count) {
        hits.add(count);
    }

    public long hits() {
        return hits.sum();
    }

    public long misses() {
        return misses.sum();
    }

    private Node load(Link link, @Nullable Branch parent, int index) {
        synchronized (this) {
            // A parent that was evicted and read again has new links to children that may still be here.
            Link holder = holders.get(link.page);
            if (holder != null && holder.checksum == link.checksum) {
                Node node = Objects.requireNonNull(holder.node);
                // A branch without keys would fit anywhere, and carry children that were checked for another range.
                boolean hasKeys = !(node instanceof Branch branch) || branch.keys.length > 0;
                if (hasKeys && (parent == null || parent.canHold(index, node))) {
                    admit(link, node);
                    return node;
                }
            }
        }
        misses.increment();
        Node node = parent == null ? Node.read(file, link) : parent.readChild(file, index);
        admit(link, node);
        return node;
    }

    /** Takes charge of a node whose page is in the file. */
    synchronized void admit(Link link, Node node) {
        evict(link.page);
        node.written = true;
        holders.put(link.page, link);
        link.node = node;
        bytes += node.heapBytes();
        for (int chances = holders.size(); bytes > capacity; chances--) {
            Link oldest = holders.values().iterator().next();
            Node candidate = Objects.requireNonNull(oldest.node);
            if (candidate.used && chances > 0) {
                candidate.used = false;
                holders.remove(oldest.page);
                holders.put(oldest.page, oldest);
            } else {
                evict(oldest.page);
            }
        }
    }

    @Override
    public synchronized void release(Extent pages) {
        for (int page = pages.first(); page < pages.end(); page++) {
            evict(page);
        }
    }

    /** Evicts everything. */
    public synchronized void clear() {
        for (Link holder : holders.values()) {
            holder.node = null;
        }
        holders.clear();
        bytes = 0;
    }

    private void evict(int page) {
        Link holder = holders.remove(page);
        if (holder != null) {
            bytes -= Objects.requireNonNull(holder.node).heapBytes();
            holder.node = null;
        }
    }
}
