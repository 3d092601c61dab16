package dev.rize.explorer.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.ZoneId;
import java.util.Base64;
import java.util.Collection;
import java.util.Date;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stored values as text that loses nothing: times in ISO form, bytes in Base64, and whatever has parts as JSON. */
public final class ValueText {
    private static final int MOST_PLAIN_DECIMALS = 1000;

    private ValueText() {}

    /** The text of one cell. */
    @SuppressWarnings("JavaUtilDate")
    public static String of(Object value) {
        if (hasParts(value)) {
            return json(value);
        } else if (value instanceof BigDecimal decimal
                && decimal.scale() >= 0
                && decimal.scale() <= MOST_PLAIN_DECIMALS) {
            return decimal.toPlainString();
        } else if (value instanceof Double || value instanceof Float) {
            return ofBinary((Number) value);
        } else if (value instanceof byte[] bytes) {
            return Base64.getEncoder().encodeToString(bytes);
        }
        return (value instanceof Date date ? date.toInstant() : value).toString();
    }

    /** Whether its text may be anything, unlike that of a number, a boolean, a time or a UUID. */
    public static boolean isText(Object value) {
        return isTextClass(value.getClass());
    }

    static boolean isTextClass(Class<?> type) {
        return CharSequence.class.isAssignableFrom(type)
                || type == Character.class
                || type == byte[].class
                || ZoneId.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || Collection.class.isAssignableFrom(type);
    }

    /** JSON on one line. Numbers keep every digit, and those that JSON lacks, such as NaN, are strings. */
    public static String json(@Nullable Object value) {
        var out = new StringBuilder();
        appendJson(out, value);
        return out.toString();
    }

    /** Java turns to an exponent from 0.001 and ten million, where JSON as people know it has none. */
    private static String ofBinary(Number number) {
        String text = number.toString();
        double size = Math.abs(number.doubleValue());
        if (text.indexOf('E') < 0 || size < 1e-6 || size >= 1e15) {
            return text;
        }
        BigDecimal digits = new BigDecimal(text).stripTrailingZeros();
        return digits.toPlainString() + (digits.scale() > 0 ? "" : ".0");
    }

    private static boolean hasParts(Object value) {
        return value instanceof Map<?, ?> || value instanceof Collection<?>;
    }

    private static void appendJson(StringBuilder out, @Nullable Object value) {
        if (value instanceof Map<?, ?> fields) {
            String before = "";
            out.append('{');
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                appendString(out.append(before), field.getKey() == null ? "null" : of(field.getKey()));
                appendJson(out.append(':'), field.getValue());
                before = ",";
            }
            out.append('}');
        } else if (value instanceof Collection<?> elements) {
            String before = "";
            out.append('[');
            for (Object element : elements) {
                appendJson(out.append(before), element);
                before = ",";
            }
            out.append(']');
        } else if (value == null || value instanceof Boolean) {
            out.append(value);
        } else if (value instanceof BigDecimal
                || value instanceof BigInteger
                || (value instanceof Number number && Double.isFinite(number.doubleValue()))) {
            out.append(of(value));
        } else {
            appendString(out, of(value));
        }
    }

    /** Escapes what a terminal would obey or UTF-8 cannot hold, beyond what JSON demands. */
    private static void appendString(StringBuilder out, String text) {
        out.append('"');
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            i += Character.charCount(point);
            switch (point) {
                case '"' -> out.append("\\\"");
                case '\\' -> out.append("\\\\");
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> {
                    if (Character.isISOControl(point)
                            || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
                        out.append("\\u").append(HexFormat.of().toHexDigits((char) point));
                    } else {
                        out.appendCodePoint(point);
                    }
                }
            }
        }
        out.append('"');
    }
}
