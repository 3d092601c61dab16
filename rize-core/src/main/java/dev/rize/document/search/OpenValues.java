package dev.rize.document.search;

import dev.rize.encoding.CaseFold;
import dev.rize.encoding.JavaValues;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.PathKeys;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Tagged;
import dev.rize.error.QueryException;
import dev.rize.plain.Conversions;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Values whose type no class declares. Each is compared as the type of what it is compared with, if it converts to that. */
final class OpenValues {
    private static final ValueType<?> NUMBER = ValueType.of(Kind.BIG_DECIMAL, BigDecimal.class);
    static final ValueType<?> TEXT = ValueType.of(Kind.STRING, String.class);

    private OpenValues() {}

    /** The type in which values are compared with an argument. */
    static ValueType<?> typeFor(Object argument) {
        Kind kind = NaturalTypes.kindOf(argument.getClass());
        if (kind == null) {
            throw new QueryException("A value in a document cannot be compared with a "
                    + argument.getClass().getSimpleName() + ". Pass a number, text, a boolean, a time or a UUID.");
        }
        return argument instanceof Number
                ? NUMBER
                : kind == Kind.ENUM || kind == Kind.CHAR ? TEXT : NaturalTypes.of(StoredType.of(kind));
    }

    /** The stored form of a value in some type, or null if it has none. */
    static @Nullable Object as(ValueType<?> type, @Nullable Object value) {
        return value == null
                ? null
                : JavaValues.toStored(
                        type,
                        Conversions.single(
                                value instanceof Enum<?> constant ? constant.name() : value,
                                type.javaType(),
                                type.kind()));
    }

    /** Bytes by which values of any types sort: numbers, then text, then each other kind. Null for what is no single value. */
    static byte @Nullable [] sortKey(@Nullable Object value, boolean ignoreCase) {
        if (value == null || NaturalTypes.kindOf(value.getClass()) == null) {
            return null;
        }
        ValueType<?> type = typeFor(value);
        Object stored = as(type, value);
        long rank = type == NUMBER
                ? 0
                : type == TEXT || type.kind() == Kind.STRING ? 1 : PathKeys.OTHER + Tagged.tagOf(type.kind());
        return stored == null
                ? null
                : new KeyWriter()
                        .write(Kind.LONG, rank)
                        .write(type.kind(), ignoreCase && stored instanceof String text ? CaseFold.of(text) : stored)
                        .toArray();
    }
}
