package dev.rize.explorer.web;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Lays the indexes of a series on the line of a chart: a number as it is, and a time in milliseconds, in UTC if it has a zone. */
final class Places {
    private static final double DAY = 86_400_000;
    private static final double NANOS = 1e6;

    private Places() {}

    @SuppressWarnings("JavaUtilDate")
    static double of(Object index) {
        if (index instanceof Number number) {
            return number.doubleValue();
        } else if (index instanceof Instant instant) {
            return instant.getEpochSecond() * 1000.0 + instant.getNano() / NANOS;
        } else if (index instanceof Duration duration) {
            return duration.toSeconds() * 1000.0 + duration.toNanosPart() / NANOS;
        } else if (index instanceof LocalDate date) {
            return date.toEpochDay() * DAY;
        } else if (index instanceof LocalTime time) {
            return time.toNanoOfDay() / NANOS;
        } else if (index instanceof LocalDateTime moment) {
            return of(moment.toInstant(ZoneOffset.UTC));
        } else if (index instanceof OffsetTime time) {
            return of(time.toLocalTime()) - time.getOffset().getTotalSeconds() * 1000.0;
        } else if (index instanceof YearMonth month) {
            return of(month.atDay(1));
        } else if (index instanceof Year year) {
            return year.getValue();
        }
        return index instanceof Date date ? date.getTime() : of(Instant.from((TemporalAccessor) index));
    }

    /** How the page labels the line. */
    static String axisOf(Object index) {
        if (index instanceof Number || index instanceof Year) {
            return "number";
        } else if (index instanceof LocalTime || index instanceof OffsetTime) {
            return "clock";
        } else if (index instanceof Duration) {
            return "duration";
        }
        return index instanceof LocalDate || index instanceof LocalDateTime || index instanceof YearMonth
                ? "calendar"
                : "utc";
    }

    /** A width of buckets that this index can have, no less than the given one, or null if it has none. */
    static @Nullable Object widthFor(Object index, double width) {
        if (index instanceof Double || index instanceof Float || index instanceof BigDecimal) {
            return Double.isFinite(width) ? new BigDecimal(width, new MathContext(2, RoundingMode.UP)) : null;
        } else if (index instanceof Number) {
            return Double.isFinite(width) ? new BigDecimal(Math.ceil(width)) : null;
        } else if (index instanceof Year || index instanceof YearMonth || index instanceof OffsetTime) {
            return null;
        } else if (index instanceof LocalDate) {
            return Duration.ofDays((long) Math.ceil(width / DAY));
        }
        return width > 1000
                ? Duration.ofSeconds((long) Math.ceil(width / 1000))
                : Duration.ofMillis((long) Math.ceil(width));
    }
}
