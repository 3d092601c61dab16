package dev.rize.mapping;

import dev.rize.encoding.Instances;
import dev.rize.error.QueryException;
import dev.rize.query.shape.Arguments;
import dev.rize.table.schema.Index;
import org.jspecify.annotations.Nullable;

/** The encoded key of an entity, from its fields or from the application's values. */
public final class EntityKeys {
    private EntityKeys() {}

    /** The key that an entity's fields give, or null if it is not set or no row can have it. */
    public static byte @Nullable [] of(EntityType type, Object entity) {
        @Nullable Object[] values = new Object[type.slotCount()];
        for (int slot : type.key()) {
            values[slot] = type.values().get(entity, slot);
        }
        return type.needsKey(values) ? null : encode(type, values);
    }

    /** The key with these parts, or in one object of the class for it. Null if no row can have it. */
    public static byte @Nullable [] from(EntityType type, @Nullable Object[] given) {
        int[] key = type.key();
        @Nullable Object[] parts = given.length == 1 ? unpacked(type, given) : given;
        if (parts.length != key.length) {
            throw new QueryException(
                    "The key of " + type.name() + " is " + type.spec().key() + ", but find got " + parts.length
                            + (parts.length == 1 ? " value" : " values") + ". Pass one for each part, in that order.");
        }
        @Nullable Object[] values = new Object[type.slotCount()];
        for (int i = 0; i < key.length; i++) {
            Slot slot = type.slot(key[i]);
            values[key[i]] = Arguments.toFind(slot.name(), slot.type(), slot.storedType(), parts[i]);
        }
        return encode(type, values);
    }

    private static @Nullable Object[] unpacked(EntityType type, @Nullable Object[] given) {
        Class<?> keyClass = type.root().model.keyClass();
        Object whole = given[0];
        if (keyClass == null || whole == null || !keyClass.isInstance(whole)) {
            return given;
        }
        return type.shape().key().stream()
                .map(name -> Instances.of(keyClass).get(whole, name))
                .toArray();
    }

    private static byte @Nullable [] encode(EntityType type, @Nullable Object[] values) {
        byte[] encoded = Index.anyNull(values, type.key()) ? null : type.encode(values, type.key());
        return encoded == null || encoded.length > Index.MAX_KEY_BYTES ? null : encoded;
    }
}
