package dev.rize.explorer.web;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.error.QueryException;
import dev.rize.error.StorageException;
import dev.rize.explorer.data.DatabaseExport;
import dev.rize.explorer.data.Selection;
import dev.rize.explorer.data.TextExport;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.Map;

/** Sends selections and blobs as files. None is held in memory. */
final class Downloads {
    private static final String BINARY = "application/octet-stream";
    private static final int PREVIEW_BYTES = 512;

    private Downloads() {}

    static void text(Selection selection, boolean csv, Call call) {
        OutputStream file = call.attachment(
                selection.item().name() + (csv ? ".csv" : ".jsonl"),
                csv ? "text/csv; charset=utf-8" : "application/jsonl");
        var out = new BufferedWriter(new OutputStreamWriter(file, StandardCharsets.UTF_8));
        if (csv) {
            new TextExport(selection).toCsv(out, true);
        } else {
            new TextExport(selection).toJsonLines(out);
        }
    }

    /** A database cannot be written in order, so it goes through a file: in a private folder, and encrypted as its source is. */
    static void database(Database source, Selection selection, Call call) throws IOException {
        var export = new DatabaseExport(selection);
        Path folder = temporaryFolder();
        Path file = folder.resolve("selection.rize");
        try {
            source.createLike(file, export::copyTo);
            try (InputStream content = Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE)) {
                content.transferTo(call.attachment(selection.item().name() + ".rize", BINARY));
            }
        } finally {
            Files.deleteIfExists(file);
            Files.delete(folder);
        }
    }

    static void blob(DataStore store, Call call) throws IOException {
        long key = keyIn(call);
        try (InputStream content = store.blobs().open(key).orElseThrow(() -> noBlob(key))) {
            OutputStream file = call.attachment("blob-" + key + ".bin", BINARY);
            content.transferTo(file);
            file.flush();
        }
    }

    static Object startOfBlob(DataStore store, Call call) {
        long key = keyIn(call);
        return Map.of(
                "hex",
                HexFormat.of()
                        .formatHex(store.blobs().read(key, 0, PREVIEW_BYTES).orElseThrow(() -> noBlob(key))));
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("rize-download-");
        } catch (IOException e) {
            throw new StorageException(
                    "Cannot make a temporary folder: " + e + ". Set java.io.tmpdir to one that can be written.", e);
        }
    }

    private static long keyIn(Call call) {
        return call.number("key", 0, Long.MAX_VALUE);
    }

    private static QueryException noBlob(long key) {
        return new QueryException("There is no blob " + key + ". It may have been deleted.");
    }
}
