package dev.rize.processor.model;

import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** The single values that can be stored. The names are those of {@code dev.rize.spi.Kind}. */
public enum Kind {
    BOOLEAN("java.lang.Boolean"),
    BYTE("java.lang.Byte"),
    SHORT("java.lang.Short"),
    INT("java.lang.Integer"),
    LONG("java.lang.Long"),
    FLOAT("java.lang.Float"),
    DOUBLE("java.lang.Double"),
    BIG_INTEGER("java.math.BigInteger"),
    BIG_DECIMAL("java.math.BigDecimal"),
    CHAR("java.lang.Character"),
    STRING("java.lang.String"),
    ENUM(""),
    UUID("java.util.UUID"),
    BYTES(""),
    DATE("java.util.Date"),
    INSTANT("java.time.Instant"),
    LOCAL_DATE("java.time.LocalDate"),
    LOCAL_TIME("java.time.LocalTime"),
    LOCAL_DATE_TIME("java.time.LocalDateTime"),
    OFFSET_TIME("java.time.OffsetTime"),
    OFFSET_DATE_TIME("java.time.OffsetDateTime"),
    ZONED_DATE_TIME("java.time.ZonedDateTime"),
    DURATION("java.time.Duration"),
    PERIOD("java.time.Period"),
    YEAR("java.time.Year"),
    YEAR_MONTH("java.time.YearMonth"),
    MONTH_DAY("java.time.MonthDay"),
    ZONE_ID("java.time.ZoneId"),
    ZONE_OFFSET("java.time.ZoneOffset");

    private final String className;

    Kind(String className) {
        this.className = className;
    }

    public static Optional<Kind> of(TypeElement type) {
        if (type.getKind() == ElementKind.ENUM) {
            return Optional.of(ENUM);
        }
        return Stream.of(values())
                .filter(kind -> type.getQualifiedName().contentEquals(kind.className))
                .findFirst();
    }

    /** Whether a {@code long} holds every value, so that a foreign key may be of another such kind than its target. */
    public boolean isWhole() {
        return this == BYTE || this == SHORT || this == INT || this == LONG;
    }

    public boolean isNumber() {
        return isWhole() || this == FLOAT || this == DOUBLE || this == BIG_INTEGER || this == BIG_DECIMAL;
    }
}
