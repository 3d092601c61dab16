package dev.rize.blob.store;

import dev.rize.encoding.Column;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueReader;
import dev.rize.spi.Kind;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.Traits;
import java.util.List;
import java.util.Map;

/**
 * The rows of the blobs. A head has no length while its key is only reserved. Every write changes its revision, so two groups
 * that write one blob conflict there even if they touch different chunks.
 */
final class BlobRows {
    static final int KEY = 0;
    static final int REVISION = 1;
    static final int LENGTH = 2;

    private static final StoredType NUMBER = StoredType.of(Kind.LONG);

    static final TableSpec HEADS = new TableSpec(
            "$blobs",
            List.of(new Column("key", NUMBER), new Column("revision", NUMBER), new Column("length", NUMBER)),
            List.of("key"));

    static final TableSpec CHUNKS = new TableSpec(
            "$blobs/chunks",
            List.of(
                    new Column("blob", NUMBER),
                    new Column("number", NUMBER),
                    new Column("bytes", StoredType.of(Kind.BYTES))),
            List.of("blob", "number"),
            List.of(),
            List.of(),
            Traits.NONE.withSettings(Map.of(Traits.UNREPORTED, "")),
            null);

    private BlobRows() {}

    static byte[] headKey(long blob) {
        return KeyWriter.of(NUMBER, blob);
    }

    static byte[] chunkKey(long blob, long number) {
        return new KeyWriter().write(NUMBER, blob).write(NUMBER, number).toArray();
    }

    /** Turns to the bytes in the row of a chunk, without copying them, and returns their number. */
    static int seekBytes(ValueReader row) {
        row.readUnsigned();
        row.skipValue(NUMBER);
        row.skipValue(NUMBER);
        return row.readCount();
    }
}
