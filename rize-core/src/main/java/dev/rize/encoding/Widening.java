package dev.rize.encoding;

import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The changes of type that lose nothing, and the values before and after them. Fields of records go by name. */
public final class Widening {
    private Widening() {}

    /** Whether each single value of one kind is exactly a value of another. */
    public static boolean isLossless(Kind from, Kind to) {
        return from == to
                || switch (from) {
                    case BYTE -> to == Kind.SHORT || isLossless(Kind.SHORT, to);
                    case SHORT -> to == Kind.INT || to == Kind.FLOAT || isLossless(Kind.INT, to);
                    case INT -> to == Kind.LONG || to == Kind.DOUBLE || isLossless(Kind.LONG, to);
                    case LONG -> to == Kind.BIG_INTEGER || to == Kind.BIG_DECIMAL;
                    case BIG_INTEGER -> to == Kind.BIG_DECIMAL;
                    case FLOAT -> to == Kind.DOUBLE;
                    case CHAR, ENUM -> to == Kind.STRING;
                    case DATE -> to == Kind.INSTANT;
                    case LOCAL_DATE -> to == Kind.LOCAL_DATE_TIME;
                    case OFFSET_DATE_TIME -> to == Kind.ZONED_DATE_TIME;
                    case ARRAY -> to == Kind.LIST;
                    case LIST -> to == Kind.ARRAY;
                    case SET -> to == Kind.LIST || to == Kind.ARRAY;
                    default -> false;
                };
    }

    /** Whether {@link #convert} takes each value of one type to another, and changes nothing in the fields that both have. */
    public static boolean isLossless(StoredType from, StoredType to) {
        boolean lossless = isLossless(from.kind(), to.kind())
                && (to.element() == null || isLossless(from.elements(), to.elements()))
                && (to.kind() != Kind.ENUM || to.constants().containsAll(from.constants()));
        for (Column field : to.fields()) {
            int at = Column.position(from.fields(), field.name());
            lossless &= at < 0 || isLossless(from.fields().get(at).type(), field.type());
        }
        return lossless;
    }

    /** A value in a wider type. Fields that it lacks are absent, and those that the type lacks are left out. */
    @SuppressWarnings("ReferenceEquality") // only a short cut
    public static @Nullable Object convert(@Nullable Object value, StoredType from, StoredType to) {
        if (value == null || from == to) {
            return value;
        }
        if (to.element() != null) {
            List<@Nullable Object> elements = new ArrayList<>(((List<?>) value).size());
            for (Object element : (List<?>) value) {
                elements.add(convert(element, from.elements(), to.elements()));
            }
            return elements;
        }
        if (to.kind() == Kind.RECORD) {
            List<@Nullable Object> fields = new ArrayList<>(to.fields().size());
            for (Column field : to.fields()) {
                int at = Column.position(from.fields(), field.name());
                if (at < 0) {
                    fields.add(field.absent());
                } else {
                    fields.add(convert(
                            ((List<?>) value).get(at), from.fields().get(at).type(), field.type()));
                }
            }
            return fields;
        }
        return from.kind() == to.kind() ? value : widen(value, to.kind());
    }

    private static Object widen(Object value, Kind kind) {
        return switch (kind) {
            case FLOAT -> Float.valueOf(((Number) value).floatValue());
            case DOUBLE -> Double.valueOf(((Number) value).doubleValue());
            case BIG_INTEGER -> BigInteger.valueOf((Long) value);
            case BIG_DECIMAL ->
                value instanceof BigInteger whole ? new BigDecimal(whole) : BigDecimal.valueOf((Long) value);
            case STRING -> value.toString();
            case LOCAL_DATE_TIME -> ((LocalDate) value).atStartOfDay();
            case ZONED_DATE_TIME -> ((OffsetDateTime) value).toZonedDateTime();
            default -> value;
        };
    }
}
