package dev.rize.storage;

import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.storage.tree.NodeCache;
import dev.rize.storage.tree.Ref;
import dev.rize.storage.tree.TreeCursor;
import org.jspecify.annotations.Nullable;

/** Reads the trees of a snapshot or a transaction. */
abstract class Trees implements Spaces, TreeCursor.Pin {
    final NodeCache cache;

    @Nullable
    Ref[] roots;

    Trees(NodeCache cache, @Nullable Ref[] roots) {
        this.cache = cache;
        this.roots = roots;
    }

    final @Nullable Ref root(int space) {
        checkReadable();
        return space < roots.length ? roots[space] : null;
    }

    @Override
    public final byte @Nullable [] get(int space, byte[] key) {
        return cache.get(root(space), key);
    }

    @Override
    public final Cursor scan(int space, byte[] from, byte @Nullable [] to, boolean descending, long limit) {
        return new TreeCursor(cache, this, root(space), from, to, descending, limit);
    }

    @Override
    public final long count(int space, byte[] from, byte @Nullable [] to) {
        return new TreeCursor(cache, this, root(space), from, to, false, Long.MAX_VALUE).count();
    }
}
