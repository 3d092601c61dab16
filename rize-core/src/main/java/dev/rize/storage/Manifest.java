package dev.rize.storage;

import dev.rize.error.CorruptionException;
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
    private static final int EXTENT_BYTES = 8;

    static Manifest read(PageFile file, Chain chain) {
        if (chain.length() == 0) {
            return new Manifest(Roots.EMPTY, List.of());
        }
        ByteBuffer bytes = ByteBuffer.wrap(chain.read(file));
        Roots roots = Roots.decode(bytes);
        if (roots == null || bytes.remaining() % EXTENT_BYTES != 0) {
            throw senseless(file, chain);
        }
        List<Extent> reached = new ArrayList<>();
        for (int end = 0; bytes.hasRemaining(); ) {
            var pages = new Extent(bytes.getInt(), bytes.getInt());
            if (!pages.isValid() || pages.first() < end) {
                throw senseless(file, chain);
            }
            reached.add(pages);
            end = pages.end();
        }
        return new Manifest(roots, reached);
    }

    byte[] encode() {
        byte[] directory = roots.encode();
        ByteBuffer bytes = ByteBuffer.allocate(directory.length + EXTENT_BYTES * reached.size())
                .put(directory);
        for (Extent pages : reached) {
            bytes.putInt(pages.first()).putInt(pages.count());
        }
        return bytes.array();
    }

    private static CorruptionException senseless(PageFile file, Chain chain) {
        return file.damaged(chain.firstRun().first(), "starts a list of the pages in use that makes no sense");
    }
}
