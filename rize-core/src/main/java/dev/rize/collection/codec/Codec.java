package dev.rize.collection.codec;

import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.Tagged;
import dev.rize.error.ConstraintException;
import dev.rize.error.LimitException;
import dev.rize.error.SchemaException;
import dev.rize.plain.Conversions;
import dev.rize.plain.Generics;
import dev.rize.plain.Handle;
import dev.rize.plain.KnownTypes;
import dev.rize.plain.PlainWriter;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Copies the keys or the values of a collection in and out. Immutable. */
public final class Codec<T> {
    private final String collection;
    private final Type type;
    private final Class<?> box;
    private final KnownTypes types;
    private final Handle.Opener handles;

    public Codec(String collection, Type type, KnownTypes types, Handle.Opener handles) {
        this.collection = collection;
        this.box = Generics.boxOf(Generics.erasure(type));
        this.type = type instanceof Class<?> ? box : type;
        this.types = types;
        this.handles = handles;
    }

    public Class<?> javaClass() {
        return box;
    }

    /** The object, if the collection can take it. */
    public T checked(@Nullable T value) {
        if (value == null) {
            throw new NullPointerException("The collection " + collection + " cannot hold null. Leave it out.");
        } else if (!box.isInstance(value) || value instanceof Optional<?>) {
            throw new ClassCastException("The collection " + collection + " was opened for " + box.getName()
                    + " and cannot hold a " + value.getClass().getName() + ". Convert it first.");
        }
        return value;
    }

    public byte[] write(T value) {
        return PlainWriter.encode(checked(value), type, types, true);
    }

    public T read(byte[] bytes) {
        return convert(Tagged.decode(bytes));
    }

    /** Two single values as one list. */
    public byte[] writePair(T first, T second) {
        return PlainWriter.encode(List.of(first, second), Object.class, types, true);
    }

    public List<T> readPair(byte[] bytes) {
        List<?> pair = (List<?>) Objects.requireNonNull(Tagged.decode(bytes));
        return List.of(convert(pair.get(0)), convert(pair.get(1)));
    }

    /**
     * A decoded value as the class. A field that does not fit is left out, as in a document, but the value as a whole fits or
     * fails, so that it never looks absent.
     */
    @SuppressWarnings("unchecked") // the type is that of T
    private T convert(@Nullable Object stored) {
        if (stored != null && stored.getClass() == box && NaturalTypes.kindOf(box) != null) {
            return (T) stored;
        }
        boolean hasFields = (stored instanceof Map<?, ?> && Generics.canFill(box))
                || (stored instanceof Tagged.Typed typed && types.find(typed.type(), box) != null);
        Object value = new Conversions(types, handles, !hasFields)
                .read("An element of the collection " + collection, stored, type);
        return (T) Objects.requireNonNull(value);
    }

    /** Bytes that are equal for equal objects, or null for an object that the collection cannot hold. */
    public byte @Nullable [] identityOf(@Nullable Object value) {
        if (value == null || !box.isInstance(value) || value instanceof Optional<?>) {
            return null;
        }
        if (NaturalTypes.kindOf(value.getClass()) == null || value instanceof Enum<?>) {
            try {
                PlainWriter.encode(value, type, types, true);
            } catch (SchemaException | ConstraintException | LimitException unstorable) {
                return null;
            }
        }
        return Identity.of(value, type, types);
    }
}
