package dev.rize.mapping;

import dev.rize.annotation.Moment;
import dev.rize.encoding.KeyWriter;
import dev.rize.spi.EntityCodec;
import dev.rize.spi.EntityModel;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import org.jspecify.annotations.Nullable;

/**
 * An entity class as every database sees it. It shares the slots and navigations of its parent, lives as long as its
 * class, and keeps no class loader alive. Callers change none of the arrays that it returns.
 */
public final class EntityType {
    private static final ClassValue<EntityType> TYPES = new ClassValue<>() {
        @Override
        protected EntityType computeValue(Class<?> type) {
            return new EntityType(Codecs.of(type));
        }
    };

    final EntityCodec<Object> codec;
    final EntityModel model;
    final EntityLayout layout;

    private final @Nullable EntityType parent;
    private final EntityType root;
    private final TableSpec spec;
    private final Slot[] slots;
    private final int[] key;
    private final int generated;
    private final int version;
    private final int[] filledIn;
    private final int[] fixed;
    private final int[] partlyFixed;
    private final Navigations navigations;
    private final EntityShape shape = new EntityShape(this);
    private final FieldValues values;
    private final Instantiator instantiator;
    private final boolean record;

    private EntityType(EntityCodec<Object> codec) {
        this.codec = codec;
        model = codec.model();
        parent = model.parent() == null ? null : of(model.parent());
        root = parent == null ? this : parent.root;
        layout = new EntityLayout(codec.type(), model, parent == null ? null : parent.layout);
        spec = EntitySpec.of(codec.type(), model, layout);
        slots = layout.slots.toArray(new Slot[0]);
        key = layout.slotsWith(Trait.KEY);
        generated = first(layout.slotsWith(Trait.GENERATED));
        version = first(layout.slotsWith(Trait.VERSION));
        filledIn = layout.filledIn();
        fixed = layout.fixed();
        partlyFixed = layout.partlyFixed();
        values = new FieldValues(codec, layout, parent == null ? null : spec.declarer());
        instantiator = new Instantiator(codec);
        record = codec.type().isRecord();
        navigations = new Navigations(this, parent == null ? null : parent.navigations);
    }

    public static EntityType of(Class<?> entity) {
        return TYPES.get(entity);
    }

    public static boolean isEntity(Class<?> type) {
        return Codecs.exists(type);
    }

    private static int first(int[] slots) {
        return slots.length == 0 ? Table.NONE : slots[0];
    }

    public Class<?> javaClass() {
        return codec.type();
    }

    public String name() {
        return javaClass().getSimpleName();
    }

    /** The entity class that it extends, if any. */
    public @Nullable EntityType parent() {
        return parent;
    }

    /** The class whose table it lies in. */
    public EntityType root() {
        return root;
    }

    /** Whether every entity of this class is one of another. */
    public boolean isA(EntityType other) {
        return this == other || (parent != null && parent.isA(other));
    }

    /** Whether its objects cannot be changed, only replaced. */
    public boolean isRecord() {
        return record;
    }

    public TableSpec spec() {
        return spec;
    }

    public EntityShape shape() {
        return shape;
    }

    public FieldValues values() {
        return values;
    }

    /** A new instance: a proxy if the class has a lazy reference. */
    public Object create() {
        return instantiator.create();
    }

    public Slot slot(int slot) {
        return slots[slot];
    }

    public int slotCount() {
        return slots.length;
    }

    /** The slots that are fields, in the order of the codec. */
    public int[] fields() {
        return layout.fields;
    }

    public int[] key() {
        return key;
    }

    /** The slot of the generated key, or {@link Table#NONE}. */
    public int generated() {
        return generated;
    }

    /** The slot of the version, or {@link Table#NONE}. */
    public int version() {
        return version;
    }

    /** The fields that a save may set, in ascending order: the generated key, the version, the foreign keys. */
    public int[] filledIn() {
        return filledIn;
    }

    /** The slots that an update leaves as they are. */
    public int[] fixed() {
        return fixed;
    }

    /** The embedded values of which an update leaves some parts as they are. */
    public int[] partlyFixed() {
        return partlyFixed;
    }

    public Navigations navigations() {
        return navigations;
    }

    /** The references whose foreign keys it holds. */
    public ToOne[] references() {
        return navigations.references;
    }

    public ToMany[] collections() {
        return navigations.collections;
    }

    /** The encoded values of some slots, none of them null. */
    public byte[] encode(@Nullable Object[] values, int[] positions) {
        if (positions.length == 1) {
            return KeyWriter.of(slots[positions[0]].storedType(), values[positions[0]]);
        }
        var encoded = new KeyWriter();
        for (int slot : positions) {
            encoded.write(slots[slot].storedType(), values[slot]);
        }
        return encoded.toArray();
    }

    /** Whether these values leave it to Rize to make the key. */
    public boolean needsKey(@Nullable Object[] values) {
        return generated != Table.NONE
                && (values[generated] == null || Long.valueOf(0).equals(values[generated]));
    }

    public boolean calls(Moment moment) {
        return !model.callbacks().isEmpty() && model.callbacks().contains(moment);
    }

    /** Runs the callbacks of a moment, and says whether there are any. */
    public boolean call(Object entity, Moment moment) {
        boolean any = calls(moment);
        if (any) {
            codec.call(entity, moment);
        }
        return any;
    }
}
