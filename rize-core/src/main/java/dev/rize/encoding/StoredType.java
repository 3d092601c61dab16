package dev.rize.encoding;

import dev.rize.spi.Kind;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The type of a column: a kind, and for an array, list or set the type of its elements. */
public record StoredType(Kind kind, @Nullable StoredType element) {
    public static StoredType of(Kind kind) {
        return new StoredType(kind, null);
    }

    public static boolean isContainer(Kind kind) {
        return kind == Kind.ARRAY || kind == Kind.LIST || kind == Kind.SET;
    }

    public StoredType elements() {
        return Objects.requireNonNull(element);
    }

    /** Whether this is one of the four whole-number types, which share one encoding. */
    public boolean isWhole() {
        return kind == Kind.INT || kind == Kind.LONG || kind == Kind.SHORT || kind == Kind.BYTE;
    }

    /** Whether every stored value of the other type is, byte for byte, a value of this one. */
    public boolean holds(StoredType other) {
        if (isWhole() && other.isWhole()) {
            return kind.compareTo(other.kind) >= 0;
        }
        return kind == other.kind && (element == null || element.holds(other.elements()));
    }

    /** What a primitive of this type holds before it is assigned. */
    public Object zero() {
        return switch (kind) {
            case BOOLEAN -> false;
            case BYTE, SHORT, INT, LONG -> Long.valueOf(0);
            case FLOAT -> Float.valueOf(0);
            case DOUBLE -> Double.valueOf(0);
            case CHAR -> Character.valueOf('\0');
            default -> throw new IllegalStateException(this + " is not a primitive");
        };
    }

    @Override
    public String toString() {
        String name = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return element == null ? name : name + " of " + element;
    }
}
