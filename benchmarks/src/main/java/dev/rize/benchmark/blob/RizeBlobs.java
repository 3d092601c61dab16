package dev.rize.benchmark.blob;

import dev.rize.Database;
import dev.rize.Rize;
import java.nio.file.Path;

/** The blobs of a Rize database. */
public final class RizeBlobs implements BlobStore {
    private final Database database;

    public RizeBlobs(Path directory) {
        database = Rize.open(directory.resolve("blobs.rize"));
    }

    @Override
    public long create(byte[] content) {
        return database.blobs().add(content);
    }

    @Override
    public byte[] read(long key) {
        return database.blobs().read(key).orElseThrow();
    }

    @Override
    public void close() {
        database.close();
    }
}
