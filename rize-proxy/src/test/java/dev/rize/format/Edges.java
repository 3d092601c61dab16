package dev.rize.format;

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
import java.util.ArrayList;
import java.util.Date;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** The values of each stored type at which its encoding turns, in ascending order. */
@SuppressWarnings("JavaUtilDate")
final class Edges {
    enum Colour {
        RED,
        GREEN,
        BLUE
    }

    private static final LocalDateTime TWICE_IN_OSLO = LocalDateTime.of(2021, 10, 31, 2, 30, 0, 5);
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");

    static final Map<Class<?>, List<?>> BY_CLASS = new LinkedHashMap<>();

    static {
        add(Boolean.class, false, true);
        add(Byte.class, Byte.MIN_VALUE, (byte) -1, (byte) 0, Byte.MAX_VALUE);
        add(Short.class, Short.MIN_VALUE, (short) 0, Short.MAX_VALUE);
        add(Integer.class, Integer.MIN_VALUE, -257, -256, -1, 0, 63, 64, 230, 231, 256, Integer.MAX_VALUE);
        add(Long.class, Long.MIN_VALUE, Long.MIN_VALUE + 1, -(1L << 32) - 1, 0L, 1L << 56, Long.MAX_VALUE);
        add(
                Float.class,
                Float.NEGATIVE_INFINITY,
                -Float.MAX_VALUE,
                -0f,
                0f,
                Float.MIN_VALUE,
                0.1f,
                Float.POSITIVE_INFINITY,
                Float.intBitsToFloat(0x7FC00123));
        add(
                Double.class,
                Double.NEGATIVE_INFINITY,
                -0x1p31,
                -0d,
                0d,
                Double.MIN_VALUE,
                0.1,
                3d,
                0x1p31,
                Double.MAX_VALUE,
                Double.POSITIVE_INFINITY,
                Double.longBitsToDouble(0x7FF8000000000123L));
        add(
                BigInteger.class,
                BigInteger.TEN.pow(40).negate(),
                BigInteger.valueOf(-1),
                BigInteger.ZERO,
                BigInteger.valueOf(100),
                BigInteger.TWO.pow(63));
        parse(
                BigDecimal.class,
                BigDecimal::new,
                "-1E+400 -12.345 0.00 1E-400 1.50 9223372036854775807 9223372036854775808.5");
        add(Character.class, '\0', 'a', 'é', '\uD800', '\uFFFF');
        add(
                String.class,
                "",
                "\0",
                "12.5",
                "a".repeat(600),
                "a".repeat(600) + "b",
                "é",
                "ıİ",
                "\uD800",
                "\uFFFF",
                "😀");
        add(Colour.class, Colour.BLUE, Colour.GREEN, Colour.RED);
        add(UUID.class, new UUID(0, 0), new UUID(1, -1), new UUID(-1, -1));
        add(
                byte[].class,
                new byte[0],
                new byte[] {0},
                new byte[] {0, 0},
                new byte[] {127},
                new byte[] {-128},
                new byte[] {-1});
        add(Date.class, new Date(Long.MIN_VALUE), new Date(-1), new Date(0), new Date(Long.MAX_VALUE));
        add(Instant.class, Instant.MIN, Instant.EPOCH.minusNanos(1), Instant.EPOCH, Instant.MAX);
        add(LocalDate.class, LocalDate.MIN, LocalDate.EPOCH, LocalDate.of(2024, 2, 29), LocalDate.MAX);
        add(LocalTime.class, LocalTime.MIN, LocalTime.NOON, LocalTime.MAX);
        add(LocalDateTime.class, LocalDateTime.MIN, TWICE_IN_OSLO, LocalDateTime.MAX);
        add(OffsetTime.class, OffsetTime.MIN, OffsetTime.parse("12:00+05:45"), OffsetTime.MAX);
        add(
                OffsetDateTime.class,
                OffsetDateTime.MIN,
                TWICE_IN_OSLO.atOffset(ZoneOffset.ofTotalSeconds(-1)),
                OffsetDateTime.MAX);
        add(
                ZonedDateTime.class,
                OffsetDateTime.MIN.toZonedDateTime(),
                TWICE_IN_OSLO.atZone(OSLO),
                TWICE_IN_OSLO.atZone(OSLO).withLaterOffsetAtOverlap(),
                OffsetDateTime.MAX.toZonedDateTime());
        add(
                Duration.class,
                Duration.ofSeconds(Long.MIN_VALUE),
                Duration.ofNanos(-1),
                Duration.ZERO,
                Duration.ofSeconds(Long.MAX_VALUE, 999_999_999));
        add(Period.class, Period.of(Integer.MIN_VALUE, 1, -1), Period.ZERO, Period.of(0, 14, Integer.MAX_VALUE));
        add(Year.class, Year.of(Year.MIN_VALUE), Year.of(0), Year.of(Year.MAX_VALUE));
        add(YearMonth.class, YearMonth.of(Year.MIN_VALUE, 1), YearMonth.of(2024, 2), YearMonth.of(Year.MAX_VALUE, 12));
        parse(MonthDay.class, MonthDay::parse, "--01-01 --02-29 --12-31");
        parse(ZoneId.class, ZoneId::of, "Asia/Kolkata Europe/Oslo UTC UTC+01:00");
        add(ZoneOffset.class, ZoneOffset.MIN, ZoneOffset.UTC, ZoneOffset.ofTotalSeconds(1), ZoneOffset.MAX);
    }

    private Edges() {}

    /** A form that is equal only for the same class and the same bits. */
    static Object exact(Object value) {
        if (value instanceof Float number) {
            return "float " + Integer.toHexString(Float.floatToRawIntBits(number));
        } else if (value instanceof Double number) {
            return "double " + Long.toHexString(Double.doubleToRawLongBits(number));
        } else if (value instanceof byte[] bytes) {
            return "bytes " + HexFormat.of().formatHex(bytes);
        } else if (value instanceof Singles row) {
            return exact(row.values());
        }
        return value instanceof List<?> list ? list.stream().map(Edges::exact).toList() : value;
    }

    static boolean isNaN(Object value) {
        return value instanceof Number number && Double.isNaN(number.doubleValue());
    }

    static boolean isNegativeZero(Object value) {
        return value.equals(-0f) || value.equals(-0d);
    }

    @SafeVarargs
    private static <T> void add(Class<T> type, T... values) {
        List<T> list = new ArrayList<>();
        for (T value : values) {
            list.add(value);
        }
        BY_CLASS.put(type, list);
    }

    private static <T> void parse(Class<T> type, Function<String, T> parser, String words) {
        BY_CLASS.put(type, Stream.of(words.split(" ")).map(parser).toList());
    }
}
