package dev.rize.collection.store;

import dev.rize.encoding.ValueWriter;
import dev.rize.table.TableWriter;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Changes to one collection that are stored together or not at all. They may be larger than memory. */
public final class Edit {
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

    /**
     * Adds an entry after all whose positions have a prefix. Its serial number comes from memory, where all transactions share
     * one sequence, so they need no counter row and never choose the same position.
     */
    public void append(byte[] prefix, byte[] key, byte[] value) {
        StoredEntry last = Arrays.equals(prefix, appendedTo)
                ? null
                : Range.startingWith(prefix).reversed().first(rows);
        long number = writer.reserveKeys(tables.serials(), 1, last == null ? 0 : Positions.lastNumber(last.position()));
        appendedTo = prefix;
        put(Positions.withNumber(prefix, number), key, value);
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
