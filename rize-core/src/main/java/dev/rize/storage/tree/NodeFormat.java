package dev.rize.storage.tree;

import dev.rize.storage.file.PageFile;
import dev.rize.storage.file.Varints;
import java.nio.ByteBuffer;

/** A node in the file: each key is stored as what it adds to the one before. */
final class NodeFormat {
    /** The kind, the count of entries, and their size in memory. */
    static final int HEADER = 7;

    /** A page, less the room that a nonce and an authentication tag need. */
    static final int CAPACITY = PageFile.PAGE - 28;

    private static final byte LEAF = 1;
    private static final byte BRANCH = 2;

    private NodeFormat() {}

    /** Writes exactly {@code node.encodedSize} bytes. Whatever the node refers to has been written. */
    static void encode(Node node, byte[] target, int start) {
        ByteBuffer out = ByteBuffer.wrap(target).position(start);
        out.put(node.leaf ? LEAF : BRANCH).putChar((char) node.count).putInt(node.offset(node.count));
        int at = start + HEADER;
        for (int i = 0; i < node.count; i++) {
            int shared = node.shared(i);
            int suffix = node.keyLength(i) - shared;
            int value = node.offset(i + 1) - node.valueOffset(i);
            Ref ref = node.ref(i);
            at = Varints.put(target, at, shared);
            at = Varints.put(target, at, suffix);
            at = Varints.put(target, at, ref == null ? value + 1 : 0);
            System.arraycopy(node.data, node.offset(i) + shared, target, at, suffix + value);
            at += suffix + value;
            if (ref != null) {
                ref.write(out.position(at));
                at += Ref.BYTES;
            }
        }
        if (at - start != node.encodedSize) {
            throw new IllegalStateException("a node of " + (at - start) + " bytes was counted as " + node.encodedSize);
        }
    }

    static Node decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        byte kind = in.get();
        int count = in.getChar();
        int size = in.getInt();
        if ((kind != LEAF && kind != BRANCH) || size >>> 20 != 0) {
            throw new IllegalStateException("not a node");
        }
        var node = new Node(kind == LEAF, count, size);
        byte[] data = node.data;
        int previous = 0;
        int offset = 0;
        for (int i = 0; i < count; i++) {
            int shared = Varints.get(in);
            int suffix = Varints.get(in);
            int value = Varints.get(in) - 1;
            int stored = suffix + Math.max(value, 0);
            System.arraycopy(data, previous, data, offset, shared);
            in.get(data, offset + shared, stored);
            node.slots[i] = Node.slot(offset, shared + suffix);
            node.heads[i] = Node.head(data, offset, shared + suffix);
            if (value < 0) {
                node.refs = node.refs == null ? new Ref[count] : node.refs;
                node.refs[i] = Ref.read(in, node.leaf);
            }
            previous = offset;
            offset += shared + stored;
        }
        node.slots[count] = Node.slot(offset, 0);
        node.count = count;
        node.encodedSize = bytes.length;
        return node;
    }
}
