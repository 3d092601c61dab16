package dev.rize.storage.tree;

import dev.rize.storage.file.PageFile;
import dev.rize.storage.file.Pointer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps written nodes on the heap, up to a bound, by the clock algorithm. A hit takes no lock and writes nothing shared. */
public final class NodeCache {
    private final PageFile file;
    private final long maxBytes;
    private final ArrayDeque<Ref> clock = new ArrayDeque<>();
    private long bytes;
    private int cached;

    public NodeCache(PageFile file, long maxBytes) {
        this.file = file;
        this.maxBytes = maxBytes;
    }

    /** The value of a key in a tree, or null. */
    public byte @Nullable [] get(@Nullable Ref root, byte[] key) {
        if (root == null) {
            return null;
        }
        long head = Node.head(key);
        Node node = node(root);
        while (!node.leaf) {
            node = node(node.child(node.childFor(key, head)));
        }
        int i = node.search(key, head);
        if (i < 0) {
            return null;
        }
        Ref large = node.ref(i);
        return large != null ? value(large) : Arrays.copyOfRange(node.data, node.valueOffset(i), node.offset(i + 1));
    }

    /** The heap that cached nodes take. */
    public synchronized long bytes() {
        return bytes;
    }

    /** Lets go of a written node that only old readers can still want. */
    public synchronized void forget(Ref ref) {
        if (ref.queued && ref.node != null) {
            evict(ref);
            if (clock.size() > 2 * cached + 1024) {
                for (int i = clock.size(); i > 0; i--) {
                    Ref next = clock.remove();
                    next.queued = next.node != null && clock.add(next);
                }
            }
        }
    }

    Node node(Ref ref) {
        Node node = ref.node;
        if (node == null) {
            node = read(ref);
            admit(ref, node);
        } else if (!ref.recentlyUsed) {
            ref.recentlyUsed = true;
        }
        return node;
    }

    /** A large value. It is not cached, as one could push out a thousand nodes. */
    byte[] value(Ref ref) {
        Node held = ref.node;
        return held != null ? held.data : file.read(Objects.requireNonNull(ref.pointer));
    }

    /** The node as the file has it. */
    Node read(Ref ref) {
        Pointer pointer = Objects.requireNonNull(ref.pointer);
        byte[] page = file.read(pointer);
        try {
            return NodeFormat.decode(page);
        } catch (RuntimeException e) {
            throw file.damaged("page " + pointer.page() + " is not a node of a tree (" + e + ")");
        }
    }

    synchronized void admit(Ref ref, Node node) {
        if (ref.queued && ref.node != null) {
            return;
        }
        ref.node = node;
        ref.weight = node.heapBytes();
        bytes += ref.weight;
        cached++;
        if (!ref.queued) {
            ref.queued = true;
            clock.add(ref);
        }
        for (int chances = clock.size(); bytes > maxBytes; chances--) {
            Ref oldest = clock.remove();
            if (oldest.node != null && oldest.recentlyUsed && chances > 0) {
                oldest.recentlyUsed = false;
                clock.add(oldest);
                continue;
            }
            oldest.queued = false;
            if (oldest.node != null) {
                evict(oldest);
            }
        }
    }

    private void evict(Ref ref) {
        ref.node = null;
        bytes -= ref.weight;
        cached--;
    }
}
