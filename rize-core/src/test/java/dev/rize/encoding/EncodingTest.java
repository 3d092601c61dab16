package dev.rize.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EncodingTest {
    @Property(tries = 3000, seed = "1")
    void valuesComeBackExactlyAndCanBeSkipped(@ForAll long seed) {
        var random = new Random(seed);
        Kind kind = kind(random);
        StoredType type = StoredType.of(kind);
        Object value = random.nextInt(20) == 0 ? null : value(kind, random);
        var out = new ValueWriter();
        out.writeValue(type, value);
        out.writeValue(StoredType.of(Kind.LIST, type), Arrays.asList(value, null));

        var in = new ValueReader(out.toArray());
        assertThat(in.readValue(type)).isEqualTo(value);
        var skipping = new ValueReader(out.toArray());
        skipping.skipValue(type);
        assertThat(skipping.position()).isEqualTo(in.position());
        assertThat(((List<?>) in.readValue(StoredType.of(Kind.LIST, type))).toArray())
                .isEqualTo(new Object[] {value, null});
        assertThat(in.position()).isEqualTo(out.size());
    }

    @Property(tries = 10_000, seed = "2")
    void keysSortAsValuesDoAndNoneBeginsAnother(@ForAll long seed) {
        var random = new Random(seed ^ 0x5DEECE66DL * seed);
        Kind kind = kind(random);
        Object a = value(kind, random);
        Object b = value(kind, random);
        byte[] keyA = new KeyWriter().write(kind, a).toArray();
        byte[] keyB = new KeyWriter().write(kind, b).toArray();
        int expected = Integer.signum(naturalOrder(a, b));

        assertThat(Integer.signum(Arrays.compareUnsigned(keyA, keyB)))
                .as("%s and %s", a, b)
                .isEqualTo(expected);
        assertThat(Integer.signum(Values.compare(StoredType.of(kind), a, b))).isEqualTo(expected);
        assertThat(Arrays.mismatch(keyA, keyB)).isLessThan(Math.min(keyA.length, keyB.length));
        assertThat(keyA[0]).as("null sorts first").isNotZero();
    }

    @Test
    void lengthPastTheEndOfARowAllocatesNothing() {
        var out = new ValueWriter();
        out.writeCount(Integer.MAX_VALUE - 8);
        assertThatThrownBy(() -> new ValueReader(out.toArray()).readScalar(Kind.BYTES))
                .hasMessageContaining("past the end");
    }

    @SuppressWarnings("unchecked")
    private static int naturalOrder(Object a, Object b) {
        if (a instanceof String text) {
            return Arrays.compare(
                    text.codePoints().toArray(), ((String) b).codePoints().toArray());
        } else if (a instanceof byte[] bytes) {
            return Arrays.compareUnsigned(bytes, (byte[]) b);
        } else if (a instanceof Double || a instanceof Float) {
            return Double.compare(((Number) a).doubleValue() + 0.0, ((Number) b).doubleValue() + 0.0);
        } else if (a instanceof ZonedDateTime time) {
            return time.toInstant().compareTo(((ZonedDateTime) b).toInstant());
        } else if (a instanceof OffsetDateTime time) {
            return time.toInstant().compareTo(((OffsetDateTime) b).toInstant());
        } else if (a instanceof OffsetTime time) {
            return time.isEqual((OffsetTime) b) ? 0 : time.compareTo((OffsetTime) b);
        } else if (a instanceof ZoneOffset offset) {
            return offset.getTotalSeconds() - ((ZoneOffset) b).getTotalSeconds();
        } else if (a instanceof UUID || a instanceof ZoneId || a instanceof Period) {
            return a.toString().compareTo(b.toString());
        }
        return ((Comparable<Object>) a).compareTo(b);
    }

    private static Kind kind(Random random) {
        List<Kind> scalars = Stream.of(Kind.values())
                .filter(kind -> StoredType.isSingle(kind) && kind != Kind.ANY)
                .toList();
        return scalars.get(random.nextInt(scalars.size()));
    }

    private static Object value(Kind kind, Random random) {
        long whole = random.nextInt(20) == 0
                ? Long.MIN_VALUE + random.nextInt(2) - 1
                : random.nextLong() >> random.nextInt(64);
        Instant instant = Instant.ofEpochSecond(whole >> 26, random.nextInt(3) * 499_999_999L);
        ZoneOffset offset = ZoneOffset.ofTotalSeconds(random.nextInt(129_601) - 64_800);
        ZoneId zone = ZoneId.of(List.of("Europe/Oslo", "America/Lima", "UTC").get(random.nextInt(3)));
        OffsetDateTime time = instant.atOffset(offset);
        double real = new double[] {0.0, -0.0, Double.NaN, -1 / 0.0, (double) whole, whole / 7.0, Double.MIN_VALUE}
                [random.nextInt(7)];
        return switch (kind) {
            case BOOLEAN -> random.nextBoolean();
            case BYTE, SHORT, INT, LONG -> whole;
            case FLOAT -> (float) real;
            case DOUBLE -> real;
            case BIG_INTEGER -> BigInteger.valueOf(whole).pow(1 + random.nextInt(3));
            case BIG_DECIMAL ->
                new BigDecimal(
                        random.nextBoolean()
                                ? BigInteger.valueOf(whole).pow(3)
                                : BigInteger.valueOf(10L * (random.nextInt(25) - 12)),
                        random.nextInt(20) == 0 ? random.nextInt() : random.nextInt(5) - 2);
            case CHAR -> (char) whole;
            case STRING, ENUM -> text(random);
            case UUID -> new UUID(whole, random.nextLong());
            case BYTES -> text(random).getBytes(StandardCharsets.UTF_16BE);
            case DATE -> Instant.ofEpochMilli(whole);
            case INSTANT -> instant;
            case LOCAL_DATE -> time.toLocalDate();
            case LOCAL_TIME -> time.toLocalTime();
            case LOCAL_DATE_TIME -> time.toLocalDateTime();
            case OFFSET_TIME -> time.toOffsetTime();
            case OFFSET_DATE_TIME -> time;
            case ZONED_DATE_TIME -> instant.atZone(zone);
            case DURATION -> Duration.ofSeconds(whole, random.nextInt(2));
            case PERIOD -> Period.of(1 + random.nextInt(2), 1 + random.nextInt(2), 1 + random.nextInt(2));
            case YEAR -> Year.from(time);
            case YEAR_MONTH -> YearMonth.from(time);
            case MONTH_DAY -> MonthDay.from(time);
            case ZONE_ID -> zone;
            case ZONE_OFFSET -> offset;
            case ARRAY, LIST, SET, MAP, RECORD, ANY -> throw new IllegalArgumentException();
        };
    }

    private static String text(Random random) {
        String units = "\0\1a\177\200\u00FF\u0100\u07FF\u0800\uD800\uDBFF\uDC00\uDFFF\uE000\uFFFF";
        var text = new StringBuilder();
        for (int i = random.nextInt(4); i > 0; i--) {
            text.append(units.charAt(random.nextInt(units.length())));
        }
        return text.toString();
    }
}
