package dev.rize.collection.codec;

import dev.rize.encoding.JavaValues;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.error.SchemaException;
import dev.rize.plain.DeclaredTypes;
import dev.rize.spi.ValueType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The order that filters and indexes give a class, as bytes and as a comparator. An object's fields count in turn. Immutable. */
public final class KeyOrder implements Comparator<Object> {
    private static final ClassValue<KeyOrder> OF_CLASS = new ClassValue<>() {
        @Override
        protected KeyOrder computeValue(Class<?> type) {
            return new KeyOrder(type);
        }
    };

    private final Class<?> type;
    private final StoredType stored;

    /** Null unless the class is a single value. */
    private final @Nullable ValueType<?> single;

    private KeyOrder(Class<?> type) {
        this.type = type;
        try {
            stored = DeclaredTypes.of(type);
        } catch (SchemaException e) {
            throw new SchemaException(
                    "Cannot sort by " + type.getName()
                            + ": it has no order. Use a single value as the key, or a record whose fields have fixed types.",
                    e);
        }
        single = StoredType.isSingle(stored.kind()) ? ValueType.of(stored.kind(), type) : null;
    }

    public static KeyOrder of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    public String signature() {
        return single != null ? Signatures.of(type) : Signatures.ofOrdered(stored);
    }

    /** Bytes that sort as the keys do. It fails for null and for an object of another class. */
    public byte[] bytesOf(Object key) {
        Object own = type.cast(Objects.requireNonNull(key, "key"));
        return KeyWriter.of(
                stored,
                single != null
                        ? JavaValues.toStored(single, own)
                        : DeclaredTypes.toStored("The key", stored, own, true));
    }

    @Override
    public int compare(Object left, Object right) {
        return Arrays.compareUnsigned(bytesOf(left), bytesOf(right));
    }
}
