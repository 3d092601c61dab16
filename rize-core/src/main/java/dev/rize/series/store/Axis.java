package dev.rize.series.store;

import dev.rize.encoding.StoredType;
import dev.rize.error.QueryException;
import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Lays the values of an index on a line of exact numbers, seconds for a time, and cuts that into buckets of one width. */
public final class Axis {
    private static final int NANO_DIGITS = 9;
    private static final BigDecimal DAY = BigDecimal.valueOf(86_400);
    private static final BigDecimal MILLISECOND = new BigDecimal("0.001");
    private static final BigDecimal NANOSECOND = new BigDecimal("1e-9");

    private final Kind kind;
    private final BigDecimal width;

    private Axis(Kind kind, BigDecimal width, @Nullable BigDecimal unit) {
        if (width.signum() <= 0 || (unit != null && width.remainder(unit).signum() != 0)) {
            throw new QueryException(
                    "A bucket must be wider than zero, and a whole number of the least steps of its index, which is of type "
                            + StoredType.of(kind) + ". Choose another width.");
        }
        this.kind = kind;
        this.width = width;
    }

    public static Axis ofTime(Kind index, Duration width) {
        BigDecimal unit = switch (index) {
            case LOCAL_DATE -> DAY;
            case DATE -> MILLISECOND;
            case INSTANT, LOCAL_DATE_TIME, OFFSET_DATE_TIME, ZONED_DATE_TIME, LOCAL_TIME, DURATION -> NANOSECOND;
            default -> throw misfit(index, "a Duration");
        };
        return new Axis(index, seconds(width), unit);
    }

    public static Axis ofNumbers(Kind index, Number width) {
        StoredType type = StoredType.of(index);
        if (!type.isNumber() || !Double.isFinite(width.doubleValue())) {
            throw misfit(index, width.toString());
        }
        return new Axis(index, decimal(width), type.isWhole() || index == Kind.BIG_INTEGER ? BigDecimal.ONE : null);
    }

    BigDecimal startOf(BigDecimal place) {
        return place.divide(width, 0, RoundingMode.FLOOR).multiply(width);
    }

    BigDecimal endOf(BigDecimal start) {
        return start.add(width);
    }

    BigDecimal placeOf(Object index) {
        return switch (kind) {
            case DATE, INSTANT -> seconds((Instant) index);
            case LOCAL_DATE ->
                BigDecimal.valueOf(((LocalDate) index).toEpochDay()).multiply(DAY);
            case LOCAL_DATE_TIME -> seconds(((LocalDateTime) index).toInstant(ZoneOffset.UTC));
            case OFFSET_DATE_TIME -> seconds(((OffsetDateTime) index).toInstant());
            case ZONED_DATE_TIME -> seconds(((ZonedDateTime) index).toInstant());
            case LOCAL_TIME -> BigDecimal.valueOf(((LocalTime) index).toNanoOfDay(), NANO_DIGITS);
            case DURATION -> seconds((Duration) index);
            default -> decimal((Number) index);
        };
    }

    /** The index at the start of a bucket, as the application knows it. */
    @SuppressWarnings("JavaUtilDate")
    Object indexAt(BigDecimal start) {
        return switch (kind) {
            case DATE -> Date.from(instant(start));
            case INSTANT -> instant(start);
            case LOCAL_DATE -> LocalDate.ofInstant(instant(start), ZoneOffset.UTC);
            case LOCAL_DATE_TIME -> LocalDateTime.ofInstant(instant(start), ZoneOffset.UTC);
            case OFFSET_DATE_TIME -> instant(start).atOffset(ZoneOffset.UTC);
            case ZONED_DATE_TIME -> instant(start).atZone(ZoneOffset.UTC);
            case LOCAL_TIME -> LocalTime.MIDNIGHT.plus(duration(start));
            case DURATION -> duration(start);
            case FLOAT -> Float.valueOf(start.floatValue());
            case DOUBLE -> Double.valueOf(start.doubleValue());
            case BIG_INTEGER -> start.toBigIntegerExact();
            case BIG_DECIMAL -> start;
            default ->
                Long.valueOf(start.max(BigDecimal.valueOf(Long.MIN_VALUE)).longValueExact());
        };
    }

    /** A float or double counts as the decimal that it prints as, so 0.3 starts a bucket of the width 0.1. */
    private static BigDecimal decimal(Number number) {
        return number instanceof Long whole ? BigDecimal.valueOf(whole) : new BigDecimal(number.toString());
    }

    private static BigDecimal seconds(Instant instant) {
        return BigDecimal.valueOf(instant.getEpochSecond()).add(BigDecimal.valueOf(instant.getNano(), NANO_DIGITS));
    }

    private static BigDecimal seconds(Duration duration) {
        return BigDecimal.valueOf(duration.getSeconds()).add(BigDecimal.valueOf(duration.getNano(), NANO_DIGITS));
    }

    private static Duration duration(BigDecimal seconds) {
        BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
        return Duration.ofSeconds(
                whole.longValueExact(),
                seconds.subtract(whole).movePointRight(NANO_DIGITS).longValueExact());
    }

    private static Instant instant(BigDecimal seconds) {
        return Instant.EPOCH.plus(duration(seconds));
    }

    private static QueryException misfit(Kind index, String width) {
        return new QueryException(
                "An index of type " + StoredType.of(index) + " has no buckets as wide as " + width
                        + ". Give a finite number for a numeric index and a Duration for a time, or group the stream yourself.");
    }
}
