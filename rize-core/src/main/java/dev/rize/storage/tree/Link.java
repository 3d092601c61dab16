package dev.rize.storage.tree;

import org.jspecify.annotations.Nullable;

/**
 * A reference to a node: its page and checksum once it is written, and the node itself while it is in memory.
 *
 * <p>All copies of a branch share their links, so writing or evicting a child is seen by every version at once. The
 * node is dropped only after the page is set and written, so whoever finds no node can read the page.
 */
public final class Link {
    volatile @Nullable Node node;
    int page;
    int checksum;

    Link(Node unwritten) {
        this.node = unwritten;
    }

    Link(int page, int checksum) {
        this.page = page;
        this.checksum = checksum;
    }

    /** The node, if it exists only in memory. */
    @Nullable
    Node unwritten() {
        Node inMemory = node;
        return inMemory != null && !inMemory.written ? inMemory : null;
    }
}
