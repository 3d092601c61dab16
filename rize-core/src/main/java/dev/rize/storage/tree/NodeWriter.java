package dev.rize.storage.tree;

import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Extent;
import dev.rize.storage.page.Page;
import dev.rize.storage.space.Ledger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Writes unwritten nodes to free pages, children before their parent and adjacent pages in one call. If a write fails,
 * every node is either written or as it was.
 */
final class NodeWriter {
    private final NodeCache cache;
    private final Ledger ledger;
    private final byte[] buffer;

    /** Links that have a page but are not in the file yet. All but the last are adjacent. */
    private final List<Link> placed = new ArrayList<>();

    NodeWriter(NodeCache cache, Ledger ledger, int expectedNodes) {
        this.cache = cache;
        this.ledger = ledger;
        this.buffer = new byte[Math.max(1, Math.min(expectedNodes, Page.TRANSFER)) * Page.SIZE];
    }

    void write(Roots roots) {
        try {
            for (int space = roots.next(0); space >= 0; space = roots.next(space + 1)) {
                place(space, Objects.requireNonNull(roots.get(space)));
            }
            flush(placed.size());
        } finally {
            for (Link link : placed) {
                if (link.unwritten() != null) {
                    ledger.release(new Extent(link.page, 1));
                    link.page = 0;
                }
            }
        }
    }

    private void place(int space, Link link) {
        Node node = link.unwritten();
        if (node == null) {
            return;
        }
        if (node instanceof Branch branch) {
            for (Link child : branch.children) {
                place(space, child);
            }
        }
        link.page = ledger.allocate(1, node.birth).first();
        int waiting = placed.size();
        placed.add(link);
        if (waiting * Page.SIZE == buffer.length || link.page != placed.get(0).page + waiting) {
            flush(waiting);
        }
        int at = (placed.size() - 1) * Page.SIZE;
        node.encode(buffer, at);
        Arrays.fill(buffer, at + node.size(), at + Page.END, (byte) 0);
        Bytes.putInt(buffer, at + Node.SPACE, space);
        link.checksum = cache.file().seal(buffer, at, Page.SIZE, 0, link.page);
    }

    private void flush(int count) {
        if (count > 0) {
            cache.file().write(placed.get(0).page, count, buffer, 0);
            List<Link> written = placed.subList(0, count);
            for (Link link : written) {
                cache.admit(link, Objects.requireNonNull(link.node));
            }
            written.clear();
        }
    }
}
