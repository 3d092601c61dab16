package dev.rize.cli.cell;

/** The ways in which a cell is read, by the class of the field that it goes to. */
enum Target {
    TEXT,
    WHOLE,
    DECIMAL,
    FLOAT,
    DOUBLE,
    BOOLEAN,
    BYTES,
    JSON,
    DATE,
    TIME,
    DATE_TIME,
    INSTANT,
    OFFSET_DATE_TIME,
    ZONED_DATE_TIME,
    /** A value that the table reads from its ISO text. */
    OTHER;

    static Target of(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "String", "Character" -> TEXT;
            case "Byte", "Short", "Integer", "Long", "BigInteger" -> WHOLE;
            case "BigDecimal" -> DECIMAL;
            case "Float" -> FLOAT;
            case "Double" -> DOUBLE;
            case "Boolean" -> BOOLEAN;
            case "byte[]" -> BYTES;
            case "List", "Set", "Map" -> JSON;
            case "LocalDate" -> DATE;
            case "LocalTime" -> TIME;
            case "LocalDateTime" -> DATE_TIME;
            case "Instant", "Date" -> INSTANT;
            case "OffsetDateTime" -> OFFSET_DATE_TIME;
            case "ZonedDateTime" -> ZONED_DATE_TIME;
            default -> OTHER;
        };
    }

    boolean isNumber() {
        return this == WHOLE || this == DECIMAL || this == FLOAT || this == DOUBLE;
    }

    boolean isMoment() {
        return this == DATE
                || this == DATE_TIME
                || this == INSTANT
                || this == OFFSET_DATE_TIME
                || this == ZONED_DATE_TIME;
    }
}
