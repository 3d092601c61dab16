package dev.rize.table;

import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.spi.Draft;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Relation;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One batch of changes to rows. It keeps the indexes, and at the end resolves cascades and checks the constraints on
 * the final state. If any step throws, its owner undoes the draft.
 */
public final class TableWriter {
    /** The setting of a table in which two groups that make the same change to a row do not conflict. */
    public static final String IDEMPOTENT = "idempotent";

    private static final int MAX_UNSETTLED = 10_000;
    private static final int MAX_UNSETTLED_BYTES = 1 << 20;

    private final Draft draft;
    private final Catalog catalog;
    private final BatchKeys keys;
    private final List<RowChange> changes = new ArrayList<>();
    private final IndexBatch indexEntries = new IndexBatch();
    private final List<Consumer<RowChange>> observers = new ArrayList<>(0);

    /** Changes that broke a constraint when they were settled, which later ones may yet mend, by position. */
    private final Map<Long, RowChange> suspects = new LinkedHashMap<>(0);

    private long settled;

    private long unsettledBytes;
    private @Nullable Runnable afterCascades;
    private boolean replaying;

    public TableWriter(Draft draft, Catalog catalog, BatchKeys keys) {
        this.draft = draft;
        this.catalog = catalog;
        this.keys = keys;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The state so far, to be read while writing. */
    public Snapshot snapshot() {
        indexEntries.flush(draft);
        return draft.snapshot();
    }

    /** What the batch has made of the rows so far. A cursor ends with the next write. */
    public Spaces current() {
        indexEntries.flush(draft);
        return draft;
    }

    /** The same, for reads that another process may outdate without harm. */
    public Spaces unchecked() {
        indexEntries.flush(draft);
        return draft.unchecked();
    }

    /** The row with a key as the batch has left it so far, or null. */
    public byte @Nullable [] get(Table table, byte[] key) {
        return draft.get(table.space(), key);
    }

    /** Announces the keys of rows that are about to be written, if the storage is remote. */
    public void prefetch(Table table, byte[] key) {
        draft.prefetch(table.space(), List.of(key));
    }

    public boolean isRemote() {
        return draft.isRemote();
    }

    /** Tells an observer of each change from now on, cascades included. The batch may still fail afterwards. */
    public void observe(Consumer<RowChange> observer) {
        observers.add(observer);
    }

    /** Has {@link #finish} run a check, which may throw, between the cascades and the constraints. */
    public void afterCascades(Runnable check) {
        afterCascades = check;
    }

    /** The first of {@code count} new keys in a row, all greater than {@code above}. */
    public long reserveKeys(Table table, int count, long above) {
        return keys.reserve(draft, table, count, above);
    }

    /**
     * Inserts, replaces or deletes a row.
     *
     * @param expected the row as the caller last read it, or null for a new one
     * @param row the new row, or null to delete
     * @param values the values of the new row
     */
    public void write(
            Table table,
            byte[] key,
            byte @Nullable [] expected,
            byte @Nullable [] row,
            @Nullable Object @Nullable [] values) {
        draft.assume(table.space(), key, expected);
        byte[] current = draft.get(table.space(), key);
        if (expected == null && current != null) {
            throw new ConstraintException("Cannot add " + table.name() + ": another row has the same key, "
                    + table.describe(table.primary())
                    + ". Choose another key, or call update to save changes to the existing row.");
        }
        if (!Arrays.equals(current, expected)) {
            throw conflict(table, current == null ? "deleted" : "changed");
        }
        apply(new RowChange(table, key, current, row, current == null ? null : table.decode(current), values));
    }

    /** Adds a row, and returns its key. */
    public byte[] insert(Table table, @Nullable Object[] values, ValueWriter scratch) {
        byte[] key = table.keyOf(values);
        write(table, key, null, table.encode(table.fullLayout(), values, scratch), values);
        return key;
    }

    /** Starts adding rows to a table without indexes and foreign keys. Nothing else may use the batch until it is flushed. */
    public RowAppender appender(Table table) {
        return new RowAppender(draft, keys, table, written -> {
            settled += written.size();
            observers.forEach(written::forEach);
        });
    }

    /** Keeps the key of a row that came and went within a transaction from being generated again. */
    public void retireKey(Table table, byte[] key) {
        keys.retire(draft, table, KeyWriter.positiveNumber(key));
    }

    /** Adds a row, or replaces the one that has its key. Returns whether it is new. */
    public boolean put(Table table, @Nullable Object[] values, ValueWriter scratch) {
        byte[] key = table.keyOf(values);
        byte[] current = draft.get(table.space(), key);
        byte[] row = table.encode(table.fullLayout(), values, scratch);
        if (!Arrays.equals(current, row)) {
            apply(new RowChange(table, key, current, row, current == null ? null : table.decode(current), values));
        }
        return current == null;
    }

    /** Deletes a row, and says whether it was there. */
    public boolean delete(Table table, byte[] key) {
        byte[] row = draft.get(table.space(), key);
        if (row != null) {
            apply(new RowChange(table, key, row, null, table.decode(row), null));
        }
        return row != null;
    }

    /** Gives a row new values and raises its version, unless it has those values already. */
    public void update(Table table, byte[] key, byte[] expected, @Nullable Object[] values, ValueWriter scratch) {
        byte[] row = table.encode(table.fullLayout(), values, scratch);
        if (Arrays.equals(row, expected)
                || Arrays.equals(row, table.encode(table.fullLayout(), table.decode(expected), scratch))) {
            return;
        }
        table.raiseVersion(values);
        write(
                table,
                key,
                expected,
                table.versionColumn() == Table.NONE ? row : table.encode(table.fullLayout(), values, scratch),
                values);
    }

    /** Lets go of the changes so far, if they are many, so that a batch may be larger than memory. Their cascades run now. */
    public void settleIfLarge() {
        if (changes.size() >= MAX_UNSETTLED || unsettledBytes >= MAX_UNSETTLED_BYTES) {
            settle();
        }
    }

    /** Whether a change broke a constraint when it was settled. */
    public boolean hasSuspects() {
        return !suspects.isEmpty();
    }

    /** Checks the constraints now, and throws with the position in the batch of the first change that breaks one. */
    public void checkInOrder() {
        settle();
        var constraints = new Constraints(draft, catalog);
        for (Map.Entry<Long, RowChange> suspect : suspects.entrySet()) {
            String problem = constraints.violation(suspect.getValue());
            if (problem != null) {
                throw new ConstraintException(problem, null, suspect.getKey());
            }
        }
        suspects.clear();
    }

    private void settle() {
        unsettledBytes = 0;
        resolveCascades();
        var constraints = new Constraints(draft, catalog);
        for (RowChange change : changes) {
            if (constraints.violation(change) != null) {
                suspects.put(settled, change);
            }
            settled++;
        }
        changes.clear();
    }

    /** Repeats a change that was made on an older state, unless someone else has written its row since. */
    public void replay(Table table, byte[] key, byte @Nullable [] before, byte @Nullable [] after) {
        replaying = true;
        draft.assume(table.space(), key, before);
        if (table.traits().settings().containsKey(IDEMPOTENT) && Arrays.equals(after, get(table, key))) {
            return;
        }
        if (before == null && draft.get(table.space(), key) != null) {
            throw conflict(table, "added");
        }
        write(table, key, before, after, after == null ? null : table.decode(after));
    }

    /** Whether the row that a child would refer to exists, with the changes so far. */
    public boolean parentExists(Relation relation, @Nullable Object[] childRow) {
        indexEntries.flush(draft);
        return relation.parentExists(draft, childRow);
    }

    /** Completes the batch, and returns the changes that cascades added to it since it was last settled. */
    public List<RowChange> finish() {
        int direct = changes.size();
        resolveCascades();
        if (afterCascades != null) {
            afterCascades.run();
        }
        keys.store(draft);
        var constraints = new Constraints(draft, catalog);
        for (Collection<RowChange> unchecked : List.of(suspects.values(), changes)) {
            for (RowChange change : unchecked) {
                String problem = constraints.violation(change);
                if (problem != null) {
                    throw new ConstraintException(problem);
                }
            }
        }
        return changes.subList(direct, changes.size());
    }

    private void resolveCascades() {
        Cascades cascades = null;
        // The list grows while it is walked, so a chain of any length needs no recursion.
        for (int i = 0, direct = changes.size(), announced = 0; i < changes.size(); i++) {
            if (i == announced && draft.isRemote()) {
                announced = changes.size();
                ConstraintReads.announce(draft, catalog, changes.subList(i, announced));
            }
            RowChange change = changes.get(i);
            if (change.isDelete()) {
                cascades = cascades == null ? new Cascades(this, replaying) : cascades;
                cascades.follow(change, i < direct);
            }
        }
        indexEntries.flush(draft);
    }

    /** Writes a row and notes its index entries, with no check. */
    void apply(RowChange change) {
        Table table = change.table();
        keys.observe(draft, change);
        unsettledBytes += change.bytes();
        if (change.rowAfter() == null) {
            draft.delete(table.space(), change.key());
        } else {
            draft.put(table.space(), change.key(), change.rowAfter());
        }
        indexEntries.follow(change);
        changes.add(change);
        for (int i = 0; i < observers.size(); i++) {
            observers.get(i).accept(change);
        }
    }

    private static ConflictException conflict(Table table, String verb) {
        return new ConflictException("Cannot save " + table.name() + ": someone else " + verb
                + " the row first. Load it again in a new or cleared context and repeat the change,"
                + " or use inTransaction, which retries.");
    }
}
