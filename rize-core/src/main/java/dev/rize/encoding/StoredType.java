package dev.rize.encoding;

import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The type of a column. An array, list or set has the type of its elements, a map has entries as its elements, and a
 * record has fields. An enum has the sorted names of all the constants that it has ever had.
 */
public record StoredType(Kind kind, @Nullable StoredType element, List<Column> fields, List<String> constants) {
    public static StoredType of(Kind kind) {
        return new StoredType(kind, null, List.of(), List.of());
    }

    public static StoredType of(Kind container, StoredType element) {
        return new StoredType(container, element, List.of(), List.of());
    }

    public static StoredType recordOf(List<Column> fields) {
        return new StoredType(Kind.RECORD, null, List.copyOf(fields), List.of());
    }

    public static StoredType enumOf(Collection<String> constants) {
        return new StoredType(Kind.ENUM, null, List.of(), List.copyOf(new TreeSet<>(constants)));
    }

    public static StoredType mapOf(StoredType key, StoredType value) {
        return of(Kind.MAP, recordOf(List.of(new Column("key", key), new Column("value", value))));
    }

    public static boolean isContainer(Kind kind) {
        return kind == Kind.ARRAY || kind == Kind.LIST || kind == Kind.SET || kind == Kind.MAP;
    }

    /** Whether a value of this kind has no parts. */
    public static boolean isSingle(Kind kind) {
        return kind != Kind.RECORD && !isContainer(kind);
    }

    public StoredType elements() {
        return Objects.requireNonNull(element);
    }

    /** This type, or for a container that of the elements at its bottom. */
    public StoredType innermost() {
        return element == null ? this : element.innermost();
    }

    /** Whether this is one of the four whole-number types, which share one encoding. */
    public boolean isWhole() {
        return kind == Kind.INT || kind == Kind.LONG || kind == Kind.SHORT || kind == Kind.BYTE;
    }

    public boolean isBinary() {
        return kind == Kind.DOUBLE || kind == Kind.FLOAT;
    }

    public boolean isNumber() {
        return isWhole() || isBinary() || kind == Kind.BIG_DECIMAL || kind == Kind.BIG_INTEGER;
    }

    /** Whether a size constraint has something to count. */
    public boolean hasSize() {
        return kind == Kind.STRING || kind == Kind.BYTES || element != null;
    }

    /** Whether its stored values are strings. */
    public boolean isText() {
        return kind == Kind.STRING || kind == Kind.ENUM;
    }

    /** Whether single values of both types have one order. */
    public boolean comparesWith(StoredType other) {
        return (isNumber() && other.isNumber())
                || (isText() && other.isText())
                || (kind == other.kind && isSingle(kind));
    }

    /** Whether every stored value of the other type is, byte for byte, the same value of this one. */
    public boolean reads(StoredType other) {
        if (isWhole() && other.isWhole()) {
            return true;
        }
        if (kind != other.kind || fields.size() != other.fields.size()) {
            return false;
        }
        for (int i = 0; i < fields.size(); i++) {
            Column field = fields.get(i);
            if (!field.name().equals(other.fields.get(i).name())
                    || !field.type().reads(other.fields.get(i).type())) {
                return false;
            }
        }
        return element == null || element.reads(other.elements());
    }

    /** What a primitive of this type holds before it is assigned. */
    public Object zero() {
        return switch (kind) {
            case BOOLEAN -> false;
            case BYTE, SHORT, INT, LONG -> Long.valueOf(0);
            case FLOAT -> Float.valueOf(0);
            case DOUBLE -> Double.valueOf(0);
            case CHAR -> Character.valueOf('\0');
            case BIG_INTEGER -> BigInteger.ZERO;
            case BIG_DECIMAL -> BigDecimal.ZERO;
            case STRING -> "\0";
            default -> throw new IllegalStateException(this + " was never a primitive");
        };
    }

    @Override
    public String toString() {
        String name = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        if (kind == Kind.MAP) {
            return "map of " + elements().fields.get(0).type() + " to "
                    + elements().fields.get(1).type();
        }
        var parts = new StringJoiner(", ", name + " (", ")").setEmptyValue(name);
        for (Column field : fields) {
            parts.add(field.name() + ": " + field.type());
        }
        return element == null ? parts.toString() : name + " of " + element;
    }
}
