package dev.rize.encoding;

import dev.rize.spi.Kind;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The text of single values, which is the same on every JDK and in every locale and default time zone. */
public final class ValueNames {
    private ValueNames() {}

    /** The text of a value in its natural class. A binary number's own differs between JDKs, and a date's between zones. */
    public static String textOf(Object value, Kind kind) {
        if (StoredType.of(kind).isBinary()
                && Nearest.to((Number) value, StoredType.of(Kind.BIG_DECIMAL)).value() instanceof BigDecimal digits) {
            return digits.toPlainString();
        }
        return String.valueOf(JavaValues.toStored(NaturalTypes.of(StoredType.of(kind)), value));
    }

    /**
     * The name by which a path leads through the key of a map. Indexes hold its hash, so it never changes. Null for a key without
     * a lasting text: bytes, a zoned time, whose offset follows the JDK's rules, and whatever is no single value.
     */
    public static @Nullable String ofKey(@Nullable Object key) {
        if (key instanceof String text) {
            return text;
        } else if (key instanceof Tagged.Constant constant) {
            return constant.name();
        }
        Kind kind = key == null ? null : NaturalTypes.kindOf(key.getClass());
        return key == null || kind == null || kind == Kind.BYTES || kind == Kind.ZONED_DATE_TIME
                ? null
                : textOf(key, kind);
    }
}
