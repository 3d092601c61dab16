package dev.rize.context;

import dev.rize.context.Entry.State;
import dev.rize.context.EntryChange.Intent;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Model;
import dev.rize.mapping.Parts;
import dev.rize.mapping.RowWriter;
import dev.rize.mapping.ToOne;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Relation;
import dev.rize.table.schema.Table;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the changes of a save into writes of rows. It reads the entities and changes none. */
final class RowBatch {
    private final ChangeSet changes;
    private final Model model;
    private final RowWriter scratch;
    private @Nullable Binding lastBinding;
    private int written;

    /** Takes the values of the entities, before any lock is held. */
    RowBatch(ChangeSet changes, Model model, RowWriter scratch) {
        this.changes = changes;
        this.model = model;
        this.scratch = scratch;
        for (EntryChange change : changes.all) {
            if (change.touchesRow) {
                capture(change);
            }
        }
    }

    /** How many rows were inserted, updated or deleted, cascades aside. */
    int written() {
        return written;
    }

    void writeTo(TableWriter writer) {
        KeyGenerator.assign(changes.added, model, writer);
        KeyPropagator.run(changes.all);
        if (writer.isRemote()) {
            announce(writer);
        }
        // Deletes go first, so that a new row can take the key of a removed one.
        for (EntryChange change : changes.all) {
            Entry entry = change.entry;
            if (entry.state == State.REMOVED) {
                Table table = model.bind(entry.type, writer.catalog()).table();
                checkSameTable(entry, table);
                writer.write(table, Objects.requireNonNull(entry.key), entry.row, null, null);
                written++;
            }
        }
        for (EntryChange change : changes.all) {
            if (change.after != null) {
                write(change, writer);
            }
        }
        for (EntryChange change : changes.all) {
            if (change.after != null && restoreZeros(change, writer)) {
                write(change, writer);
            }
        }
        written += changes.links.isEmpty() ? 0 : LinkEdits.write(changes.links, model, writer);
    }

    private void announce(TableWriter writer) {
        for (EntryChange change : changes.all) {
            Entry entry = change.entry;
            Binding binding = model.bind(entry.type, writer.catalog());
            if (entry.key != null && change.touchesRow) {
                writer.prefetch(binding.table(), entry.key);
            } else if (change.after != null && !Index.anyNull(change.values(), entry.type.key())) {
                writer.prefetch(
                        binding.table(), binding.table().primary().prefixOf(binding.columnsOf(change.values(), null)));
            }
        }
    }

    private static void capture(EntryChange change) {
        Entry entry = change.entry;
        EntityType type = entry.type;
        @Nullable Object[] values = type.values().capture(entry.entity);
        int version = type.version();
        if (entry.row != null) {
            @Nullable Object[] before = entry.stored();
            for (int slot = 0; slot < values.length; slot++) {
                values[slot] = type.slot(slot).isField() ? values[slot] : before[slot];
            }
            if (version != Table.NONE && !Objects.equals(values[version], before[version])) {
                throw new ConflictException(
                        "Cannot save " + type.name() + ": " + type.slot(version).name()
                                + " is not the stored version, so the object is based on an older state of the row."
                                + " Load it again and repeat the change.");
            }
            change.before = before;
        } else if (version != Table.NONE && !(values[version] instanceof Long given && given != 0)) {
            values[version] = 1L;
        }
        change.after = entry.state == State.REMOVED ? null : values;
    }

    private void write(EntryChange change, TableWriter writer) {
        Entry entry = change.entry;
        if (lastBinding == null || lastBinding.type() != entry.type) {
            lastBinding = model.bind(entry.type, writer.catalog());
        }
        Binding binding = lastBinding;
        Table table = binding.table();
        checkSameTable(entry, table);
        if (change.before != null) {
            keepFixed(entry.type, change.before, change.values());
        }
        binding.checkOwnConstraints(change.values());
        if (Index.anyNull(change.values(), entry.type.key())) {
            throw new ConstraintException("Cannot save " + entry.type.name() + ": its key, "
                    + table.describe(table.primary()) + ", is null. Set it, or declare it @AutoGenerated.");
        }
        @Nullable
        Object[] columns =
                binding.columnsOf(raisesVersion(change, table) ? change.values().clone() : change.values(), entry.row);
        byte[] key = table.keyOf(columns);
        byte[] row = binding.encode(columns, scratch);
        byte[] expected = change.row == null ? entry.row : change.row;
        if (entry.row != null) {
            if (!Arrays.equals(key, entry.key)) {
                throw new ConstraintException("Cannot save " + entry.type.name() + ": its key, "
                        + table.describe(table.primary())
                        + ", was changed. Set it back, or remove this object and add a new one.");
            }
            if (!change.mustWrite && binding.isSame(row, entry.row)) {
                if (change.row != null) {
                    writer.write(table, key, expected, entry.row, columns);
                    change.row = null;
                    written--;
                }
                return;
            }
            if (table.versionColumn() != Table.NONE) {
                table.raiseVersion(columns);
                row = binding.encode(columns, scratch);
            }
        }
        writer.write(table, key, expected, row, columns);
        written += change.row == null ? 1 : 0;
        change.binding = binding;
        change.key = key;
        change.row = row;
    }

    private static void keepFixed(EntityType type, @Nullable Object[] stored, @Nullable Object[] values) {
        for (int slot : type.fixed()) {
            values[slot] = stored[slot];
        }
        for (int slot : type.partlyFixed()) {
            values[slot] = Parts.keepFixed(type.slot(slot).type(), stored[slot], values[slot]);
        }
    }

    private static void checkSameTable(Entry entry, Table table) {
        if (entry.row != null && Objects.requireNonNull(entry.binding).table().id() != table.id()) {
            throw new ConflictException("Cannot save " + entry.type.name()
                    + ": its table was restructured after it was loaded. Load it again in a new or cleared context.");
        }
    }

    /** A row may be written twice in a save, and its version has to rise from the same value each time. */
    private static boolean raisesVersion(EntryChange change, Table table) {
        return table.versionColumn() != Table.NONE && change.entry.row != null;
    }

    /** Makes a foreign key of 0 a real one where, with all rows written, some row has that key. */
    private boolean restoreZeros(EntryChange change, TableWriter writer) {
        boolean restored = false;
        for (ToOne reference : change.entry.type.references()) {
            Intent intent = change.intentIfAny(reference);
            if (intent == null || !intent.zero) {
                continue;
            }
            @Nullable Object[] values = change.values().clone();
            for (int slot : reference.slots()) {
                if (values[slot] == null && change.entry.type.slot(slot).zeroIsNone()) {
                    values[slot] = 0L;
                }
            }
            Binding binding = model.bind(change.entry.type, writer.catalog());
            for (Relation relation : writer.catalog().relationsFrom(binding.table())) {
                if (relation.name().equals(reference.storedName())
                        && reference.refers(values)
                        && writer.parentExists(relation, binding.columnsOf(values, null))) {
                    change.after = values;
                    restored = true;
                }
            }
        }
        return restored;
    }
}
