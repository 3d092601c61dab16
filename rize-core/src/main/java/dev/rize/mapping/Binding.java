package dev.rize.mapping;

import dev.rize.encoding.ValueWriter;
import dev.rize.error.RizeException;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Layout;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.Table;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entity class joined to its table in one catalog. A row whose layout begins with the class's fields goes straight
 * through the codec; any other is first rewritten, in memory, in the class's own layout.
 */
public final class Binding {
    private final EntityType type;
    private final Table table;
    private final int[] columnOfSlot;
    private final boolean slotsAreColumns;
    private final int layout;
    private final boolean[] direct;
    private final @Nullable Index[] indexOfReference;

    Binding(EntityType type, Table table) {
        this.type = type;
        this.table = table;
        int[] own = SchemaMerge.layoutFor(table.columns(), type.spec());
        columnOfSlot = Arrays.copyOf(own, type.slotCount());
        boolean same = own.length == columnOfSlot.length;
        for (int i = 0; i < own.length; i++) {
            same &= own[i] == i;
        }
        slotsAreColumns = same;
        List<Layout> layouts = table.layouts();
        direct = new boolean[layouts.size()];
        int found = 0;
        int fields = type.fieldCount();
        for (int i = 0; i < direct.length; i++) {
            direct[i] = true;
            for (int field = 0; field < fields; field++) {
                direct[i] &=
                        layouts.get(i).holds(field, own[field], type.slot(field).storedType());
            }
            found = layouts.get(i).writes(own) ? i : found;
        }
        layout = found;
        indexOfReference = new Index[type.references().length];
        for (ToOne reference : type.references()) {
            indexOfReference[reference.index()] = table.indexOn(columns(reference.slots()));
        }
    }

    public EntityType type() {
        return type;
    }

    public Table table() {
        return table;
    }

    public int column(int slot) {
        return columnOfSlot[slot];
    }

    public int[] columns(int[] slots) {
        if (slotsAreColumns) {
            return slots;
        }
        int[] columns = new int[slots.length];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = columnOfSlot[slots[i]];
        }
        return columns;
    }

    /** The index of a foreign key, or null if it has not been built in this catalog. */
    public @Nullable Index indexOf(ToOne reference) {
        return indexOfReference[reference.index()];
    }

    /** A new entity with the values of a row, read in place. */
    public Object read(byte[] bytes, int offset, int length) {
        Object entity = type.create();
        try {
            var in = new RowReader(bytes, offset, length);
            if (!direct[(int) in.readUnsigned()]) {
                byte[] own = inOwnLayout(Arrays.copyOfRange(bytes, offset, offset + length));
                in = new RowReader(own, 0, own.length);
                in.readUnsigned();
            }
            type.codec().read(entity, in);
            return entity;
        } catch (RizeException e) {
            throw e;
        } catch (RuntimeException e) {
            throw table.undecodable(e);
        }
    }

    /** Whether the fields of an entity are surely those of the row. A foreign key that really is 0 never seems so. */
    public boolean matches(Object entity, byte[] row, RowWriter scratch) {
        int tag = row[0] >= 0 ? row[0] : (int) new RowReader(row, 0, row.length).readUnsigned();
        if (!direct[tag]) {
            return matches(entity, inOwnLayout(row), scratch);
        }
        scratch.reset();
        scratch.writeUnsigned(tag);
        type.codec().write(entity, scratch);
        return scratch.begins(row);
    }

    /** The values of a row, by slot. */
    public @Nullable Object[] slotsOf(byte[] row) {
        @Nullable Object[] columns = table.decode(row);
        if (slotsAreColumns) {
            return columns;
        }
        @Nullable Object[] slots = new Object[columnOfSlot.length];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = columns[columnOfSlot[i]];
        }
        return slots;
    }

    /** Values by column, possibly in the same array. Columns that the class lacks keep what the stored row has. */
    public @Nullable Object[] columnsOf(@Nullable Object[] slots, byte @Nullable [] stored) {
        if (slotsAreColumns) {
            return slots;
        }
        @Nullable Object[] columns = stored == null ? table.blank() : table.decode(stored);
        for (int i = 0; i < slots.length; i++) {
            columns[columnOfSlot[i]] = slots[i];
        }
        return columns;
    }

    public byte[] encode(@Nullable Object[] columns, ValueWriter scratch) {
        return table.encode(layout, columns, scratch);
    }

    /** Whether a row in this class's layout has the same values as a stored row in any. */
    public boolean isSame(byte[] own, byte[] stored) {
        return Arrays.equals(own, stored)
                || (new RowReader(stored, 0, stored.length).readUnsigned() != layout
                        && Arrays.equals(own, inOwnLayout(stored)));
    }

    private byte[] inOwnLayout(byte[] row) {
        return encode(table.decode(row), new ValueWriter());
    }
}
