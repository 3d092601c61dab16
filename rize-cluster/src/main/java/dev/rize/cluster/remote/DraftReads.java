package dev.rize.cluster.remote;

import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reads of a transaction or of one of its snapshots: its pending writes, and what it announces to the server. */
abstract class DraftReads implements Spaces {
    final RemoteSnapshot remote;

    DraftReads(RemoteSnapshot remote) {
        this.remote = remote;
    }

    abstract PendingWrites state();

    public final long version() {
        return remote.version();
    }

    @Override
    public final byte @Nullable [] get(int space, byte[] key) {
        return state().get(space, key);
    }

    @Override
    public final boolean contains(int space, byte[] key) {
        return state().contains(space, key);
    }

    @Override
    public final Cursor scan(int space, byte[] from, byte @Nullable [] to, boolean descending, long limit) {
        return state().scan(space, from, to, descending, limit);
    }

    @Override
    public final Cursor scanIndex(
            int space, byte[] from, byte @Nullable [] to, boolean descending, long limit, int rowSpace) {
        return state().scanIndex(space, from, to, descending, limit, rowSpace);
    }

    @Override
    public final long estimate(int space, byte[] from, byte @Nullable [] to) {
        return state().estimate(space, from, to);
    }

    @Override
    public final long count(int space, byte[] from, byte @Nullable [] to) {
        return state().count(space, from, to);
    }

    @Override
    public final boolean isRemote() {
        return true;
    }

    @Override
    public void prefetch(int space, List<byte[]> keys) {
        Spaces local = state().local();
        remote.prefetch(
                space, keys.stream().filter(key -> !local.contains(space, key)).toList());
    }

    @Override
    public final void prefetchPrefixes(int space, List<byte[]> prefixes, int rowSpace) {
        remote.prefetchPrefixes(space, prefixes, rowSpace);
    }
}
