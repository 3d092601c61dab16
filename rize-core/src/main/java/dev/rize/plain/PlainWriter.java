package dev.rize.plain;

import dev.rize.encoding.Instances;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.Tagged;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.ConstraintException;
import dev.rize.error.LimitException;
import dev.rize.error.SchemaException;
import dev.rize.query.shape.Scope;
import dev.rize.spi.Kind;
import dev.rize.spi.Proxied;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes one object of any class, with all that it holds, as a tagged value. */
public final class PlainWriter {
    private final KnownTypes types;
    private final boolean exact;
    private final ValueWriter out = new ValueWriter();

    /** The objects on the way to the one that is being written, and the names that led to them. */
    private final List<Object> enclosing = new ArrayList<>();

    private final List<String> path = new ArrayList<>();

    private PlainWriter(KnownTypes types, boolean exact) {
        this.types = types;
        this.exact = exact;
    }

    /**
     * The bytes of a value.
     *
     * @param exact whether to refuse an object in the place of {@code Object} whose class is not registered, which would come
     *     back as a map, or for an enum as text
     */
    public static byte[] encode(@Nullable Object value, Type declared, KnownTypes types, boolean exact) {
        var writer = new PlainWriter(types, exact);
        writer.write(value, declared);
        return writer.out.toArray();
    }

    /** The bytes of an object, or of a map by name, with another value in one field. The field is added if it is missing. */
    public static byte[] encodeWith(Object value, String field, Object replacement, KnownTypes types) {
        var writer = new PlainWriter(types, false);
        writer.enter(value);
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            fields.put(field, replacement);
            map.forEach((name, each) -> fields.put(String.valueOf(name), each));
        } else {
            Instances.Access access = writer.accessTo(value.getClass());
            access.fields().keySet().forEach(name -> fields.put(name, access.get(value, name)));
        }
        fields.put(field, replacement);
        Map<String, Field> declared = value instanceof Map<?, ?>
                ? Map.of()
                : Instances.of(value.getClass()).fields();
        writer.startObject(value instanceof Map<?, ?> ? null : types.ownNameOf(value.getClass()), fields.size());
        fields.forEach((name, each) -> writer.writeField(
                name,
                each,
                declared.get(name) == null ? Object.class : declared.get(name).getGenericType()));
        return writer.out.toArray();
    }

    private void write(@Nullable Object value, Type declared) {
        Kind kind = value == null ? null : NaturalTypes.kindOf(value.getClass());
        if (value == null) {
            out.writeUnsigned(Tagged.NULL);
        } else if (value instanceof Enum<?> constant) {
            writeConstant(constant, Generics.erasure(declared));
        } else if (kind != null) {
            Tagged.writeSingle(out, kind, value);
        } else if (value instanceof Optional<?> optional) {
            write(optional.orElse(null), Generics.elementOf(declared));
        } else if (value instanceof Handle handle) {
            out.writeUnsigned(Tagged.HANDLE);
            out.writeString(handle.address());
        } else {
            enter(value);
            writeParts(value, declared);
            enclosing.remove(enclosing.size() - 1);
        }
    }

    private void writeParts(Object value, Type declared) {
        List<@Nullable Object> elements = Generics.elementsOf(value);
        if (elements != null) {
            out.writeUnsigned(value instanceof Set<?> ? Tagged.SET : Tagged.LIST);
            out.writeCount(elements.size());
            Type element = Generics.elementOf(declared);
            elements.forEach(each -> write(each, element));
        } else if (value instanceof Map<?, ?> map) {
            writeMap(map, declared);
        } else {
            Instances.Access access = accessTo(value.getClass());
            startObject(
                    nameOf(value.getClass(), Generics.erasure(declared)),
                    access.fields().size());
            for (Field field : access.fields().values()) {
                writeField(field.getName(), access.get(value, field.getName()), Generics.typeOf(field, declared));
            }
        }
    }

    private void writeMap(Map<?, ?> map, Type declared) {
        List<Map.Entry<?, ?>> entries = new ArrayList<>(map.entrySet());
        boolean byName = entries.stream().allMatch(entry -> entry.getKey() instanceof String);
        if (byName) {
            startObject(null, entries.size());
        } else {
            out.writeUnsigned(Tagged.MAP);
            out.writeCount(entries.size());
        }
        for (Map.Entry<?, ?> entry : entries) {
            if (byName) {
                writeField((String) entry.getKey(), entry.getValue(), Generics.elementOf(declared));
            } else {
                write(entry.getKey(), Generics.keyOf(declared));
                write(entry.getValue(), Generics.elementOf(declared));
            }
        }
    }

    private void writeConstant(Enum<?> constant, Class<?> declared) {
        String type = nameOf(constant.getDeclaringClass(), declared);
        if (type == null) {
            Tagged.writeSingle(out, Kind.STRING, constant.name());
        } else {
            out.writeUnsigned(Tagged.CONSTANT);
            out.writeString(type);
            out.writeString(constant.name());
        }
    }

    private void startObject(@Nullable String type, int fields) {
        out.writeUnsigned(Tagged.OBJECT);
        out.writeString(type);
        out.writeCount(fields);
    }

    private void writeField(String name, @Nullable Object value, Type declared) {
        out.writeString(name);
        path.add(name);
        write(value, declared);
        path.remove(path.size() - 1);
    }

    private @Nullable String nameOf(Class<?> actual, Class<?> declared) {
        Class<?> own =
                actual.isAnonymousClass() || Proxied.class.isAssignableFrom(actual) ? actual.getSuperclass() : actual;
        String name = own == declared ? null : types.nameOf(own, declared);
        if (name == null && own != declared && (exact || declared != Object.class)) {
            throw new SchemaException(
                    "Cannot store a " + actual.getName() + where() + " where " + declared.getSimpleName()
                            + " is declared: it would come back as another class. Name it with Rize.builder().register(...), or declare its own class.");
        }
        return name;
    }

    private Instances.Access accessTo(Class<?> type) {
        if (Generics.isOfJdk(type) || type.isHidden()) {
            throw new SchemaException("Cannot store a " + type.getName() + where()
                    + ". Use a stored type, a collection, a map, or a class of your own, or mark the field transient.");
        }
        return Instances.of(type);
    }

    private void enter(Object value) {
        for (int i = 0; i < enclosing.size(); i++) {
            if (enclosing.get(i) == value) {
                throw new ConstraintException("Cannot store an object that contains itself: the "
                        + value.getClass().getSimpleName() + where()
                        + " is one that it lies in. Store an id in its place, or mark the field transient.");
            }
        }
        if (enclosing.size() == Tagged.MAX_DEPTH) {
            throw new LimitException("Cannot store a value that is nested more than " + Tagged.MAX_DEPTH
                    + " levels deep. Flatten it, or store its parts apart.");
        }
        enclosing.add(value);
    }

    private String where() {
        return path.isEmpty() ? "" : " at " + Scope.shortened(String.join(".", path));
    }
}
