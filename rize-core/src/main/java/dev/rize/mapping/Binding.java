package dev.rize.mapping;

import dev.rize.annotation.Moment;
import dev.rize.encoding.Column;
import dev.rize.encoding.JavaValues;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueWriter;
import dev.rize.encoding.Widening;
import dev.rize.error.ConstraintException;
import dev.rize.table.Constraints;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Layout;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.Table;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entity class joined to its table in one catalog. A row whose layout begins with the class's fields, in their types,
 * goes straight through the codec; any other is first rewritten, in memory, in the class's own form.
 */
public final class Binding {
    private final EntityType type;
    private final Table table;
    private final int[] columnOfSlot;
    private final boolean slotsAreColumns;
    private final int layout;
    private final boolean[] direct;
    private final @Nullable Index[] indexOfReference;

    /** The primitives that the file, but not the class, knows as foreign keys. */
    private final BitSet unknownForeignKeys = new BitSet();

    /** The primitives whose columns may hold null, which they show as zero. */
    private final BitSet nullable = new BitSet();

    /** The slots on which the class has constraints that a later version has lifted from the file. */
    private final BitSet ownConstraints = new BitSet();

    Binding(EntityType type, Table table) {
        this.type = type;
        this.table = table;
        columnOfSlot = new int[type.slotCount()];
        boolean same = columnOfSlot.length == table.columns().size();
        boolean narrower = false;
        for (int i = 0; i < columnOfSlot.length; i++) {
            Slot slot = type.slot(i);
            columnOfSlot[i] = table.position(slot.column().name());
            Column column = table.columns().get(columnOfSlot[i]);
            nullable.set(i, slot.column().zeroIfAbsent() && !column.required());
            unknownForeignKeys.set(i, nullable.get(i) && isInForeignKey(column));
            ownConstraints.set(i, !slot.primitive() && !Constraints.implies(column, slot.column()));
            same &= columnOfSlot[i] == i && column.type().reads(slot.storedType()) && !nullable.get(i);
            narrower |= column.type().kind() != slot.storedType().kind();
        }
        slotsAreColumns = same;
        int[] own = SchemaMerge.layoutFor(table.columns(), type.spec());
        List<Layout> layouts = table.layouts();
        direct = new boolean[layouts.size()];
        int found = table.fullLayout();
        for (int i = 0; i < direct.length; i++) {
            direct[i] = !narrower && beginsWithFields(layouts.get(i));
            found = layouts.get(i).writes(own) ? i : found;
        }
        layout = found;
        indexOfReference = new Index[type.navigations().all().length];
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
        Object entity = type.isRecord() ? null : type.create();
        if (entity != null) {
            type.call(entity, Moment.BEFORE_LOAD);
        }
        try {
            var in = new RowReader(bytes, offset, length);
            if (!direct[(int) in.readUnsigned()]) {
                in = new RowReader(inOwnForm(Arrays.copyOfRange(bytes, offset, offset + length)));
            }
            if (entity == null) {
                return type.codec.construct(in);
            }
            type.codec.read(entity, in);
            return entity;
        } catch (RuntimeException e) {
            table.decode(
                    Arrays.copyOfRange(bytes, offset, offset + length)); // throws if it is the row that is at fault
            throw e;
        }
    }

    /** Whether the fields of an entity are surely those of the row. A foreign key that really is 0 never seems so. */
    public boolean matches(Object entity, byte[] row, RowWriter scratch) {
        int tag = row[0] >= 0 ? row[0] : (int) new RowReader(row).readUnsigned();
        scratch.reset();
        if (direct[tag]) {
            scratch.writeUnsigned(tag);
        }
        type.codec.write(entity, scratch);
        return scratch.begins(direct[tag] ? row : inOwnForm(row));
    }

    /** The values of a row, by slot. */
    public @Nullable Object[] slotsOf(byte[] row) {
        @Nullable Object[] columns = table.decode(row);
        if (slotsAreColumns) {
            return columns;
        }
        @Nullable Object[] slots = new Object[columnOfSlot.length];
        for (int i = 0; i < slots.length; i++) {
            StoredType own = type.slot(i).storedType();
            Object value = columns[columnOfSlot[i]];
            slots[i] =
                    StoredType.isSingle(own.kind()) ? value : Widening.convert(value, table.type(columnOfSlot[i]), own);
        }
        return slots;
    }

    /** Values by column, possibly in the same array. What the class lacks keeps what the stored row has. */
    public @Nullable Object[] columnsOf(@Nullable Object[] slots, byte @Nullable [] stored) {
        if (slotsAreColumns) {
            return slots;
        }
        @Nullable Object[] columns = stored == null ? table.blank(type.spec().declarer()) : table.decode(stored);
        for (int i = 0; i < slots.length; i++) {
            int column = columnOfSlot[i];
            boolean none = unknownForeignKeys.get(i)
                    && Long.valueOf(0).equals(slots[i])
                    && (stored == null || !Long.valueOf(0).equals(columns[column]));
            none |= nullable.get(i)
                    && stored != null
                    && columns[column] == null
                    && type.slot(i).shows(null, slots[i]);
            columns[column] = none
                    ? null
                    : Graft.onto(
                            stored == null ? null : columns[column],
                            table.type(column),
                            slots[i],
                            type.slot(i).storedType());
        }
        if (stored == null && !table.traits().defaults().isEmpty()) {
            table.traits().defaults().forEach((name, value) -> {
                if (Column.position(type.spec().columns(), name) < 0
                        && table.has(type.spec().declarer(), table.position(name))) {
                    columns[table.position(name)] = value;
                }
            });
        }
        return columns;
    }

    /** Refuses values that the class's own annotations forbid, where the table would let them pass. */
    public void checkOwnConstraints(@Nullable Object[] slots) {
        for (int i = ownConstraints.nextSetBit(0); i >= 0; i = ownConstraints.nextSetBit(i + 1)) {
            String problem = Constraints.ofValue(type.slot(i).column(), slots[i]);
            if (problem != null) {
                throw new ConstraintException("Cannot save " + table.name() + ": " + table.qualified(problem));
            }
        }
    }

    public byte[] encode(@Nullable Object[] columns, ValueWriter scratch) {
        return table.encode(layout, columns, scratch);
    }

    /** A stored row with other values in this class's slots. */
    public byte[] rowWith(@Nullable Object[] slots, byte @Nullable [] stored) {
        return encode(columnsOf(slots, stored), new ValueWriter());
    }

    /** Whether a row in this class's layout has the same values as a stored row in any. */
    public boolean isSame(byte[] own, byte[] stored) {
        return Arrays.equals(own, stored)
                || (new RowReader(stored).readUnsigned() != layout
                        && Arrays.equals(own, encode(table.decode(stored), new ValueWriter())));
    }

    private byte[] inOwnForm(byte[] row) {
        @Nullable Object[] slots = slotsOf(row);
        for (int slot : type.fields()) {
            if (!type.slot(slot).canHold(slots[slot])) {
                throw JavaValues.tooLarge(type.slot(slot).name());
            }
        }
        return type.values().fieldBytes(slots);
    }

    private boolean beginsWithFields(Layout stored) {
        int[] fields = type.fields();
        boolean begins = true;
        for (int i = 0; i < fields.length; i++) {
            begins &= stored.holds(
                    i, columnOfSlot[fields[i]], type.slot(fields[i]).storedType());
        }
        return begins;
    }

    private boolean isInForeignKey(Column column) {
        return table.foreignKeys().stream().anyMatch(key -> key.columns().contains(column.name()));
    }
}
