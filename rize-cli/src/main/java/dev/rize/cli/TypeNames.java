package dev.rize.cli;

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
import java.util.Locale;
import java.util.UUID;

/** The words of {@code --type}: those that {@code schema} and {@code import} print, and short ones for the common types. */
final class TypeNames {
    static final String COMMON =
            "text, int, long, bigint, decimal, double, boolean, date, time, datetime, instant, uuid, bytes";

    private TypeNames() {}

    static Class<?> classOf(String type) {
        return switch (type.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
            case "string", "text" -> String.class;
            case "char" -> Character.class;
            case "byte" -> Byte.class;
            case "short" -> Short.class;
            case "int" -> Integer.class;
            case "long" -> Long.class;
            case "biginteger", "bigint" -> BigInteger.class;
            case "bigdecimal", "decimal" -> BigDecimal.class;
            case "float" -> Float.class;
            case "double" -> Double.class;
            case "boolean" -> Boolean.class;
            case "localdate", "date" -> LocalDate.class;
            case "localtime", "time" -> LocalTime.class;
            case "localdatetime", "datetime" -> LocalDateTime.class;
            case "instant" -> Instant.class;
            case "offsettime" -> OffsetTime.class;
            case "offsetdatetime" -> OffsetDateTime.class;
            case "zoneddatetime" -> ZonedDateTime.class;
            case "duration" -> Duration.class;
            case "period" -> Period.class;
            case "year" -> Year.class;
            case "yearmonth" -> YearMonth.class;
            case "monthday" -> MonthDay.class;
            case "zoneid" -> ZoneId.class;
            case "zoneoffset" -> ZoneOffset.class;
            case "uuid" -> UUID.class;
            case "bytes" -> byte[].class;
            default ->
                throw new CommandException(
                        Exit.USAGE,
                        "There is no type " + type + ". Use " + COMMON
                                + ", or another type of single values that rize schema shows.");
        };
    }
}
