package dev.rize.encoding;

import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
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
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Writes values so that their bytes sort as {@link Values#compare} does. Equal values give equal bytes, no value's
 * bytes begin another's, and null is the single byte 0.
 */
public final class KeyWriter extends ByteSink {
    private static final int PRESENT = 1;
    private static final int ZERO = 0x10;
    private static final int FIRST_WIDE = 0xF7;

    public KeyWriter() {
        super(24);
    }

    /** The key of one value. Most keys are one whole number, which needs no buffer. */
    public static byte[] of(StoredType type, @Nullable Object value) {
        if (!(value instanceof Long whole)) {
            return new KeyWriter().write(type, value).toArray();
        }
        byte[] key = new byte[1 + widthOf(whole)];
        putLong(key, 0, whole);
        return key;
    }

    /** The least key that is greater than all keys that begin with these bytes, or null if there is none. */
    public static byte @Nullable [] after(byte[] prefix) {
        for (int i = prefix.length - 1; i >= 0; i--) {
            if (prefix[i] != (byte) 0xFF) {
                byte[] next = Arrays.copyOf(prefix, i + 1);
                next[i]++;
                return next;
            }
        }
        return null;
    }

    /** The whole number that a key begins with, or 0 if it is negative. */
    public static long positiveNumber(byte[] key) {
        int first = key[0] & 0xFF;
        long value = first < FIRST_WIDE ? Math.max(0, first - ZERO) : 0;
        for (int i = 1; i <= first - FIRST_WIDE + 1 && i < key.length; i++) {
            value = value << 8 | (key[i] & 0xFF);
        }
        return value;
    }

    public KeyWriter write(StoredType type, @Nullable Object value) {
        if (value == null || StoredType.isSingle(type.kind())) {
            return write(type.kind(), value);
        }
        put(PRESENT);
        if (type.kind() == Kind.RECORD) {
            for (int i = 0; i < type.fields().size(); i++) {
                write(type.fields().get(i).type(), ((List<?>) value).get(i));
            }
            return this;
        }
        for (Object element : Values.inOrder(type, value)) {
            put(PRESENT);
            write(type.elements(), element);
        }
        put(0);
        return this;
    }

    /** Appends bytes that are in order already. */
    public KeyWriter writeEncoded(byte[] encoded) {
        put(encoded);
        return this;
    }

    /** Reverses the order of what was written from an offset on. */
    public KeyWriter invertFrom(int start) {
        for (int i = start; i < size; i++) {
            bytes[i] = (byte) ~bytes[i];
        }
        return this;
    }

    public KeyWriter write(Kind kind, @Nullable Object value) {
        if (value == null) {
            put(0);
            return this;
        }
        switch (kind) {
            case BYTE, SHORT, INT, LONG -> writeLong((Long) value);
            case STRING, ENUM -> writeStringStart((String) value).put(0);
            case BOOLEAN -> writeLong((Boolean) value ? 1 : 0);
            case CHAR -> writeLong((Character) value);
            case FLOAT, DOUBLE -> writeDouble(((Number) value).doubleValue());
            case BIG_INTEGER -> writeDecimal(new BigDecimal((BigInteger) value));
            case BIG_DECIMAL -> writeDecimal((BigDecimal) value);
            case BYTES, ANY -> write(Kind.STRING, new String((byte[]) value, StandardCharsets.ISO_8859_1));
            case UUID -> {
                put(PRESENT);
                putFixed(((UUID) value).getMostSignificantBits(), Long.BYTES);
                putFixed(((UUID) value).getLeastSignificantBits(), Long.BYTES);
            }
            default -> writeTime(kind, value);
        }
        return this;
    }

    /** What all strings that begin with this one have in common. */
    public KeyWriter writeStringStart(String value) {
        put(PRESENT);
        putCodePoints(value, 1);
        return this;
    }

    private void writeTime(Kind kind, Object value) {
        switch (kind) {
            case DATE, INSTANT -> {
                var instant = (Instant) value;
                writePair(instant.getEpochSecond(), instant.getNano());
            }
            case DURATION -> {
                var duration = (Duration) value;
                writePair(duration.getSeconds(), duration.getNano());
            }
            case LOCAL_DATE -> writeLong(((LocalDate) value).toEpochDay());
            case LOCAL_TIME -> writeLong(((LocalTime) value).toNanoOfDay());
            case LOCAL_DATE_TIME -> writeTime(Kind.INSTANT, ((LocalDateTime) value).toInstant(ZoneOffset.UTC));
            case OFFSET_DATE_TIME -> writeTime(Kind.INSTANT, ((OffsetDateTime) value).toInstant());
            case ZONED_DATE_TIME -> writeTime(Kind.INSTANT, ((ZonedDateTime) value).toInstant());
            case OFFSET_TIME -> writeTime(Kind.OFFSET_DATE_TIME, ((OffsetTime) value).atDate(LocalDate.EPOCH));
            case PERIOD -> {
                var period = (Period) value;
                writePair(period.getYears(), period.getMonths());
                writeLong(period.getDays());
            }
            case YEAR -> writeLong(((Year) value).getValue());
            case YEAR_MONTH -> writePair(((YearMonth) value).getYear(), ((YearMonth) value).getMonthValue());
            case MONTH_DAY -> writePair(((MonthDay) value).getMonthValue(), ((MonthDay) value).getDayOfMonth());
            case ZONE_ID -> write(Kind.STRING, ((ZoneId) value).getId());
            case ZONE_OFFSET -> writeLong(((ZoneOffset) value).getTotalSeconds());
            default -> throw new IllegalArgumentException(kind + " cannot be part of a key");
        }
    }

    private void writePair(long first, long second) {
        writeLong(first);
        writeLong(second);
    }

    /** The first byte is a small number itself, or gives the sign and the count of the bytes that follow. */
    private static void putLong(byte[] target, int at, long value) {
        int count = widthOf(value);
        target[at] = (byte) (count == 0 ? ZERO + value : value < 0 ? ZERO - count : FIRST_WIDE + count - 1);
        for (int i = 1; i <= count; i++) {
            target[at + i] = (byte) (value >>> ((count - i) * Byte.SIZE));
        }
    }

    private static int widthOf(long value) {
        return value >= 0 && value < FIRST_WIDE - ZERO
                ? 0
                : Math.max(1, Long.BYTES - Long.numberOfLeadingZeros(value < 0 ? ~value : value) / Byte.SIZE);
    }

    private void writeLong(long value) {
        int length = 1 + widthOf(value);
        reserve(length);
        putLong(bytes, size, value);
        size += length;
    }

    private void writeDouble(double value) {
        long bits = Double.doubleToLongBits(value + 0.0); // one zero and one NaN
        put(PRESENT);
        putFixed(bits < 0 ? ~bits : bits ^ Long.MIN_VALUE, Long.BYTES);
    }

    /** Sign, exponent, then the significant digits and an end mark; all but the sign inverted if negative. */
    private void writeDecimal(BigDecimal value) {
        put(2 + value.signum());
        if (value.signum() == 0) {
            return;
        }
        int start = size;
        String digits = value.unscaledValue().abs().toString();
        writeLong((long) digits.length() - value.scale());
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        for (int i = 0; i < end; i += 2) {
            put(1 + (digits.charAt(i) - '0') * 10 + (i + 1 < end ? digits.charAt(i + 1) - '0' : 0));
        }
        put(0);
        if (value.signum() < 0) {
            invertFrom(start);
        }
    }
}
