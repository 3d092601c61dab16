package dev.rize.format.reader;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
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
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** The type of a column, and how a row holds its values. An enum reads as its name, and an embedded value as a map. */
@SuppressWarnings("JavaUtilDate")
record Type(String kind, Type element, List<Column> fields) {
    record Column(String name, Type type, boolean required, int maxSize, boolean zeroIfAbsent) {
        static Column read(Input in) {
            return new Column(in.text(), Type.read(in), in.flag(), in.whole(), in.flag());
        }
    }

    static Type read(Input in) {
        String kind = in.text();
        if (kind.equals("ENUM")) {
            in.list(in::text);
        }
        return new Type(
                kind,
                Set.of("ARRAY", "LIST", "SET", "MAP").contains(kind) ? read(in) : null,
                kind.equals("RECORD") ? in.list(() -> Column.read(in)) : List.of());
    }

    Object value(Input in) {
        return in.orNull(() -> element != null
                ? in.list(() -> element.value(in))
                : kind.equals("RECORD") ? embedded(in) : single(kind, in));
    }

    private Map<String, Object> embedded(Input in) {
        Input.require(in.oneByte() == 1, "an embedded value begins with 1");
        Map<String, Object> values = new LinkedHashMap<>();
        fields.forEach(field -> values.put(field.name(), field.type().value(in)));
        return values;
    }

    static Object single(String kind, Input in) {
        return switch (kind) {
            case "BOOLEAN" -> in.flag();
            case "BYTE" -> (byte) in.number();
            case "SHORT" -> (short) in.number();
            case "INT" -> in.whole();
            case "LONG" -> in.number();
            case "CHAR" -> (char) in.number();
            case "FLOAT" -> afterTwo(in).getFloat();
            case "DOUBLE" -> in.oneByte() == 1 ? (double) in.whole() : in.buffer.getDouble();
            case "STRING", "ENUM" -> in.text();
            case "BYTES", "ANY" -> in.counted();
            case "BIG_INTEGER" -> new BigInteger(in.counted());
            case "BIG_DECIMAL" -> {
                long first = in.number();
                yield new BigDecimal(
                        (first & 1) == 0 ? BigInteger.valueOf(in.number()) : new BigInteger(in.counted()),
                        (int) (first >> 1));
            }
            case "UUID" -> new UUID(afterTwo(in).getLong(), in.buffer.getLong());
            case "DATE" -> new Date(in.number());
            case "INSTANT" -> Instant.ofEpochSecond(in.number(), in.number());
            case "DURATION" -> Duration.ofSeconds(in.number(), in.number());
            case "LOCAL_DATE" -> LocalDate.ofEpochDay(in.number());
            case "LOCAL_TIME" -> LocalTime.ofNanoOfDay(in.number());
            case "LOCAL_DATE_TIME" -> local(in);
            case "OFFSET_TIME" -> OffsetTime.of(LocalTime.ofNanoOfDay(in.number()), offset(in));
            case "OFFSET_DATE_TIME" -> OffsetDateTime.of(local(in), offset(in));
            case "ZONED_DATE_TIME" -> ZonedDateTime.ofInstant(local(in), offset(in), ZoneId.of(in.text()));
            case "PERIOD" -> Period.of(in.whole(), in.whole(), in.whole());
            case "YEAR" -> Year.of(in.whole());
            case "YEAR_MONTH" -> YearMonth.of(in.whole(), in.whole());
            case "MONTH_DAY" -> MonthDay.of(in.whole(), in.whole());
            case "ZONE_ID" -> ZoneId.of(in.text());
            case "ZONE_OFFSET" -> offset(in);
            default -> throw new IllegalStateException("The kind " + kind + " is not documented.");
        };
    }

    private static ByteBuffer afterTwo(Input in) {
        Input.require(in.oneByte() == 2, "bits follow a 2");
        return in.buffer;
    }

    private static LocalDateTime local(Input in) {
        return LocalDateTime.ofEpochSecond(in.number(), in.whole(), ZoneOffset.UTC);
    }

    private static ZoneOffset offset(Input in) {
        return ZoneOffset.ofTotalSeconds(in.whole());
    }
}
