package dev.rize.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.query.Query;
import java.lang.reflect.RecordComponent;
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
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A value of each stored type, as an entity, a document and a row of a series. Row n has the nth edge of each, or null. */
@SuppressWarnings("ArrayRecordComponent")
record Singles(
        @Key int id,
        @Index Boolean aBoolean,
        @Index Byte aByte,
        @Index Short aShort,
        @Index Integer anInt,
        @Index Long aLong,
        @Index Float aFloat,
        @Index Double aDouble,
        @Index BigInteger bigInteger,
        @Index BigDecimal bigDecimal,
        @Index Character aChar,
        @Index String string,
        @Index Edges.Colour colour,
        @Index UUID uuid,
        @Index byte[] bytes,
        @Index Date date,
        @Index Instant instant,
        @Index LocalDate localDate,
        @Index LocalTime localTime,
        @Index LocalDateTime localDateTime,
        @Index OffsetTime offsetTime,
        @Index OffsetDateTime offsetDateTime,
        @Index ZonedDateTime zonedDateTime,
        @Index Duration duration,
        @Index Period period,
        @Index Year year,
        @Index YearMonth yearMonth,
        @Index MonthDay monthDay,
        @Index ZoneId zoneId,
        @Index ZoneOffset zoneOffset) {

    /** So many rows hold every edge and a null of every type. After them the values repeat. */
    static final int ROUND = 12;

    /** The components after the key. */
    static List<RecordComponent> fields() {
        return Stream.of(Singles.class.getRecordComponents()).skip(1).toList();
    }

    static List<Singles> upTo(int last) {
        return IntStream.rangeClosed(1, last).mapToObj(Singles::of).toList();
    }

    static Singles of(int id) {
        List<Object> values = new ArrayList<>(List.of(id));
        for (RecordComponent field : fields()) {
            List<?> edges = Edges.BY_CLASS.get(field.getType());
            int at = (id - 1) % ROUND;
            values.add(at < edges.size() ? edges.get(at) : null);
        }
        try {
            return (Singles) Singles.class.getDeclaredConstructors()[0].newInstance(values.toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Asks a query over one round of rows for each edge of a field. */
    static void checkEachEdgeIsFound(Query<Singles> rows, RecordComponent field) {
        List<?> edges = Edges.BY_CLASS.get(field.getType());
        for (int i = 0; i < edges.size(); i++) {
            if (!Edges.isNaN(edges.get(i)) && !(i > 0 && Edges.isNegativeZero(edges.get(i - 1)))) {
                assertThat(rows.where(field.getName() + " = ?", new Object[] {edges.get(i)})
                                .toList())
                        .as("edge %d of %s", i, field.getName())
                        .extracting(Singles::id)
                        .isEqualTo(Edges.isNegativeZero(edges.get(i)) ? List.of(i + 1, i + 2) : List.of(i + 1));
            }
        }
    }

    List<Object> values() {
        List<Object> values = new ArrayList<>();
        try {
            for (RecordComponent field : Singles.class.getRecordComponents()) {
                values.add(field.getAccessor().invoke(this));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return values;
    }
}
