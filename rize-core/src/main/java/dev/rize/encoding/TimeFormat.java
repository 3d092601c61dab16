package dev.rize.encoding;

import dev.rize.spi.Kind;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Objects;

/** How a row holds dates, times, spans and zones: as whole numbers, and the id of a zone as text. */
final class TimeFormat {
    private TimeFormat() {}

    @SuppressWarnings("JavaLocalDateTimeGetNano") // the seconds stand beside it
    static void write(ValueWriter out, Kind kind, Object value) {
        switch (kind) {
            case DATE -> out.writeLong(((Instant) value).toEpochMilli());
            case INSTANT -> {
                var instant = (Instant) value;
                writePair(out, instant.getEpochSecond(), instant.getNano());
            }
            case DURATION -> {
                var duration = (Duration) value;
                writePair(out, duration.getSeconds(), duration.getNano());
            }
            case LOCAL_DATE -> out.writeLong(((LocalDate) value).toEpochDay());
            case LOCAL_TIME -> out.writeLong(((LocalTime) value).toNanoOfDay());
            case LOCAL_DATE_TIME -> {
                var time = (LocalDateTime) value;
                writePair(out, time.toEpochSecond(ZoneOffset.UTC), time.getNano());
            }
            case OFFSET_TIME -> {
                var time = (OffsetTime) value;
                writePair(
                        out, time.toLocalTime().toNanoOfDay(), time.getOffset().getTotalSeconds());
            }
            case OFFSET_DATE_TIME -> {
                var time = (OffsetDateTime) value;
                write(out, Kind.LOCAL_DATE_TIME, time.toLocalDateTime());
                write(out, Kind.ZONE_OFFSET, time.getOffset());
            }
            case ZONED_DATE_TIME -> {
                var time = (ZonedDateTime) value;
                write(out, Kind.OFFSET_DATE_TIME, time.toOffsetDateTime());
                write(out, Kind.ZONE_ID, time.getZone());
            }
            case PERIOD -> {
                var period = (Period) value;
                writePair(out, period.getYears(), period.getMonths());
                out.writeLong(period.getDays());
            }
            case YEAR -> out.writeLong(((Year) value).getValue());
            case YEAR_MONTH -> writePair(out, ((YearMonth) value).getYear(), ((YearMonth) value).getMonthValue());
            case MONTH_DAY -> writePair(out, ((MonthDay) value).getMonthValue(), ((MonthDay) value).getDayOfMonth());
            case ZONE_ID -> out.writeString(((ZoneId) value).getId());
            case ZONE_OFFSET -> out.writeLong(((ZoneOffset) value).getTotalSeconds());
            default -> throw new IllegalArgumentException(kind + " is not a single value");
        }
    }

    private static void writePair(ValueWriter out, long first, long second) {
        out.writeLong(first);
        out.writeLong(second);
    }

    static Object read(ValueReader in, Kind kind) {
        return switch (kind) {
            case DATE -> Instant.ofEpochMilli(in.readLong());
            case INSTANT -> Instant.ofEpochSecond(in.readLong(), in.readLong());
            case DURATION -> Duration.ofSeconds(in.readLong(), in.readLong());
            case LOCAL_DATE -> LocalDate.ofEpochDay(in.readLong());
            case LOCAL_TIME -> LocalTime.ofNanoOfDay(in.readLong());
            case LOCAL_DATE_TIME -> readLocalDateTime(in);
            case OFFSET_TIME -> OffsetTime.of(LocalTime.ofNanoOfDay(in.readLong()), readOffset(in));
            case OFFSET_DATE_TIME -> OffsetDateTime.of(readLocalDateTime(in), readOffset(in));
            case ZONED_DATE_TIME -> ZonedDateTime.ofInstant(readLocalDateTime(in), readOffset(in), readZone(in));
            case PERIOD -> Period.of(in.readInt(), in.readInt(), in.readInt());
            case YEAR -> Year.of(in.readInt());
            case YEAR_MONTH -> YearMonth.of(in.readInt(), in.readInt());
            case MONTH_DAY -> MonthDay.of(in.readInt(), in.readInt());
            case ZONE_ID -> readZone(in);
            case ZONE_OFFSET -> readOffset(in);
            default -> throw new IllegalArgumentException(kind + " is not a single value");
        };
    }

    private static LocalDateTime readLocalDateTime(ValueReader in) {
        return LocalDateTime.ofEpochSecond(in.readLong(), in.readInt(), ZoneOffset.UTC);
    }

    private static ZoneOffset readOffset(ValueReader in) {
        return ZoneOffset.ofTotalSeconds(in.readInt());
    }

    private static ZoneId readZone(ValueReader in) {
        return ZoneId.of(Objects.requireNonNull(in.readString()));
    }
}
