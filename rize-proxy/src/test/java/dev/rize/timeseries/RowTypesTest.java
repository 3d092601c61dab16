package dev.rize.timeseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataStore;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.annotation.Key;
import dev.rize.error.QueryException;
import dev.rize.error.SchemaException;
import dev.rize.series.Bucket;
import dev.rize.series.TimeSeries;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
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
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"JavaUtilDate", "ArrayRecordComponent"})
class RowTypesTest extends OnSeries {
    private static final Instant NOON = Instant.parse("2024-03-10T12:00:00Z");
    private static final ZoneId PARIS = ZoneId.of("Europe/Paris");

    record Primitives(
            @Key int at, boolean flag, byte tiny, short small, long large, char letter, float narrow, double wide) {}

    record Boxes(
            @Key Integer at,
            Boolean flag,
            Byte tiny,
            Short small,
            Long large,
            Character letter,
            Float narrow,
            Double wide) {}

    record Others(
            @Key long at,
            BigInteger whole,
            BigDecimal decimal,
            String text,
            DayOfWeek day,
            UUID id,
            ZoneId zone,
            ZoneOffset offset) {}

    record Times(
            @Key Instant at,
            Date date,
            Instant instant,
            LocalDate day,
            LocalTime time,
            LocalDateTime local,
            OffsetTime offsetTime,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            Duration duration,
            Period period,
            Year year,
            YearMonth month,
            MonthDay birthday) {}

    record Zoned(@Key ZonedDateTime at, Integer value) {}

    record Daily(@Key LocalDate day, BigDecimal value) {}

    record Depth(@Key double metres, float value) {}

    record Named(@Key String name) {}

    record Keyless(long at) {}

    record Nested(@Key long at, List<String> tags) {}

    static class Soundings extends DbContext {
        final DbSet<Depth> depths = set(Depth.class);

        Soundings(DataStore store) {
            super(store);
        }
    }

    @Test
    void primitivesComeBack() {
        assertComesBack(
                Primitives.class,
                i -> new Primitives(
                        i,
                        i % 3 == 0,
                        (byte) i,
                        (short) (i * 999),
                        Long.MIN_VALUE - i,
                        (char) -i,
                        i / 7f,
                        i == 2 ? -0.0 : i / 10.0));
    }

    @Test
    void boxesAndTheirNullsComeBack() {
        assertComesBack(
                Boxes.class,
                i -> i % 3 == 1
                        ? new Boxes(i, null, null, null, null, null, null, null)
                        : new Boxes(i, i % 2 == 0, (byte) i, (short) -i, 7L * i, (char) i, i / 10f, 1.0 / i));
    }

    @Test
    void textAndLargeNumbersComeBack() {
        assertComesBack(
                Others.class,
                i -> i % 5 == 1
                        ? new Others(i, null, null, null, null, null, null, null)
                        : new Others(
                                i,
                                BigInteger.valueOf(-3).pow(i),
                                new BigDecimal(BigInteger.TEN.pow(i % 30), i % 4),
                                "\uD800é".repeat(i % 3),
                                DayOfWeek.of(1 + i % 7),
                                new UUID(i, -i),
                                i % 2 == 0 ? PARIS : ZoneOffset.UTC,
                                ZoneOffset.ofTotalSeconds(i)));
    }

    @Test
    void timesKeepTheirNanosecondsOffsetsAndZones() {
        assertComesBack(Times.class, i -> {
            Instant at = NOON.plus(Duration.ofDays(i)).plusNanos(i * 7919L);
            ZonedDateTime zoned = at.atZone(i % 4 == 0 ? ZoneOffset.ofHours(-5) : PARIS);
            return new Times(
                    at,
                    new Date(-i),
                    i % 2 == 0 ? Instant.MIN : Instant.MAX,
                    zoned.toLocalDate(),
                    zoned.toLocalTime(),
                    zoned.toLocalDateTime(),
                    zoned.toOffsetDateTime().toOffsetTime(),
                    zoned.toOffsetDateTime(),
                    zoned,
                    Duration.ofNanos(-i),
                    Period.of(i, -i, 3),
                    Year.of(-i),
                    YearMonth.from(zoned),
                    MonthDay.from(zoned));
        });
    }

