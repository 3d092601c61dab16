package dev.rize;

import dev.rize.document.store.DocumentRows;
import dev.rize.series.store.SeriesCatalog;
import dev.rize.storage.Usage;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Table;
import dev.rize.table.store.LongReads;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The sizes of a database at one moment, from {@link Database#statistics}. Immutable. */
public final class Statistics {
    private final Usage usage;
    private final long liveBytes;
    private final Map<String, Long> tableBytes = new TreeMap<>();
    private final @Nullable OpenSnapshot oldest;

    /**
     * A snapshot that keeps the pages it can reach from being reused.
     *
     * @param holder the stream or group that holds it, and the thread that opened it
     */
    public record OpenSnapshot(String holder, Duration age) {}

    Statistics(Usage usage, Catalog catalog, LongReads.@Nullable Read read) {
        this.usage = usage;
        this.liveBytes = usage.bytesBySpace().values().stream()
                .mapToLong(Long::longValue)
                .sum();
        this.oldest = read == null ? null : new OpenSnapshot(read.holder(), read.age());

        usage.bytesBySpace().forEach((space, bytes) -> {
            Table table = catalog.ownerOf(space);
            if (table != null) {
                tableBytes.merge(table.name(), bytes, Long::sum);
            }
        });
    }

    /** The length of the file. On a server this and the other sizes count keys and values, without what the server adds. */
    public long fileBytes() {
        return usage.fileBytes();
    }

    /** The pages that hold the rows, the indexes and the catalog. */
    public long liveBytes() {
        return liveBytes;
    }

    /** The pages set aside for the log. Closing gives them back. */
    public long logBytes() {
        return usage.logBytes();
    }

    /** The rest of the file: free pages, those that only open snapshots need, and a few for the headers. */
    public long freeBytes() {
        return Math.max(0, fileBytes() - liveBytes - logBytes());
    }

    /** The pages of all that one model holds, indexes included. */
    public long bytesOf(DataModel model) {
        return tableBytes.entrySet().stream()
                .filter(table -> ChangeViews.modelOf(table.getKey()) == model)
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    /**
     * The pages of one table, document collection or series, or 0 if there is none of that name.
     *
     * @throws IllegalArgumentException for the other models, whose items share their pages
     */
    public long bytesOf(DataModel model, String name) {
        List<String> tables = switch (model) {
            case TABLE -> List.of(name);
            case DOCUMENT -> List.of(DocumentRows.PREFIX + name);
            case SERIES -> SeriesCatalog.tablesOf(name);
            case SETTING, COLLECTION, BLOB ->
                throw new IllegalArgumentException(
                        "The items of " + model + " share their pages. Ask for the bytes of the whole model.");
        };
        return tables.stream()
                .mapToLong(table -> tableBytes.getOrDefault(table, 0L))
                .sum();
    }

    /** How often finished reads found a page in memory, since the database was opened. */
    public long cacheHits() {
        return usage.cacheHits();
    }

    /** How often a page had to be read from the file, since the database was opened. */
    public long cacheMisses() {
        return usage.cacheMisses();
    }

    /** The stream or transaction group that has been open longest. */
    public Optional<OpenSnapshot> oldestSnapshot() {
        return Optional.ofNullable(oldest);
    }

    @Override
    public String toString() {
        return "file " + fileBytes() + " bytes: live " + liveBytes + ", log " + logBytes() + ", free " + freeBytes()
                + "; cache hits " + cacheHits() + ", misses " + cacheMisses()
                + (oldest == null ? "" : "; oldest snapshot " + oldest.age().toMillis() + " ms: " + oldest.holder());
    }
}
