package dev.rize.collection.codec;

import dev.rize.encoding.NaturalTypes;
import dev.rize.error.SchemaException;
import dev.rize.spi.Kind;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Objects;
import java.util.function.ToLongFunction;

/**
 * Lays numbers and times on a line of unsigned longs. A greater value never lies lower, but near values may share a place, so
 * the line only narrows a search. Files hold these places, so they never change.
 */
public final class Axis {
    private static final long MICROS_PER_SECOND = 1_000_000;
    private static final long MAX_SECONDS = Long.MAX_VALUE / MICROS_PER_SECOND - 1;

    private Axis() {}

    /** How the values of a class are placed. It fails for a class that has no distances. */
    @SuppressWarnings("JavaUtilDate")
    public static ToLongFunction<Object> of(Class<?> type) {
        return switch (Objects.requireNonNullElse(NaturalTypes.kindOf(type), Kind.ANY)) {
            case BYTE, SHORT, INT, LONG -> value -> place(((Number) value).longValue());
            case CHAR -> value -> (Character) value;
            case FLOAT, DOUBLE -> value -> place(((Number) value).doubleValue());
            // Parsing rounds correctly on every JDK, which doubleValue does not.
            case BIG_INTEGER, BIG_DECIMAL -> value -> place(Double.parseDouble(value.toString()));
            case DATE -> value -> place(((Date) value).getTime());
            case INSTANT -> value -> place((Instant) value);
            case LOCAL_DATE -> value -> place(((LocalDate) value).toEpochDay());
            case LOCAL_TIME -> value -> ((LocalTime) value).toNanoOfDay();
            case LOCAL_DATE_TIME -> value -> place(((LocalDateTime) value).toInstant(ZoneOffset.UTC));
            case OFFSET_DATE_TIME -> value -> place(((OffsetDateTime) value).toInstant());
            case ZONED_DATE_TIME -> value -> place(((ZonedDateTime) value).toInstant());
            case DURATION -> value -> place((Duration) value);
            case YEAR -> value -> place((long) ((Year) value).getValue());
            case YEAR_MONTH -> value -> place(((YearMonth) value).atDay(1).toEpochDay());
            default ->
                throw new SchemaException("An interval cannot be bounded by " + type.getName()
                        + ". Use a number, a character, a date, a time or a duration.");
        };
    }

    /** Each double has a place of its own, but for the two zeros, which share one. */
    public static long place(double value) {
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException("NaN lies nowhere. Give a number, or an infinity for an open end.");
        }
        long bits = Double.doubleToLongBits(value + 0.0);
        return bits < 0 ? ~bits : bits ^ Long.MIN_VALUE;
    }

    private static long place(long value) {
        return value ^ Long.MIN_VALUE;
    }

    private static long place(Instant instant) {
        return place(instant.getEpochSecond(), instant.getNano());
    }

    private static long place(Duration duration) {
        return place(duration.getSeconds(), duration.getNano());
    }

    private static long place(long seconds, int nanos) {
        if (seconds < -MAX_SECONDS || seconds > MAX_SECONDS) {
            return place(seconds < 0 ? Long.MIN_VALUE : Long.MAX_VALUE);
        }
        return place(seconds * MICROS_PER_SECOND + nanos / 1000);
    }
}
