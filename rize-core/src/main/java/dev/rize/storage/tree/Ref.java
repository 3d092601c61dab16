package dev.rize.storage.tree;

import dev.rize.storage.file.Pointer;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The way to a node, or to a value too large for a leaf. Copies of a parent share it, so finding a cached child needs no
 * table, and writing the child needs no new parent.
 */
public final class Ref {
    /** The size of a reference in the file. */
    public static final int BYTES = 20;

    /** The tick at which the node was made. A reader at an earlier one cannot reach it. */
    public final long born;

    final boolean isValue;

    /** Always there while the node is unwritten, and afterwards while it is cached. */
    volatile @Nullable Node node;

    /** Set once, under the write lock, before the node can be evicted. */
    @Nullable
    Pointer pointer;

    /** What the node is counted as: among the unwritten ones, or in the cache. */
    int weight;

    boolean recentlyUsed;
    boolean queued;

    Ref(long born, Node node, boolean isValue) {
        this.born = born;
        this.node = node;
        this.isValue = isValue;
    }

    private Ref(long born, Pointer pointer, boolean isValue) {
        this.born = born;
        this.pointer = pointer;
        this.isValue = isValue;
    }

    public static Ref read(ByteBuffer in, boolean isValue) {
        var pointer = new Pointer(get48(in), in.getInt(), in.getInt());
        return new Ref(get48(in), pointer, isValue);
    }

    public void write(ByteBuffer out) {
        Pointer written = Objects.requireNonNull(pointer);
        put48(out, written.page()).putInt(written.length()).putInt(written.checksum());
        put48(out, born);
    }

    /** Where the node lies, or null if it has not been written. */
    public @Nullable Pointer pointer() {
        return pointer;
    }

    /** The bytes that an unwritten node is counted as. */
    public int weight() {
        return weight;
    }

    /** The node, which has not been written and so cannot have been evicted. */
    Node unwritten() {
        return Objects.requireNonNull(node);
    }

    private static long get48(ByteBuffer in) {
        return (long) in.getChar() << 32 | Integer.toUnsignedLong(in.getInt());
    }

    private static ByteBuffer put48(ByteBuffer out, long value) {
        return out.putChar((char) (value >>> 32)).putInt((int) value);
    }
}
