package dev.rize.mapping;

import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.Nearest;
import dev.rize.error.QueryException;
import dev.rize.error.SchemaException;
import dev.rize.query.shape.Arguments;
import dev.rize.spi.EntityCodec;
import dev.rize.spi.EntityModel;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.spi.Proxied;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity class as every database sees it. It lives as long as its class, and keeps no class loader alive. */
public final class EntityType {
    private static final ClassValue<EntityType> TYPES = new ClassValue<>() {
        @Override
        protected EntityType computeValue(Class<?> type) {
            return new EntityType(Codecs.of(type));
        }
    };

    private final EntityCodec<Object> codec;
    private final EntityModel model;
    private final Class<?> javaClass;
    private final TableSpec spec;
    private final Slot[] slots;
    private final int fieldCount;
    private final int[] key;
    private final int generated;
    private final int version;
    private final int[] filledIn;
    private final ToOne[] references;
    private final ToMany[] collections;
    private final EntityShape shape = new EntityShape(this);
    private volatile @Nullable Proxied prototype;

    private EntityType(EntityCodec<Object> codec) {
        this.codec = codec;
        model = codec.model();
        javaClass = codec.type();
        fieldCount = model.fields().size();
        var layout = new EntityLayout(javaClass, model);
        spec = layout.spec();
        slots = layout.slots();
        key = EntityLayout.fieldsWith(model, Trait.KEY);
        generated = first(EntityLayout.fieldsWith(model, Trait.GENERATED));
        version = first(EntityLayout.fieldsWith(model, Trait.VERSION));
        references = new ToOne[model.references().size()];
        for (int i = 0; i < references.length; i++) {
            references[i] = new ToOne(this, i, layout.foreignKey(i), layout.cleared(i));
        }
        filledIn = layout.filledIn();
        collections = new ToMany[model.collections().size()];
        for (int i = 0; i < collections.length; i++) {
            collections[i] = new ToMany(this, i);
        }
    }

    public static EntityType of(Class<?> entity) {
        return TYPES.get(entity);
    }

    private static int first(int[] fields) {
        return fields.length == 0 ? Table.NONE : fields[0];
    }

    public Class<?> javaClass() {
        return javaClass;
    }

    public String name() {
        return javaClass.getSimpleName();
    }

    public TableSpec spec() {
        return spec;
    }

    public Slot slot(int slot) {
        return slots[slot];
    }

    public int slotCount() {
        return slots.length;
    }

    /** The slots below this are fields. */
    public int fieldCount() {
        return fieldCount;
    }

    /** The slots of the key. Callers change none of the arrays that this class returns. */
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

    /** The fields that a save may set: the generated key, the version and the foreign keys. */
    public int[] filledIn() {
        return filledIn;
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

    /** The key that an entity's fields give, or null if it is not set or no row can have it. */
    public byte @Nullable [] keyOf(Object entity) {
        @Nullable Object[] values = new Object[fieldCount];
        for (int slot : key) {
            values[slot] = get(entity, slot);
        }
        byte[] encoded = needsKey(values) || Index.anyNull(values, key) ? null : encode(values, key);
        return encoded == null || encoded.length > Index.MAX_KEY_BYTES ? null : encoded;
    }

    /** The key with these parts, or null if no row can have it. */
    public byte @Nullable [] keyFrom(@Nullable Object[] parts) {

        if (parts.length != key.length) {
            throw new QueryException("The key of " + name() + " is " + spec.key() + ", but find got " + parts.length
                    + (parts.length == 1 ? " value" : " values") + ". Pass one for each part, in that order.");
        }
        @Nullable Object[] values = new Object[fieldCount];
        for (int i = 0; i < key.length; i++) {
            Slot slot = slot(key[i]);
            Object value = Arguments.toCompare(slot.name(), slot.type(), slot.storedType(), parts[i]);
            if (value instanceof Number number) {
                Nearest nearest = Nearest.to(number, slot.storedType());
                value = nearest.isExact() ? nearest.value() : null;
            }
            if (value == null) {
                return null;
            }
            values[key[i]] = value;
        }
        byte[] encoded = encode(values, key);
        return encoded.length > Index.MAX_KEY_BYTES ? null : encoded;
    }

    public EntityShape shape() {
        return shape;
    }

    public ToOne[] references() {
        return references;
    }

    public ToMany[] collections() {
        return collections;
    }

    public boolean hasNavigations() {
        return references.length + collections.length > 0;
    }

    /** The navigation of this name, or null. */
    public @Nullable Navigator navigation(String name) {
        for (Navigator[] kind : new Navigator[][] {references, collections}) {
            for (Navigator navigation : kind) {
                if (navigation.name().equals(name)) {
                    return navigation;
                }
            }
        }
        return null;
    }

    /** A new instance: a proxy if the class has a reference. */
    public Object create() {
        if (references.length == 0) {
            return codec.create();
        }
        Proxied known = prototype;
        if (known == null) {
            known = Proxies.prototype(codec);
            prototype = known;
        }
        return known.rize$create();
    }

    /** The stored value of a field. */
    public @Nullable Object get(Object entity, int field) {
        return slots[field].toStored(codec.get(entity, field));
    }

    /** Gives a field a stored value. */
    public void set(Object entity, int field, @Nullable Object value) {
        codec.set(entity, field, slots[field].fromStored(value));
    }

    /** The stored values of all fields, in an array with room for every slot. */
    public @Nullable Object[] capture(Object entity) {
        var fields = new FieldCapture(slots.length);
        codec.write(entity, fields);
        return fields.values;
    }

    /** Whether these values leave it to Rize to make the key. */
    public boolean needsKey(@Nullable Object[] values) {
        return generated != Table.NONE
                && (values[generated] == null || Long.valueOf(0).equals(values[generated]));
    }

    /** Refuses an object of a subclass, whose own fields would be lost. */
    public void checkInstance(Object entity) {
        Class<?> actual = entity.getClass();
        if (actual != javaClass
                && !(actual.getSuperclass() == javaClass && (entity instanceof Proxied || actual.isAnonymousClass()))) {
            throw new SchemaException("A " + actual.getName() + " cannot be stored as " + name()
                    + ": it would come back as another class. Use a plain " + name() + ", or a set of its own class.");
        }
    }

    /** This type and all that its navigations lead to. */
    public List<EntityType> closure() {
        List<EntityType> types = new ArrayList<>(List.of(this));
        for (int i = 0; i < types.size(); i++) {
            for (Navigator[] kind : new Navigator[][] {types.get(i).references, types.get(i).collections}) {
                for (Navigator navigation : kind) {
                    if (!types.contains(navigation.target())) {
                        types.add(navigation.target());
                    }
                }
            }
        }
        return types;
    }

    EntityCodec<Object> codec() {
        return codec;
    }

    EntityModel model() {
        return model;
    }
}
