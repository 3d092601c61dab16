package dev.rize.cluster.remote;

import java.util.List;

/** One unchanging state of a {@link Server}, fixed by the first read, and at most one commit after it. */
public interface Session extends AutoCloseable {
    /** In a range or among more than {@link #FEW_KEYS}, values over this length are left out, so that an answer stays small. */
    int INLINE_BYTES = 16 << 10;

    int FEW_KEYS = 2;

    /** Reads keys and ranges together. */
    Fetched fetch(List<byte[]> keys, List<Range> ranges);

    /** The number of entries from one key up to another, or the limit if there are more. */
    long count(byte[] from, byte[] to, long limit);

    /** The bytes of the keys and values from one key up to another. */
    long bytes(byte[] from, byte[] to);

    /**
     * In one transaction: waits until nobody is exclusive, checks the version, takes the claims, locks, checks and writes each
     * entry, counts the ranges, and commits.
     *
     * @throws dev.rize.error.ConflictException if a check fails
     * @throws dev.rize.error.UnknownOutcomeException if the commit may or may not have happened
     */
    void commit(Changes changes);

    /** Any thread may call it, more than once. */
    @Override
    void close();
}
