package dev.rize.storage;

import dev.rize.storage.file.Extents;
import dev.rize.storage.file.PageFile;
import dev.rize.storage.file.Pointer;
import dev.rize.storage.tree.Ref;
import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a header points at: the root of each tree, and the pages that the checkpoint does not use. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Directory(@Nullable Ref[] roots, Extents free) {
    static int bytesFor(int spaces, int runs) {
        return 2 * Integer.BYTES + spaces * (1 + Ref.BYTES) + runs * 2 * Long.BYTES;
    }

    static Directory read(PageFile file, Pointer pointer) {
        var free = new Extents();
        if (pointer.length() == 0) {
            return new Directory(new Ref[0], free);
        }
        ByteBuffer in = ByteBuffer.wrap(file.read(pointer));
        try {
            @Nullable Ref[] roots = new Ref[Math.min(in.getInt(), in.remaining())];
            for (int i = 0; i < roots.length; i++) {
                roots[i] = in.get() == 0 ? null : Ref.read(in, false);
            }
            for (int runs = in.getInt(); runs > 0; runs--) {
                free.add(in.getLong(), in.getLong());
            }
            return new Directory(roots, free);
        } catch (RuntimeException e) {
            throw file.damaged("its directory, at page " + pointer.page() + ", makes no sense (" + e + ")");
        }
    }

    /** Fills whole pages. */
    byte[] encode(int pages) {
        ByteBuffer out = ByteBuffer.allocate(pages * PageFile.PAGE).putInt(roots.length);
        for (Ref root : roots) {
            out.put((byte) (root == null ? 0 : 1));
            if (root != null) {
                root.write(out);
            }
        }
        out.putInt(free.runs().size());
        for (Map.Entry<Long, Long> run : free.runs().entrySet()) {
            out.putLong(run.getKey()).putLong(run.getValue());
        }
        return out.array();
    }
}
