package dev.rize.benchmark.blob;

/** One engine's blobs, whose keys count from 1. */
public interface BlobStore extends AutoCloseable {
    /** Stores a blob in a durable commit of its own, and returns its key. */
    long create(byte[] content);

    byte[] read(long key);

    @Override
    void close();
}