    @Test
    void payloadOfANaNComesBackFromTheTailAndFromABlock() {
        long bits = 0xFFF8_0000_DEAD_BEEFL;
        ticks().appendAll(Collections.nCopies(200, new Tick(0, Double.longBitsToDouble(bits))));
        ticks().append(new Tick(0, Double.longBitsToDouble(bits)));
        assertThat(ticks().stream().map(row -> Double.doubleToRawLongBits(row.price())))
                .hasSize(201)
                .containsOnly(bits);
    }

    @Test
    void zonedIndexesGoByInstantAndBucketsLeaveOutNulls() {
        TimeSeries<Zoned> series = db.series("zoned", Zoned.class);
        series.appendAll(List.of(
                new Zoned(NOON.atZone(PARIS), 1),
                new Zoned(NOON.plusSeconds(1).atZone(ZoneOffset.ofHours(-8)), 4),
                new Zoned(NOON.plusSeconds(2).atZone(PARIS), null),
                new Zoned(NOON.plusSeconds(3600).atZone(PARIS), null),
                new Zoned(NOON.plusSeconds(7200).atZone(PARIS), 9)));
        assertThat(series.after(NOON.atZone(ZoneOffset.UTC)).toList()).hasSize(4);
        assertThat(series.buckets("value", Duration.ofHours(1)))
                .containsExactly(
                        new Bucket(NOON.atZone(ZoneOffset.UTC), 2, 1, 4, 2.5),
                        new Bucket(NOON.plusSeconds(7200).atZone(ZoneOffset.UTC), 1, 9, 9, 9));
    }

    @Test
    void bucketsOfDaysReachBeforeTheEpochAndAreWholeDaysWide() {
        TimeSeries<Daily> series = db.series("daily", Daily.class);
        series.appendAll(IntStream.range(-3, 1)
                .mapToObj(i -> new Daily(LocalDate.ofEpochDay(i), BigDecimal.valueOf(i)))
                .toList());
        assertThat(series.buckets("value", Duration.ofDays(2)))
                .containsExactly(
                        new Bucket(LocalDate.ofEpochDay(-4), 1, -3, -3, -3),
                        new Bucket(LocalDate.ofEpochDay(-2), 2, -2, -1, -1.5),
                        new Bucket(LocalDate.EPOCH, 1, 0, 0, 0));
        assertThatThrownBy(() -> series.buckets("value", Duration.ofHours(1))).isInstanceOf(QueryException.class);
        assertThatThrownBy(() -> series.buckets("value", 3)).isInstanceOf(QueryException.class);
        assertThatThrownBy(() -> series.buckets("day", Duration.ofDays(1))).hasMessageContaining("[value]");
        assertThatThrownBy(() -> series.from("soon"))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("daily");
    }

    @Test
    void doubleIndexHasDecimalBuckets() {
        TimeSeries<Depth> series = db.series("depths", Depth.class);
        series.appendAll(List.of(new Depth(0.29, 1), new Depth(0.3, 2), new Depth(0.35, 4)));
        assertThat(series.buckets("value", 0.1))
                .containsExactly(new Bucket(0.2, 1, 1, 1, 1), new Bucket(0.3, 2, 2, 4, 3));
    }

    @Test
    void rowOfASeriesAlsoServesAsAnEntity() {
        try (var context = new Soundings(db)) {
            context.depths.add(new Depth(0.5, 2));
            context.saveChanges();
            context.clear();
            assertThat(context.depths.find(0.5)).contains(new Depth(0.5, 2));
        }
    }

    @Test
    void recordThatCannotBeARowIsRefusedWithTheReason() {
        Map.<Class<? extends Record>, String>of(
                        Named.class, "a number or a time", Keyless.class, "0 @Key", Nested.class, "tags is a List")
                .forEach((type, reason) -> assertThatThrownBy(() -> db.series("bad", type))
                        .isInstanceOf(SchemaException.class)
                        .hasMessageContaining(reason));
    }

    /** Through a tail that is sealed, a block, and a tail that stays. */
    private <R extends Record> void assertComesBack(Class<R> type, IntFunction<R> row) {
        List<R> rows = IntStream.range(0, 300).mapToObj(row).toList();
        for (List<R> part : List.of(rows.subList(0, 20), rows.subList(20, 280), rows.subList(280, 300))) {
            db.series("rows", type).appendAll(part);
        }
        reopen();
        assertThat(db.series("rows", type).toList()).isEqualTo(rows);
    }
}
