package dev.rize.storage.tree;

import static dev.rize.storage.file.PageFile.PAGE;

import dev.rize.storage.file.FreeSpace;
import dev.rize.storage.file.PageFile;
import dev.rize.storage.file.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the unwritten nodes of trees to free pages, children first and adjacent pages in one call. */
public final class TreeWriter {
    private static final int BUFFER_PAGES = 64;

    /** Hears of each node once it is in the file, while it still has its unwritten weight. */
    public interface Listener {
        void written(Ref ref, Pointer pointer);
    }

    private final NodeCache cache;
    private final FreeSpace space;
    private final Listener listener;
    private final byte[] buffer = new byte[BUFFER_PAGES * PAGE];
    private final List<Ref> buffered = new ArrayList<>();
    private long firstPage;
    private int pages;

    private TreeWriter(NodeCache cache, FreeSpace space, Listener listener) {
        this.cache = cache;
        this.space = space;
        this.listener = listener;
    }

    /** If this throws, each node is either written or as it was. */
    public static void write(@Nullable Ref[] roots, NodeCache cache, FreeSpace space, Listener listener) {
        var writer = new TreeWriter(cache, space, listener);
        try {
            for (Ref root : roots) {
                writer.write(root);
            }
            writer.flush();
        } finally {
            for (Ref ref : writer.buffered) {
                Pointer pointer = Objects.requireNonNull(ref.pointer);
                space.release(pointer.page(), pointer.pages());
                ref.pointer = null;
            }
        }
    }

    private void write(@Nullable Ref ref) {
        if (ref == null || ref.pointer != null) {
            return;
        }
        Node node = ref.unwritten();
        for (int i = 0; node.refs != null && i < node.count; i++) {
            write(node.ref(i));
        }
        int length = node.encodedSize;
        int count = PageFile.pagesFor(length);
        long page = space.allocate(count);
        try {
            if (page != firstPage + pages || pages + count > BUFFER_PAGES) {
                flush();
                firstPage = page;
            }
            ref.pointer = new Pointer(page, length, count > BUFFER_PAGES ? writeLong(node.data) : buffer(ref, node));
        } finally {
            if (ref.pointer == null) {
                space.release(page, count);
            }
        }
        buffered.add(ref);
    }

    /** Returns the checksum. */
    private int buffer(Ref ref, Node node) {
        int start = pages * PAGE;
        if (ref.isValue) {
            System.arraycopy(node.data, 0, buffer, start, node.data.length);
        } else {
            NodeFormat.encode(node, buffer, start);
        }
        pad(start + node.encodedSize);
        return PageFile.checksum(buffer, start, node.encodedSize);
    }

    /** Writes the whole pages of a value from its own array, buffers the rest, and returns the checksum. */
    private int writeLong(byte[] value) {
        int whole = value.length / PAGE * PAGE;
        space.write(firstPage, value, 0, whole);
        firstPage += whole / PAGE;
        System.arraycopy(value, whole, buffer, 0, value.length - whole);
        pad(value.length - whole);
        return PageFile.checksum(value, 0, value.length);
    }

    private void pad(int end) {
        pages = PageFile.pagesFor(end);
        Arrays.fill(buffer, end, pages * PAGE, (byte) 0);
    }

    private void flush() {
        if (pages > 0) {
            space.write(firstPage, buffer, 0, pages * PAGE);
            pages = 0;
        }
        for (Ref ref : buffered) {
            listener.written(ref, Objects.requireNonNull(ref.pointer));
            if (ref.isValue) {
                ref.node = null;
            } else {
                cache.admit(ref, ref.unwritten());
            }
        }
        buffered.clear();
    }
}
