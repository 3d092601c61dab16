package dev.rize.collection.view;

import dev.rize.collection.MultiMap;
import dev.rize.collection.PointMap;
import dev.rize.collection.store.CollectionKind;
import dev.rize.collection.store.ParentKey;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Tagged;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.RizeException;
import dev.rize.plain.Generics;
import dev.rize.plain.KnownTypes;
import dev.rize.spi.Kind;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;

/** All that it takes to open a collection. The type of a part that its kind does not have is ignored. */
public record Address(CollectionKind kind, String name, ParentKey parent, Type keys, Type values) {
    /** What a stored handle can name besides single values and registered classes, from the narrowest. */
    private static final List<Class<?>> CONTAINERS =
            List.of(MultiMap.class, Map.class, Set.class, Queue.class, List.class, Collection.class, Object.class);

    private static final String REGISTERED = "@";

    /** The text that a handle is stored as. */
    String toText(KnownTypes types) {
        var out = new ValueWriter();
        out.writeLong(kind.code());
        out.writeString(name);
        out.writeScalar(Kind.BYTES, parent.bytes());
        out.writeString(nameOf(Generics.erasure(keys), types));
        out.writeString(nameOf(Generics.erasure(values), types));
        return Base64.getEncoder().encodeToString(out.toArray());
    }

    /** A stored handle, with the types that the place it is read into declares, or else with the nearest that it can name. */
    static Address parse(String text, Type declared, KnownTypes types) {
        try {
            return read(new ValueReader(Base64.getDecoder().decode(text)), declared, types);
        } catch (RizeException e) {
            throw e;
        } catch (RuntimeException e) {
            throw Tagged.undecodable(e);
        }
    }

    private static Address read(ValueReader in, Type declared, KnownTypes types) {

        CollectionKind kind = CollectionKind.of(in.readLong());
        String name = Tagged.readName(in);
        var parent = new ParentKey((byte[]) Objects.requireNonNull(in.readScalar(Kind.BYTES)));
        Type keys = classOf(Tagged.readName(in), types);
        Type values = classOf(Tagged.readName(in), types);
        Type[] given = declared instanceof ParameterizedType generic ? generic.getActualTypeArguments() : new Type[0];
        if (given.length == 2) {
            return new Address(kind, name, parent, orElse(given[0], keys), orElse(given[1], values));
        } else if (given.length == 1 && kind == CollectionKind.SET) {
            return new Address(kind, name, parent, orElse(given[0], keys), values);
        }
        boolean declaresValues = given.length == 1
                && kind != CollectionKind.INTERVAL_MAP
                && (kind != CollectionKind.POINT_MAP || Generics.erasure(declared) == PointMap.class);
        return new Address(kind, name, parent, keys, declaresValues ? orElse(given[0], values) : values);
    }

    private static Type orElse(Type declared, Type named) {
        return Generics.erasure(declared) == Object.class ? named : declared;
    }

    /** No class is loaded by a stored name, so one that is not registered is named as the map or the text that it is stored as. */
    private static String nameOf(Class<?> type, KnownTypes types) {
        String registered = types.nameOf(type, Object.class);
        Kind kind = NaturalTypes.kindOf(type);
        if (registered != null) {
            return REGISTERED + registered;
        } else if (kind != null) {
            return kind.name();
        }
        Class<?> shape = type.isArray() ? List.class : type;
        Class<?> container = CONTAINERS.stream()
                .filter(each -> each.isAssignableFrom(shape))
                .findFirst()
                .orElseThrow();
        return (container == Object.class && !Generics.isOfJdk(type) ? Map.class : container).getSimpleName();
    }

    private static Class<?> classOf(String name, KnownTypes types) {
        if (name.startsWith(REGISTERED)) {
            return Objects.requireNonNullElse(types.find(name.substring(1), Object.class), Map.class);
        }
        for (Class<?> container : CONTAINERS) {
            if (container.getSimpleName().equals(name)) {
                return container;
            }
        }
        return NaturalTypes.of(StoredType.of(Kind.valueOf(name))).javaType();
    }
}
