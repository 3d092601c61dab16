package dev.rize.storage.tree;

import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import org.jspecify.annotations.Nullable;

/** A node of a tree, which fits one page. */
abstract sealed class Node permits Leaf, Branch {
    static final int LEVEL = 1;
    static final int COUNT = 2;
    static final int PREFIX_LENGTH = 4;
    static final int BIRTH = 6;

    /** The key space, by which a salvage places a leaf whose parent is lost. */
    static final int SPACE = 14;

    /** Where the prefix that all keys share starts. The entries follow it. */
    static final int PREFIX = 18;

    /** A node smaller than this tries to merge with a neighbour. */
    static final int SPARSE = Page.END / 4;

    /** A merge leaves some room, so that the next insert does not split the node again. */
    static final int MERGED = Page.END - Page.END / 8;

    /** The epoch that made this node, and the only one that may edit it. */
    final long birth;

    /** The distance from the leaves. */
    final int level;

    volatile boolean written;

    /** Whether the node was used since the cache last considered evicting it. Races only cost accuracy. */
    boolean used;

    Node(long birth, int level) {
        this.birth = birth;
        this.level = level;
    }

    /** Reads the page of a link, bypassing the cache. */
    static Node read(PageFile file, Link link) {
        byte[] page = new byte[Page.SIZE];
        file.readSealed(link.page, 1, page);
        if (Page.checksum(page, 0, Page.SIZE) != link.checksum) {
            throw file.damaged(link.page, "is stale: it is not the page that its parent refers to");
        }
        return decode(file, link.page, page);
    }

    /** The node in a page that has passed its checksum. */
    static Node decode(PageFile file, int number, byte[] page) {
        Node node = page[0] == Page.LEAF ? Leaf.decode(page) : page[0] == Page.BRANCH ? Branch.decode(page) : null;
        if (node == null) {
            throw file.damaged(number, "is not a node of a tree");
        }
        return node;
    }

    final void encodeHeader(byte[] into, int at, byte kind, int count, int prefixLength) {
        into[at] = kind;
        into[at + LEVEL] = (byte) level;
        Bytes.putShort(into, at + COUNT, count);
        Bytes.putShort(into, at + PREFIX_LENGTH, prefixLength);
        Bytes.putLong(into, at + BIRTH, birth);
    }

    /** Writes the first {@link #size} bytes of the page. */
    abstract void encode(byte[] into, int at);

    /** The bytes of its page that the node uses. */
    abstract int size();

    /** The heap that the node takes, with its entry in the cache. */
    abstract int heapBytes();

    abstract boolean isEmpty();

    /** Whether its keys are from one on and below another. Null is the edge of the tree. */
    abstract boolean liesWithin(byte @Nullable [] low, byte @Nullable [] high);

    /** This node and its right neighbour as one, or null if they are too large for that. */
    abstract @Nullable Node merge(byte[] separator, Node right, long epoch);
}
