package dev.rize.format.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.BigInteger;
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
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The bytes by which a value sorts. */
@SuppressWarnings({"JavaUtilDate", "JavaLocalDateTimeGetNano"})
final class Keys {
    private Keys() {}

    static byte[] ofAll(Collection<?> values) {
        var out = new Output();
        values.forEach(value -> out.bytes(of(value)));
        return out.toArray();
    }

    static byte[] of(Object value) {
        if (value == null) {
            return new byte[] {0};
        } else if (value instanceof Float || value instanceof Double) {
            return new Output()
                    .oneByte(1)
                    .fixed(sortableBits(((Number) value).doubleValue()), 8)
                    .toArray();
        } else if (value instanceof BigInteger || value instanceof BigDecimal) {
            return decimal(new BigDecimal(value.toString()));
        } else if (value instanceof Number number) {
            return whole(number.longValue());
        } else if (value instanceof Boolean flag) {
            return whole(flag ? 1 : 0);
        } else if (value instanceof Character unit) {
            return whole(unit);
        } else if (value instanceof String text) {
            return text(text);
        } else if (value instanceof byte[] bytes) {
            return text(new String(bytes, ISO_8859_1));
        } else if (value instanceof UUID id) {
            return new Output()
                    .oneByte(1)
                    .fixed(id.getMostSignificantBits(), 8)
                    .fixed(id.getLeastSignificantBits(), 8)
                    .toArray();
        } else if (value instanceof Map<?, ?> fields) {
            return new Output().oneByte(1).bytes(ofAll(fields.values())).toArray();
        }
        return ofAll(partsOfTime(value));
    }

    static long sortableBits(double value) {
        long bits = Double.doubleToLongBits(value == 0 ? 0 : value);
        return bits < 0 ? ~bits : bits ^ Long.MIN_VALUE;
    }

    /** The tables of the running JDK serve for the letters of the samples. */
    static String folded(String text) {
        var folded = new StringBuilder();
        text.codePoints().forEach(point -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(point))));
        return folded.toString();
    }

    static List<?> partsOfTime(Object value) {
        if (value instanceof Instant time) {
            return List.of(time.getEpochSecond(), time.getNano());
        } else if (value instanceof Duration span) {
            return List.of(span.getSeconds(), span.getNano());
        } else if (value instanceof Date time) {
            return partsOfTime(time.toInstant());
        } else if (value instanceof LocalDateTime time) {
            return partsOfTime(time.toInstant(ZoneOffset.UTC));
        } else if (value instanceof OffsetDateTime time) {
            return partsOfTime(time.toInstant());
        } else if (value instanceof ZonedDateTime time) {
            return partsOfTime(time.toInstant());
        } else if (value instanceof OffsetTime time) {
            return partsOfTime(time.atDate(LocalDate.EPOCH));
        } else if (value instanceof LocalDate day) {
            return List.of(day.toEpochDay());
        } else if (value instanceof LocalTime time) {
            return List.of(time.toNanoOfDay());
        } else if (value instanceof Period span) {
            return List.of(span.getYears(), span.getMonths(), span.getDays());
        } else if (value instanceof Year year) {
            return List.of(year.getValue());
        } else if (value instanceof YearMonth month) {
            return List.of(month.getYear(), month.getMonthValue());
        } else if (value instanceof MonthDay day) {
            return List.of(day.getMonthValue(), day.getDayOfMonth());
        }
        return List.of(value instanceof ZoneOffset offset ? offset.getTotalSeconds() : ((ZoneId) value).getId());
    }

    private static byte[] whole(long value) {
        if (value >= 0 && value <= 230) {
            return new Output().oneByte(0x10 + value).toArray();
        }
        int count = Math.max(1, (BigInteger.valueOf(value).bitLength() + 7) / 8);
        return new Output()
                .oneByte(value < 0 ? 0x10 - count : 0xF6 + count)
                .fixed(value, count)
                .toArray();
    }

    private static byte[] decimal(BigDecimal value) {
        var rest = new Output();
        if (value.signum() != 0) {
            String digits = value.stripTrailingZeros().unscaledValue().abs() + "0";
            rest.bytes(whole((long) value.precision() - value.scale()));
            for (int i = 0; i + 1 < digits.length(); i += 2) {
                rest.oneByte(Long.parseLong(digits.substring(i, i + 2)) + 1);
            }
            rest.oneByte(0);
        }
        return new Output()
                .oneByte(2L + value.signum())
                .bytes(value.signum() < 0 ? Output.flipped(rest.toArray()) : rest.toArray())
                .toArray();
    }

    private static byte[] text(String text) {
        Output out = new Output().oneByte(1);
        text.codePoints().forEach(point -> {
            int following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
            out.oneByte((List.of(0, 0xC0, 0xE0, 0xF0).get(following) | (point >> (6 * following))) + 1L);
            for (int i = following - 1; i >= 0; i--) {
                out.oneByte((0x80 | ((point >> (6 * i)) & 0x3F)) + 1L);
            }
        });
        return out.oneByte(0).toArray();
    }
}
