package dev.rize.query.text;

import dev.rize.encoding.CaseFold;
import dev.rize.encoding.Numerals;
import dev.rize.query.shape.Scope;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads text as a value of a field's type. Nothing here depends on the locale or the default time zone. */
public final class Literals {
    private static final int MAX_DIGITS = 10_000;

    /** A comparison may have to write out the zeros. */
    private static final int MAX_EXPONENT = 1000;

    private Literals() {}

    /** The value, or null if the text is none of that type. A number keeps its fraction whatever the type. */
    @SuppressWarnings("JavaUtilDate")
    public static @Nullable Object parse(ValueType<?> declared, String text) {
        ValueType<?> type = Scope.unconverted(declared);
        try {
            return switch (type.kind()) {
                case STRING -> text;
                case ENUM -> type.javaType().isEnum() ? constant(type.javaType(), text) : text;
                case CHAR -> text.length() == 1 ? Character.valueOf(text.charAt(0)) : null;
                case BOOLEAN -> bool(CaseFold.of(text));
                case BYTE, SHORT, INT, LONG, BIG_INTEGER, BIG_DECIMAL, FLOAT, DOUBLE -> number(type.kind(), text);
                case UUID -> text.length() == 36 ? UUID.fromString(text) : null;
                case BYTES -> HexFormat.of().parseHex(text);
                case DATE ->
                    moment(text).getNano() % 1_000_000 == 0
                            ? Date.from(moment(text).toInstant())
                            : null;
                case INSTANT -> moment(text).toInstant();
                case OFFSET_DATE_TIME -> moment(text).toOffsetDateTime();
                case ZONED_DATE_TIME -> moment(text);
                case LOCAL_DATE -> LocalDate.parse(text);
                case LOCAL_DATE_TIME -> LocalDateTime.parse(withTime(text));
                case LOCAL_TIME -> LocalTime.parse(text);
                case OFFSET_TIME -> OffsetTime.parse(text);
                case DURATION -> Duration.parse(text);
                case PERIOD -> Period.parse(text);
                case YEAR -> Year.parse(text);
                case YEAR_MONTH -> YearMonth.parse(text);
                case MONTH_DAY -> MonthDay.parse(text);
                case ZONE_ID -> ZoneId.of(text);
                case ZONE_OFFSET -> ZoneOffset.of(text);
                default -> null;
            };
        } catch (DateTimeException | IllegalArgumentException | ArithmeticException e) {
            return null;
        }
    }

    /** What a bare word means where no type is declared: a number, true or false, or else text. */
    static Object guess(String word) {
        String folded = CaseFold.of(word);
        return Numerals.isNumber(word)
                ? new BigDecimal(word)
                : folded.equals("true") || folded.equals("false") ? Boolean.valueOf(folded) : word;
    }

    /** What a value of the type looks like. */
    public static String describe(ValueType<?> declared) {
        ValueType<?> type = Scope.unconverted(declared);
        return switch (type.kind()) {
            case STRING -> "text";
            case ENUM -> type.javaType().isEnum() ? "one of " + constants(type.javaType()) : "the name of a constant";
            case CHAR -> "one character";
            case BOOLEAN -> "true or false";
            case BYTE, SHORT, INT, LONG, BIG_INTEGER, BIG_DECIMAL, FLOAT, DOUBLE -> "a number such as 12 or 19.90";
            case BYTES -> "hexadecimal digits";
            case LOCAL_DATE -> "a date such as 2026-03-31";
            case LOCAL_DATE_TIME -> "a date and time such as 2026-03-31T14:30";
            case DATE, INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> "a moment such as 2026-03-31T14:30Z";
            case LOCAL_TIME -> "a time such as 14:30";
            case UUID -> "a UUID";
            case ANY -> "a value";
            case ARRAY, LIST, SET, MAP -> "null or ? (use CONTAINS for one element)";
            case RECORD -> "null or ? (name one of its fields after a dot)";
            default -> "an ISO " + type.javaType().getSimpleName();
        };
    }

    private static String constants(Class<?> type) {
        var names = new StringJoiner(", ");
        for (Object constant : type.getEnumConstants()) {
            names.add(((Enum<?>) constant).name());
        }
        return names.toString();
    }

    private static @Nullable Object constant(Class<?> type, String name) {
        Object inOtherCase = null;
        int others = 0;
        for (Object constant : type.getEnumConstants()) {
            String own = ((Enum<?>) constant).name();
            if (own.equals(name)) {
                return constant;
            } else if (CaseFold.of(own).equals(CaseFold.of(name))) {
                inOtherCase = constant;
                others++;
            }
        }
        return others == 1 ? inOtherCase : null;
    }

    private static @Nullable Boolean bool(String text) {
        return (text.equals("true") || text.equals("1"))
                ? Boolean.TRUE
                : (text.equals("false") || text.equals("0")) ? Boolean.FALSE : null;
    }

    /** For a binary field, 0.1 means the nearest value that the field can hold, as it does in Java source. */
    private static @Nullable Number number(Kind kind, String text) {
        if (text.equals("NaN") || text.equals("Infinity") || text.equals("-Infinity")) {
            return Double.valueOf(text);
        }
        if (text.length() > MAX_DIGITS) {
            return null;
        }
        var exact = new BigDecimal(text);
        if (Math.abs((long) exact.scale()) > MAX_EXPONENT + text.length()) {
            return null;
        } else if (kind == Kind.FLOAT || kind == Kind.DOUBLE) {
            Number rounded = kind == Kind.FLOAT ? (Number) Float.valueOf(text) : (Number) Double.valueOf(text);
            boolean inRange =
                    Double.isFinite(rounded.doubleValue()) && (rounded.doubleValue() != 0 || exact.signum() == 0);
            return inRange ? rounded : exact;
        }
        return exact.scale() == 0 && exact.precision() < 19 ? (Number) exact.longValue() : exact;
    }

    /** A time without a zone is in UTC. */
    private static ZonedDateTime moment(String text) {
        TemporalAccessor parsed =
                DateTimeFormatter.ISO_DATE_TIME.parseBest(withTime(text), ZonedDateTime::from, LocalDateTime::from);
        return parsed instanceof ZonedDateTime zoned ? zoned : ((LocalDateTime) parsed).atZone(ZoneOffset.UTC);
    }

    /** A date alone stands for the start of its day, and a space may stand for the T. */
    private static String withTime(String text) {
        return text.indexOf(':') < 0 ? text + "T00:00" : text.replace(' ', 'T');
    }
}
