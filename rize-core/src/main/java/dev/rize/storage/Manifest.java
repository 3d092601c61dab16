package dev.rize.storage;

import dev.rize.storage.page.Extent;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.space.Chain;
import dev.rize.storage.tree.Roots;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The roots of a checkpoint and the pages that they reach. Every other page is free, but for those of the log and of
 * the manifest itself, which the header names. So storing the manifest does not change it.
 */
record Manifest(Roots roots, List<Extent> reached) {
    static Manifest read(PageFile file, Chain chain) {
        if (chain.length() == 0) {
            return new Manifest(Roots.EMPTY, List.of());
        }
        ByteBuffer bytes = ByteBuffer.wrap(chain.read(file));
        Roots roots = Roots.decode(bytes);
        List<Extent> reached = new ArrayList<>();
        while (bytes.hasRemaining()) {
            reached.add(new Extent(bytes.getInt(), bytes.getInt()));
        }
        return new Manifest(roots, reached);
    }

    byte[] encode() {
        byte[] directory = roots.encode();
        ByteBuffer bytes =
                ByteBuffer.allocate(directory.length + 8 * reached.size()).put(directory);
        for (Extent pages : reached) {
            bytes.putInt(pages.first()).putInt(pages.count());
        }
        return bytes.array();
    }
}
