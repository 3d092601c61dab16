package dev.rize.blob.store;

import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.ValueWriter;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Table;
import dev.rize.table.store.OnConflict;
import dev.rize.table.store.Store;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes blobs within one batch, and holds about a mebibyte of them in memory. */
public final class BlobWriter {
    private final TableWriter writer;
    private final Table heads;
    private final Table chunks;
    private final ValueWriter scratch = new ValueWriter();

    private BlobWriter(TableWriter writer, Table heads) {
        this.writer = writer;
        this.heads = heads;
        chunks = Objects.requireNonNull(writer.catalog().table(BlobRows.CHUNKS.name()));
    }

    /** Runs work as a whole or not at all. The first use creates the tables. */
    public static <R> R run(Store store, OnConflict onConflict, Function<BlobWriter, R> work) {
        return store.write(
                onConflict,
                () -> List.of(BlobRows.HEADS, BlobRows.CHUNKS),
                catalog -> catalog.table(BlobRows.HEADS.name()),
                (writer, heads) -> work.apply(new BlobWriter(writer, heads)));
    }

    public long reserve() {
        long key = writer.reserveKeys(heads, 1, 0);
        writeHead(key, 0, null);
        return key;
    }

    public long create(Content content) {
        long key = writer.reserveKeys(heads, 1, 0);
        writeHead(key, 0, writeChunks(key, content));
        return key;
    }

    /** False if there is no such key. */
    public boolean update(long key, Content content) {
        byte[] head = writer.get(heads, BlobRows.headKey(key));
        if (head != null) {
            long revision = (Long) Objects.requireNonNull(heads.decode(head)[BlobRows.REVISION]);
            writeHead(key, revision + 1, writeChunks(key, content));
        }
        return head != null;
    }

    /** False if there is no such key. */
    public boolean delete(long key) {
        deleteChunks(key, 0);
        return writer.delete(heads, BlobRows.headKey(key));
    }

    private void writeHead(long key, long revision, @Nullable Long length) {
        writer.put(heads, new @Nullable Object[] {key, revision, length}, scratch);
    }

    /** Returns the length. */
    private long writeChunks(long key, Content content) {
        long length = 0;
        long count = 0;
        while (length == Chunks.startOf(count)) {
            byte[] chunk = content.chunk(count);
            if (chunk.length == 0) {
                break;
            }
            writer.put(chunks, new Object[] {key, count++, chunk}, scratch);
            writer.settleIfLarge();
            length += chunk.length;
        }
        deleteChunks(key, count);
        return length;
    }

    /** Goes by what is stored and not by the head's length, since a salvage can leave either without the other. */
    private void deleteChunks(long key, long first) {
        try (Snapshot snapshot = writer.snapshot()) {
            byte[] end = KeyWriter.after(BlobRows.headKey(key));
            for (Cursor rows = snapshot.scan(chunks.space(), BlobRows.chunkKey(key, first), end); rows.next(); ) {
                writer.delete(chunks, rows.key());
                writer.settleIfLarge();
            }
        }
    }
}
