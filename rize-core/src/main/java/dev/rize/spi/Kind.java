package dev.rize.spi;

/** The kinds of value that can be stored. Files hold these names, so none is ever renamed. */
public enum Kind {
    /** A {@code boolean} or its box. */
    BOOLEAN,
    /** A {@code byte} or its box. */
    BYTE,
    /** A {@code short} or its box. */
    SHORT,
    /** An {@code int} or its box. */
    INT,
    /** A {@code long} or its box. */
    LONG,
    /** A {@code float} or its box. */
    FLOAT,
    /** A {@code double} or its box. */
    DOUBLE,
    /** A {@code BigInteger}. */
    BIG_INTEGER,
    /** A {@code BigDecimal}. */
    BIG_DECIMAL,
    /** A {@code char} or its box. */
    CHAR,
    /** A {@code String}. */
    STRING,
    /** A constant of an enum, known by its name. */
    ENUM,
    /** A {@code UUID}. */
    UUID,
    /** A {@code byte[]}. */
    BYTES,
    /** A {@code java.util.Date}. */
    DATE,
    /** An {@code Instant}. */
    INSTANT,
    /** A {@code LocalDate}. */
    LOCAL_DATE,
    /** A {@code LocalTime}. */
    LOCAL_TIME,
    /** A {@code LocalDateTime}. */
    LOCAL_DATE_TIME,
    /** An {@code OffsetTime}. */
    OFFSET_TIME,
    /** An {@code OffsetDateTime}. */
    OFFSET_DATE_TIME,
    /** A {@code ZonedDateTime}. */
    ZONED_DATE_TIME,
    /** A {@code Duration}. */
    DURATION,
    /** A {@code Period}. */
    PERIOD,
    /** A {@code Year}. */
    YEAR,
    /** A {@code YearMonth}. */
    YEAR_MONTH,
    /** A {@code MonthDay}. */
    MONTH_DAY,
    /** A {@code ZoneId}. */
    ZONE_ID,
    /** A {@code ZoneOffset}. */
    ZONE_OFFSET,
    /** Any other array. */
    ARRAY,
    /** A {@code List} or {@code Collection}. */
    LIST,
    /** A {@code Set}. */
    SET,
    /** A {@code Map}. */
    MAP,
    /** An embedded record or object. */
    RECORD,
    /** A value that describes itself, as a document does. */
    ANY
}
