package dev.rize.collection.store;

import dev.rize.encoding.ValueWriter;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Changes to one collection that are stored together or not at all. They may be larger than memory. */
public final class Edit {
    private static final long BATCH_BYTES =
            Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 32);

    /** A record, and the headers of its three arrays. */
    private static final int BYTES_PER_ENTRY = 80;

    private static final int RUN = 128;

    private final Shelf shelf;
    private final TableWriter writer;
    private final CollectionTables tables;
    private final Rows rows;
    private final ValueWriter scratch = new ValueWriter();
    private boolean defined;

    /** The prefix of the last append, which the next serial number is known to be high enough for. */
    private byte @Nullable [] appendedTo;

    Edit(Shelf shelf, TableWriter writer, CollectionTables tables, Rows rows, boolean defined) {
        this.shelf = shelf;
        this.writer = writer;
        this.tables = tables;
        this.rows = rows;
        this.defined = defined;
    }

    /** The entries as the edit has left them so far. A visitor of these must not write. */
    public Rows rows() {
        return rows;
    }

    /** Stores an entry, in place of any at its position. */
    public void put(byte[] position, byte[] key, byte[] value) {
        define();
        writer.put(tables.entries(), EntryRows.rowOf(shelf, new StoredEntry(position, key, value)), scratch);
        writer.settleIfLarge();
    }

    /** Stores an entry for each source. They are sorted in batches, so that neighbours find their page in the processor's cache. */
    public <T> void putAll(Iterable<T> sources, Function<T, StoredEntry> entryOf) {
        List<StoredEntry> batch = new ArrayList<>();
        for (Iterator<T> rest = sources.iterator(); rest.hasNext(); batch.clear()) {
            for (long bytes = 0; bytes < BATCH_BYTES && rest.hasNext(); ) {
                StoredEntry entry = entryOf.apply(rest.next());
                batch.add(entry);
                bytes += BYTES_PER_ENTRY + entry.bytes();
            }
            putSorted(Batches.sorted(batch));
        }
    }

    /** Sorted entries lie scattered in memory. Making a run of rows first lets the processor fetch them side by side. */
    private void putSorted(StoredEntry[] entries) {
        define();
        @Nullable Object[][] run = new Object[RUN][];
        for (int first = 0; first < entries.length; first += RUN) {
            int count = Math.min(RUN, entries.length - first);
            for (int i = 0; i < count; i++) {
                run[i] = EntryRows.rowOf(shelf, entries[first + i]);
            }
            for (int i = 0; i < count; i++) {
                writer.put(tables.entries(), run[i], scratch);
                writer.settleIfLarge();
            }
        }
    }

    /**
     * Adds an entry after all whose positions have a prefix. Its serial number comes from memory, where all transactions share
     * one sequence, so they need no counter row and never choose the same position.
     */
    public void append(byte[] prefix, byte[] key, byte[] value) {
        StoredEntry last = Arrays.equals(prefix, appendedTo)
                ? null
                : Range.startingWith(prefix).reversed().first(rows.in(writer.unchecked()));
        long number = writer.reserveKeys(tables.serials(), 1, last == null ? 0 : Positions.lastNumber(last.position()));
        appendedTo = prefix;
        var entry = new StoredEntry(Positions.withNumber(prefix, number), key, value);
        @Nullable Object[] row = EntryRows.rowOf(shelf, entry);
        Table table = tables.entries();
        define();
        writer.write(table, rows.keyOf(entry.position()), null, table.encode(table.fullLayout(), row, scratch), row);
        writer.settleIfLarge();
    }

    public void delete(StoredEntry entry) {
        if (shelf.kind().numbered) {
            retireNumber(writer, tables, entry.position());
        }
        writer.delete(tables.entries(), rows.keyOf(entry.position()));
        writer.settleIfLarge();
    }

    /** Gives each entry that a search finds to an action that may write, and says whether it answered true for any. */
    public boolean forEach(Search search, Predicate<StoredEntry> action) {
        boolean any = false;
        for (Range rest = search.bounds(); rest != null; ) {
            Page page = Page.read(rows, search, rest);
            for (StoredEntry entry : page.entries()) {
                any |= action.test(entry);
            }
            rest = page.rest();
        }
        return any;
    }

    /** Deletes all that a search finds, and says whether there was any. */
    public boolean deleteAll(Search search) {
        return forEach(search, entry -> {
            delete(entry);
            return true;
        });
    }

    /**
     * Keeps a number from before the database was opened from being given again. Otherwise a group that took an element and
     * added an equal one could seem to have changed nothing, and would not conflict with another that took it too.
     */
    static void retireNumber(TableWriter writer, CollectionTables tables, byte[] position) {
        writer.reserveKeys(tables.serials(), 0, Positions.lastNumber(position));
    }

    private void define() {
        if (!defined) {
            writer.put(tables.definitions(), shelf.definitionRow(), scratch);
            defined = true;
        }
    }
}
