package dev.rize.document.search;

import dev.rize.document.store.DocumentRows;
import dev.rize.document.store.Json;
import dev.rize.dynamic.DataRow;
import dev.rize.encoding.Instances;
import dev.rize.encoding.NaturalTypes;
import dev.rize.error.QueryException;
import dev.rize.plain.Conversions;
import dev.rize.plain.Generics;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.shape.Shape;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A plain class as queries see it. A nested object is a link, and whatever has no declared fields is open to any name. */
final class ObjectShape implements Shape {
    /** The name by which an order ends in the key. */
    static final String KEY = "$id";

    private static final ValueType<?> ANY = ValueType.of(Kind.ANY, Object.class);
    private static final ClassValue<ObjectShape> KNOWN = new ClassValue<>() {
        @Override
        protected ObjectShape computeValue(Class<?> type) {
            return new ObjectShape(type);
        }
    };

    private final Class<?> type;
    private volatile @Nullable Map<String, Member> members;
    private volatile @Nullable Map<String, @Nullable Object> defaults;

    private ObjectShape(Class<?> type) {
        this.type = type;
    }

    static ObjectShape of(Class<?> type) {
        return KNOWN.get(type);
    }

    /** Whether it declares no fields, as a map or JSON text does not. */
    boolean isOpen() {
        return !hasFields(type);
    }

    Field field(String name) {
        return Objects.requireNonNull(Instances.of(type).fields().get(name));
    }

    /** What a field holds where a document has no value that fits it. Callers do not change it. */
    @Nullable
    Object defaultOf(String name) {
        Map<String, @Nullable Object> known = defaults;
        if (known == null) {
            known = new HashMap<>();
            Instances.Access access = Instances.of(type);
            Object blank = type.isRecord() || !Generics.canFill(type) ? null : access.create(Map.of());
            for (Field field : access.fields().values()) {
                known.put(
                        field.getName(),
                        blank == null
                                ? Instances.Access.orZero(field.getType(), null)
                                : access.get(blank, field.getName()));
            }
            defaults = known;
        }
        return known.get(name);
    }

    @Override
    public String name() {
        return type.getSimpleName();
    }

    @Override
    public Map<String, Member> members() {
        Map<String, Member> known = members;
        if (known == null) {
            known = isOpen() ? Scope.ANY_NAME : declared();
            members = known;
        }
        return known;
    }

    @Override
    public List<String> key() {
        return List.of(KEY);
    }

    @Override
    public @Nullable Object read(Object instance, String member) {
        Object object = instance instanceof String json
                ? Json.parse(json)
                : instance instanceof DataRow row ? row.toMap() : instance;
        String name = member.equals(KEY) ? DocumentRows.ID : member;
        if (object instanceof Map<?, ?> map) {
            return map.get(Conversions.keyFor(map, name));
        } else if (!Instances.of(object.getClass()).fields().containsKey(name)) {
            throw new QueryException(name() + " has no field " + name
                    + ", which gives its place in the order. Read the documents as a class that has one.");
        }
        return Instances.of(object.getClass()).get(object, name);
    }

    @Override
    public Class<?> javaClass() {
        return type;
    }

    private Map<String, Member> declared() {
        Map<String, Member> all = new LinkedHashMap<>();
        for (Field field : Instances.of(type).fields().values()) {
            all.put(field.getName(), memberOf(field.getName(), Generics.typeOf(field, type)));
        }
        return all;
    }

    private static Member memberOf(String name, Type declared) {
        Class<?> raw = Generics.erasure(declared);
        boolean many = raw != byte[].class && (raw.isArray() || Collection.class.isAssignableFrom(raw));
        Class<?> each = many ? Generics.erasure(Generics.elementOf(declared)) : raw;
        Kind kind = NaturalTypes.kindOf(each);
        if (kind != null) {
            ValueType<?> single = ValueType.of(kind, Generics.boxOf(each));
            ValueType<?> container =
                    Set.class.isAssignableFrom(raw) ? ValueType.setOf(single) : ValueType.listOf(single);
            return new Member.Value(name, name, many ? container : single, false);
        }
        // What a type variable stands for is known to the field that declares it, and not to its class.
        boolean plain = hasFields(each) && each.getTypeParameters().length == 0;
        return plain
                ? new Member.Link(name, many, List.of(new Member.Hop(List.of(), of(each), List.of(), false)), false)
                : new Member.Value(name, name, ANY, false);
    }

    private static boolean hasFields(Class<?> type) {
        return !Generics.isOfJdk(type)
                && !type.isInterface()
                && !type.isArray()
                && !Map.class.isAssignableFrom(type)
                && !Collection.class.isAssignableFrom(type);
    }
}
