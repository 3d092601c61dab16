package dev.rize.collection.codec;

import dev.rize.encoding.Instances;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Tagged;
import dev.rize.encoding.Widening;
import dev.rize.error.SchemaException;
import dev.rize.plain.Generics;
import dev.rize.spi.Kind;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes a class in a line of text that needs no class to read, such as {@code INT} or {@code RECORD(age:long, name:STRING)},
 * and decides from two of those whether one class can open what the other has written.
 */
public final class Signatures {
    /** That of the keys or the values of a kind of collection that has none. */
    public static final String NONE = "";

    private static final String ORDERED = "ORDERED ";

    private static final ClassValue<String> OF_CLASS = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return describe(type);
        }
    };

    private Signatures() {}

    /** Fails for a class that cannot be stored. */
    public static String of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    /** Whether it lists the fields of a class. */
    public static boolean isOfClass(String signature) {
        return signature.startsWith(Kind.RECORD + "(");
    }

    /** Classes are related if they share a field, and enums if they share a constant. A single value may only widen. */
    public static boolean holdsValues(String stored, String wanted) {
        if (stored.equals(wanted)) {
            return true;
        }
        Kind from = kindIn(stored);
        Kind to = kindIn(wanted);
        if (from == to || (hasFields(from) && hasFields(to))) {
            List<String> before = namesIn(stored);
            List<String> now = namesIn(wanted);
            return before.isEmpty() || now.isEmpty() || !Collections.disjoint(before, now);
        }
        return Widening.isLossless(from, to);
    }

    /** Whether each key that was stored is still found: its identity, or its place in the order, is the same. */
    public static boolean findsKeys(String stored, String wanted) {
        if (stored.equals(wanted) || stored.startsWith(ORDERED) || wanted.startsWith(ORDERED)) {
            return stored.equals(wanted);
        } else if (isOfClass(stored)) {
            return isOfClass(wanted) && partsIn(wanted).containsAll(partsIn(stored));
        }
        Kind from = kindIn(stored);
        return (from == Kind.ENUM || (isWhole(from) && isWhole(kindIn(wanted)))) && holdsValues(stored, wanted);
    }

    /** That of keys of several parts in a sorted map, whose order depends on every part and on their sequence. */
    static String ofOrdered(StoredType type) {
        return ORDERED + layoutOf(type);
    }

    private static String layoutOf(StoredType type) {
        if (type.kind() == Kind.RECORD) {
            return type.fields().stream()
                    .map(field -> field.name() + ":" + layoutOf(field.type()))
                    .collect(Collectors.joining(", ", Kind.RECORD + "(", ")"));
        }
        return widest(type.kind()) + (type.element() == null ? "" : "(" + layoutOf(type.elements()) + ")");
    }

    private static String describe(Class<?> type) {
        Kind kind = kindOf(type);
        if (kind == Kind.ANY && type != Object.class && !Modifier.isAbstract(type.getModifiers())) {
            throw new SchemaException("A collection cannot hold a " + type.getName()
                    + ". Use a stored type, a collection, a map, or a class of your own.");
        }
        Stream<String> parts;
        if (kind == Kind.ENUM) {
            parts = Stream.of(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name());
        } else if (kind == Kind.RECORD && Generics.canFill(type)) {
            parts = Instances.of(type).fields().values().stream().map(Signatures::describe);
        } else {
            return kind.name();
        }
        return parts.sorted().collect(Collectors.joining(", ", kind + "(", ")"));
    }

    /** A primitive is in lower case, as its zero counts as no value where a box's does not. */
    private static String describe(Field field) {
        String kind = widest(kindOf(field.getType())).name();
        return field.getName() + ":" + (field.getType().isPrimitive() ? kind.toLowerCase(Locale.ROOT) : kind);
    }

    private static Kind kindOf(Class<?> type) {
        Kind single = NaturalTypes.kindOf(type);
        if (single != null) {
            return single;
        } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return Set.class.isAssignableFrom(type) ? Kind.SET : Kind.LIST;
        }
        return Map.class.isAssignableFrom(type) ? Kind.MAP : Generics.isOfJdk(type) ? Kind.ANY : Kind.RECORD;
    }

    private static Kind widest(Kind kind) {
        return isWhole(kind) ? Kind.LONG : kind;
    }

    private static boolean isWhole(Kind kind) {
        return Widening.isLossless(kind, Kind.LONG);
    }

    private static boolean hasFields(Kind kind) {
        return kind == Kind.RECORD || kind == Kind.MAP;
    }

    private static Kind kindIn(String signature) {
        int open = signature.indexOf('(');
        return Kind.valueOf(open < 0 ? signature : signature.substring(0, open));
    }

    private static List<String> partsIn(String signature) {
        int open = signature.indexOf('(');
        return open < 0 || signature.endsWith("()")
                ? List.of()
                : List.of(signature.substring(open + 1, signature.length() - 1).split(", ", -1));
    }

    private static List<String> namesIn(String signature) {
        return partsIn(signature).stream()
                .map(part -> Tagged.loose(part.split(":", -1)[0]))
                .toList();
    }
}
