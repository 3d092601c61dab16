package dev.rize.classless;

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
import java.util.Date;
import java.util.List;
import java.util.UUID;

/** One awkward value of each single type. */
@SuppressWarnings("JavaUtilDate")
final class Samples {
    static final List<Object> ALL = List.of(
            true,
            Byte.MIN_VALUE,
            Short.MAX_VALUE,
            -7,
            Long.MIN_VALUE,
            0.1f,
            -0.25,
            BigInteger.TEN.pow(30),
            new BigDecimal("1.500"),
            '\u00e9',
            "lone \ud800",
            new UUID(-1, 1),
            new byte[] {0, -1},
            new Date(-1),
            Instant.ofEpochSecond(1, 1),
            LocalDate.MIN,
            LocalTime.MAX,
            LocalDateTime.of(2024, 2, 29, 1, 2),
            OffsetTime.parse("10:00+05:45"),
            OffsetDateTime.parse("2024-01-01T00:00-03:00"),
            ZonedDateTime.parse("2024-10-27T02:30+01:00[Europe/Oslo]"),
            Duration.ofNanos(-1),
            Period.of(1, -14, 40),
            Year.of(-5),
            YearMonth.of(2024, 2),
            MonthDay.of(2, 29),
            ZoneId.of("Asia/Tokyo"),
            ZoneOffset.ofHours(-3));

    private Samples() {}
}
