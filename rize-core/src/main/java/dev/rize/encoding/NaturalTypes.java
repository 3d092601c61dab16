package dev.rize.encoding;

import dev.rize.spi.EntityModel;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.lang.invoke.MethodType;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The Java classes that stand for stored types where no application class says otherwise: an enum is its name, an array
 * is a list, and a record is a map by field name.
 */
@SuppressWarnings("JavaUtilDate")
public final class NaturalTypes {
    /** In the order of {@link Kind}. */
    private static final List<Class<?>> CLASSES = List.of(
            Boolean.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigInteger.class,
            BigDecimal.class,
            Character.class,
            String.class,
            String.class,
            UUID.class,
            byte[].class,
            Date.class,
            Instant.class,
            LocalDate.class,
            LocalTime.class,
            LocalDateTime.class,
            OffsetTime.class,
            OffsetDateTime.class,
            ZonedDateTime.class,
            Duration.class,
            Period.class,
            Year.class,
            YearMonth.class,
            MonthDay.class,
            ZoneId.class,
            ZoneOffset.class);

    private static final List<Kind> KINDS = List.of(Kind.values());

    private static final Map<Class<?>, Kind> BY_CLASS = new HashMap<>();

    static {
        for (int i = 0; i < CLASSES.size(); i++) {
            BY_CLASS.putIfAbsent(CLASSES.get(i), KINDS.get(i));
            BY_CLASS.putIfAbsent(MethodType.methodType(CLASSES.get(i)).unwrap().returnType(), KINDS.get(i));
        }
    }

    private NaturalTypes() {}

    /** The kind of single value that a class, or the box of a primitive, is stored as. Null if it is none. */
    public static @Nullable Kind kindOf(Class<?> type) {
        Kind kind = BY_CLASS.get(type);
        if (kind != null || type.isInterface()) {
            return kind;
        }
        return Enum.class.isAssignableFrom(type) && type != Enum.class
                ? Kind.ENUM
                : ZoneId.class.isAssignableFrom(type) ? Kind.ZONE_ID : null;
    }

    public static ValueType<?> of(StoredType type) {
        return switch (type.kind()) {
            case ARRAY, LIST -> ValueType.listOf(of(type.elements()));
            case SET -> ValueType.setOf(of(type.elements()));
            case MAP ->
                ValueType.mapOf(
                        of(type.elements().fields().get(0).type()),
                        of(type.elements().fields().get(1).type()));
            case RECORD ->
                ValueType.embedded(
                        Map.class,
                        type.fields().stream()
                                .map(field -> new EntityModel.Field(
                                        field.name(), field.name(), of(field.type()), 0, Set.of()))
                                .toList());
            case ANY -> ValueType.of(Kind.ANY, Object.class);
            default -> ValueType.of(type.kind(), CLASSES.get(KINDS.indexOf(type.kind())));
        };
    }
}
