package dev.rize.mapping;

import dev.rize.encoding.ValueWriter;
import dev.rize.spi.EntityCodec;
import org.jspecify.annotations.Nullable;

/** Reads and writes the fields of the entities of one class as stored values, by slot. */
public final class FieldValues {
    private final EntityCodec<Object> codec;
    private final EntityLayout layout;
    private final Slot[] slots;
    private final boolean record;

    /** The name that marks the rows of a subclass. */
    private final @Nullable String variant;

    FieldValues(EntityCodec<Object> codec, EntityLayout layout, @Nullable String variant) {
        this.codec = codec;
        this.layout = layout;
        this.variant = variant;
        slots = layout.slots.toArray(new Slot[0]);
        record = codec.type().isRecord();
    }

    /** The stored value of a field. */
    public @Nullable Object get(Object entity, int slot) {
        return slots[slot].toStored(codec.get(entity, slots[slot].field()));
    }

    /** Gives a field a stored value, and returns the entity: the same one, unless it is a record that had another. */
    public Object set(Object entity, int slot, @Nullable Object value) {
        if (!record) {
            codec.set(entity, slots[slot].field(), slots[slot].fromStored(value));
            return entity;
        }
        @Nullable Object[] values = capture(entity);
        values[slot] = value;
        return setAll(entity, values);
    }

    /** The same for each field that has another value. A record is made once, so it never sees a mix of two states. */
    public Object setAll(Object entity, @Nullable Object[] values) {
        @Nullable Object[] held = capture(entity);
        for (int slot : layout.fields) {
            if (slots[slot].shows(values[slot], held[slot])) {
                continue;
            } else if (record) {
                return codec.construct(new RowReader(fieldBytes(values)));
            }
            set(entity, slot, values[slot]);
        }
        return entity;
    }

    /** The stored values of all fields, and the name of the class, in an array with room for every slot. */
    public @Nullable Object[] capture(Object entity) {
        var captured = new FieldCapture(slots.length, layout.fields);
        codec.write(entity, captured);
        if (variant != null) {
            captured.values[layout.variant] = variant;
        }
        return captured.values;
    }

    /** The values of the fields as the codec reads them. */
    byte[] fieldBytes(@Nullable Object[] values) {
        var out = new ValueWriter();
        for (int slot : layout.fields) {
            out.writeValue(slots[slot].storedType(), values[slot]);
        }
        return out.toArray();
    }
}
