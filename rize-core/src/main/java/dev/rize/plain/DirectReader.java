package dev.rize.plain;

import dev.rize.encoding.Instances;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.Tagged;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.spi.Kind;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fills an object straight from tagged bytes that have its fields, by name and in order, with no tree in between. A part that
 * was stored in another shape goes through {@link Conversions}, so the result is always what those give.
 */
final class DirectReader {
    private static final ClassValue<DirectReader> OF_CLASS = new ClassValue<>() {
        @Override
        protected DirectReader computeValue(Class<?> type) {
            return new DirectReader(type);
        }
    };

    private final Type type;
    private final Class<?> target;

    /** The tag that can be read directly, or null's if there is none. */
    private final int tag;

    /** Found at first use, since a class may hold itself. */
    private volatile @Nullable Parts parts;

    /** The elements of a list, or the fields of an object with their encoded names. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Parts(DirectReader[] readers, byte[][] names, Instances.@Nullable Access access) {}

    private DirectReader(Type type) {
        this.type = type;
        target = Generics.erasure(type);
        Kind kind = NaturalTypes.kindOf(target);
        if (kind == Kind.STRING
                || kind == Kind.INT
                || kind == Kind.LONG
                || kind == Kind.DOUBLE
                || kind == Kind.BOOLEAN) {
            tag = Tagged.tagOf(kind);
        } else if (target == List.class) {
            tag = Tagged.LIST;
        } else {
            boolean holdsParts =
                    target.isArray() || Collection.class.isAssignableFrom(target) || Map.class.isAssignableFrom(target);
            tag = kind == null && !holdsParts && Generics.canFill(target) ? Tagged.OBJECT : Tagged.NULL;
        }
    }

    /** The value, or {@link Conversions#MISFIT} if any part of it does not fit. */
    static @Nullable Object read(byte[] bytes, Class<?> type, Conversions strict) {
        return OF_CLASS.get(type).read(new ValueReader(bytes), 0, strict);
    }

    private @Nullable Object read(ValueReader in, int depth, Conversions strict) {
        int start = in.position();
        if (tag != Tagged.NULL && Tagged.readTag(in, depth) == tag) {
            if (tag == Tagged.LIST) {
                return readList(in, depth, strict);
            } else if (tag != Tagged.OBJECT) {
                return readSingle(in);
            }
            Object object = readObject(in, depth, strict);
            if (object != null) {
                return object;
            }
        }
        in.moveTo(start);
        return strict.fitOrMisfit(Tagged.read(in, depth), type);
    }

    private @Nullable Object readSingle(ValueReader in) {
        if (target == String.class) {
            return in.readString();
        } else if (target == long.class || target == Long.class) {
            return in.readLong();
        } else if (target == int.class || target == Integer.class) {
            return in.readInt();
        }
        return target == double.class || target == Double.class ? (Object) in.readDouble() : (Object) in.readBoolean();
    }

    private Object readList(ValueReader in, int depth, Conversions strict) {
        DirectReader element = parts().readers[0];
        List<@Nullable Object> elements = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            Object value = element.read(in, depth + 1, strict);
            if (value == Conversions.MISFIT) {
                return value;
            }
            elements.add(value);
        }
        return elements;
    }

    /** Null if it was stored with a class or with other fields. */
    private @Nullable Object readObject(ValueReader in, int depth, Conversions strict) {
        Parts fields = parts();
        if (!in.skipNull() || in.readCount() != fields.names.length) {
            return null;
        }
        @Nullable Object[] values = new Object[fields.names.length];
        for (int i = 0; i < values.length; i++) {
            int name = in.position();
            if (!in.continuesWith(fields.names[i])) {
                return null;
            }
            in.moveTo(name + fields.names[i].length);
            values[i] = fields.readers[i].read(in, depth + 1, strict);
            if (values[i] == Conversions.MISFIT) {
                return values[i];
            }
        }
        return Objects.requireNonNull(fields.access).createInOrder(values);
    }

    private Parts parts() {
        Parts known = parts;
        if (known == null) {
            known = tag == Tagged.LIST
                    ? new Parts(new DirectReader[] {of(Generics.elementOf(type))}, new byte[0][], null)
                    : fields();
            parts = known;
        }
        return known;
    }

    private Parts fields() {
        Instances.Access access = Instances.of(target);
        var found = new Parts(
                new DirectReader[access.fields().size()],
                new byte[access.fields().size()][],
                access);
        int position = 0;
        for (Field field : access.fields().values()) {
            var name = new ValueWriter();
            name.writeString(field.getName());
            found.names[position] = name.toArray();
            found.readers[position++] = of(Generics.typeOf(field, type));
        }
        return found;
    }

    /** Readers of the JDK's classes are not cached, as those would hold on to Rize's class loader. */
    private static DirectReader of(Type type) {
        return type instanceof Class<?> plain && !Generics.isOfJdk(plain)
                ? OF_CLASS.get(plain)
                : new DirectReader(type);
    }
}
