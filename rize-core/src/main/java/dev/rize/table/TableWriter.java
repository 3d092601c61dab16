package dev.rize.table;

import dev.rize.annotation.OnDelete;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.spi.Draft;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Relation;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One batch of changes to rows. It keeps the indexes, and at the end resolves cascades and checks the constraints on
 * the final state. If any step throws, its owner undoes the draft.
 */
public final class TableWriter {
    private final Draft draft;
    private final Catalog catalog;
    private final KeySequences.Batch keys;
    private final List<RowChange> changes = new ArrayList<>();
    private final IndexBatch indexEntries = new IndexBatch();

    public TableWriter(Draft draft, Catalog catalog, KeySequences.Batch keys) {
        this.draft = draft;
        this.catalog = catalog;
        this.keys = keys;
    }

    public Catalog catalog() {
        return catalog;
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
        byte[] current = draft.get(table.space(), key);
        if (expected == null && current != null) {
            throw new ConstraintException("Cannot add " + table.name() + ": another row has the same key, "
                    + table.describe(table.primary().columns())
                    + ". Choose another key, or call update to save changes to the existing row.");
        }
        if (!Arrays.equals(current, expected)) {
            throw conflict(table, current == null ? "deleted" : "changed");
        }
        apply(new RowChange(table, key, current, row, current == null ? null : table.decode(current), values));
    }

    /** Repeats a change that was made on an older state, unless someone else has written its row since. */
    public void replay(Table table, byte[] key, byte @Nullable [] before, byte @Nullable [] after) {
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

    /** Completes the batch, and returns the changes that cascades added to it. */
    public List<RowChange> finish() {
        int direct = changes.size();
        // The list grows while it is walked, so a chain of any length needs no recursion.
        for (int i = 0; i < changes.size(); i++) {
            cascade(changes.get(i));
        }
        indexEntries.flush(draft);
        keys.store(draft);
        var constraints = new Constraints(draft, catalog);
        for (RowChange change : changes) {
            checkRow(constraints, change);
            checkChildren(change);
        }
        return changes.subList(direct, changes.size());
    }

    private void apply(RowChange change) {
        Table table = change.table();
        @Nullable Object[] before = change.before();
        @Nullable Object[] after = change.after();
        keys.observe(draft, change);
        if (change.rowAfter() == null) {
            draft.delete(table.space(), change.key());
        } else {
            draft.put(table.space(), change.key(), change.rowAfter());
        }
        for (Index index : table.indexes()) {
            if (before != null && after != null && index.agree(before, after, index.columns())) {
                continue;
            }
            if (before != null) {
                indexEntries.remove(index, before, change.key());
            }
            if (after != null) {
                indexEntries.add(index, after, change.key());
            }
        }
        changes.add(change);
    }

    private void cascade(RowChange change) {
        @Nullable Object[] deleted = change.before();
        if (deleted == null || change.after() != null) {
            return;
        }
        for (Relation relation : catalog.relationsTo(change.table())) {
            if (relation.onDelete() != OnDelete.RESTRICT && relation.withdraws(deleted, null)) {
                indexEntries.flush(draft);
                for (byte[] key : relation.orphans(draft, deleted)) {
                    release(relation, key);
                }
            }
        }
    }

    private void release(Relation relation, byte[] key) {
        Table child = relation.child();
        byte[] row = Objects.requireNonNull(draft.get(child.space(), key));
        @Nullable Object[] before = child.decode(row);
        if (relation.onDelete() == OnDelete.CASCADE) {
            apply(new RowChange(child, key, row, null, before, null));
            return;
        }
        @Nullable Object[] after = before.clone();
        relation.clear(after);
        child.raiseVersion(after);
        apply(new RowChange(
                child, key, row, child.encode(child.fullLayout(), after, new ValueWriter()), before, after));
    }

    private void checkRow(Constraints constraints, RowChange change) {
        Table table = change.table();
        if (change.after() == null || constraints.violation(table, change.after(), change.before()) == null) {
            return;
        }
        // A later change in the batch may have mended or deleted the row.
        byte[] row = draft.get(table.space(), change.key());
        String problem = row == null ? null : constraints.violation(table, table.decode(row), null);
        if (problem != null) {
            throw new ConstraintException("Cannot save " + table.name() + ": " + problem);
        }
    }

    private void checkChildren(RowChange change) {
        @Nullable Object[] before = change.before();
        if (before == null) {
            return;
        }
        for (Relation relation : catalog.relationsTo(change.table())) {
            int orphans = relation.withdraws(before, change.after())
                    ? relation.orphans(draft, before).size()
                    : 0;
            if (orphans > 0) {
                boolean delete = change.after() == null;
                throw new ConstraintException((delete ? "Cannot delete " : "Cannot change ")
                        + change.table().name() + ": " + orphans + " "
                        + relation.child().name()
                        + (orphans == 1 ? " row refers" : " rows refer") + " to it through " + relation + ". "
                        + (delete
                                ? "Delete them first, or declare onDelete = CASCADE."
                                : "Change their foreign keys in the same save."));
            }
        }
    }

    private static ConflictException conflict(Table table, String verb) {
        return new ConflictException("Cannot save " + table.name() + ": someone else " + verb
                + " the row first. Load it again in a new or cleared context and repeat the change,"
                + " or use inTransaction, which retries.");
    }
}
