package dev.rize.collection.codec;

import dev.rize.encoding.Instances;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.Tagged;
import dev.rize.encoding.ValueWriter;
import dev.rize.plain.Generics;
import dev.rize.plain.Handle;
import dev.rize.plain.KnownTypes;
import dev.rize.spi.Kind;
import dev.rize.spi.Proxied;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes what makes an object equal to another: its content, with all that has no order put in one. No identity begins another.
 * Files hold these bytes, so they never change.
 *
 * <p>A field is left out while it has its default, so an object keeps its identity when its class gains one.
 */
final class Identity {
    private final KnownTypes types;
    private final KeyWriter out = new KeyWriter();

    private Identity(KnownTypes types) {
        this.types = types;
    }

    /** The object must be one that can be stored, which rules out a cycle. */
    static byte[] of(@Nullable Object value, Type declared, KnownTypes types) {
        var identity = new Identity(types);
        identity.write(value, declared);
        return identity.out.toArray();
    }

    private void write(@Nullable Object value, Type declared) {
        Kind kind = value == null ? null : NaturalTypes.kindOf(value.getClass());
        if (value == null) {
            writeTag(Tagged.NULL);
        } else if (value instanceof Enum<?> constant) {
            writeConstant(constant, Generics.erasure(declared));
        } else if (kind != null) {
            writeSingle(kind, value, Generics.erasure(declared));
        } else if (value instanceof Optional<?> optional) {
            write(optional.orElse(null), Generics.elementOf(declared));
        } else if (value instanceof Handle handle) {
            writeTag(Tagged.HANDLE).write(Kind.STRING, handle.address());
        } else if (value instanceof Map<?, ?> map) {
            writeMap(map, declared);
        } else {
            List<@Nullable Object> elements = Generics.elementsOf(value);
            if (elements == null) {
                writeObject(value, declared);
            } else {
                List<byte[]> parts = new ArrayList<>();
                elements.forEach(each -> parts.add(of(each, Generics.elementOf(declared), types)));
                writeParts(value instanceof Set<?> ? Tagged.SET : Tagged.LIST, parts);
            }
        }
    }

    /** Where the class of a whole number is declared it is left out, so that it can be widened. */
    private void writeSingle(Kind kind, Object value, Class<?> declared) {
        switch (kind) {
            case BYTE, SHORT, INT, LONG ->
                writeTag(Tagged.tagOf(NaturalTypes.kindOf(declared) == null ? kind : Kind.LONG))
                        .write(Kind.LONG, ((Number) value).longValue());
            case STRING -> writeTag(Tagged.tagOf(kind)).write(kind, value);
            case FLOAT -> writeTag(Tagged.tagOf(kind)).write(Kind.LONG, (long) Float.floatToIntBits((Float) value));
            case DOUBLE -> writeTag(Tagged.tagOf(kind)).write(Kind.LONG, Double.doubleToLongBits((Double) value));
            default -> {
                var exact = new ValueWriter();
                Tagged.writeIdentifying(exact, kind, value);
                writeTag(Tagged.tagOf(kind)).writeEncoded(exact.toArray());
            }
        }
    }

    private void writeConstant(Enum<?> constant, Class<?> declared) {
        if (constant.getDeclaringClass() == declared) {
            writeTag(Tagged.tagOf(Kind.STRING));
        } else {
            writeTag(Tagged.CONSTANT).write(Kind.STRING, types.nameOf(constant.getDeclaringClass(), declared));
        }
        out.write(Kind.STRING, constant.name());
    }

    private void writeMap(Map<?, ?> map, Type declared) {
        List<byte[]> parts = new ArrayList<>();
        map.forEach((key, value) -> {
            var entry = new Identity(types);
            entry.write(key, Generics.keyOf(declared));
            entry.write(value, Generics.elementOf(declared));
            parts.add(entry.out.toArray());
        });
        writeParts(Tagged.MAP, parts);
    }

    private void writeParts(int tag, List<byte[]> parts) {
        if (tag != Tagged.LIST) {
            parts.sort(Arrays::compareUnsigned);
        }
        writeTag(tag).write(Kind.LONG, (long) parts.size());
        parts.forEach(out::writeEncoded);
    }

    private void writeObject(Object value, Type declared) {
        Class<?> actual = value.getClass();
        Class<?> own = actual.isAnonymousClass() || value instanceof Proxied ? actual.getSuperclass() : actual;
        Class<?> expected = Generics.erasure(declared);
        writeTag(Tagged.OBJECT).write(Kind.STRING, own == expected ? null : types.nameOf(own, expected));
        Instances.Access access = Instances.of(actual);
        for (Field field : new TreeMap<>(access.fields()).values()) {
            Object content = access.get(value, field.getName());
            if (!isDefault(content, field.getType())) {
                out.write(Kind.STRING, field.getName());
                write(content, Generics.typeOf(field, declared));
            }
        }
        out.write(Kind.STRING, null);
    }

    private static boolean isDefault(@Nullable Object content, Class<?> type) {
        return content == null
                || (content instanceof Optional<?> optional && optional.isEmpty())
                || (type.isPrimitive() && content.equals(Array.get(Array.newInstance(type, 1), 0)));
    }

    private KeyWriter writeTag(int tag) {
        return out.write(Kind.LONG, (long) tag);
    }
}
