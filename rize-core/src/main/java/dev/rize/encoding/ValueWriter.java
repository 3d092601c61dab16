package dev.rize.encoding;

import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes the values of a row exactly. Each value marks its own end, and a first byte of 0 is always null. */
public class ValueWriter extends ByteSink {
    static final int WHOLE = 1;
    static final int BITS = 2;
    private static final int MAX_VARINT = 10;
    private static final int LONG_DIGITS = 18;

    public ValueWriter() {
        super(64);
    }

    public final void writeNull() {
        put(0);
    }

    public final void writeBoolean(boolean value) {
        put(value ? 2 : 1);
    }

    /** Zigzag plus one, in groups of seven bits. */
    public final void writeLong(long value) {
        if (value == Long.MIN_VALUE) {
            // Adding one carries into a 65th bit, for which the tenth byte has room.
            putFixed(0x8080808080808080L, 8);
            putFixed(0x8002, 2);
        } else {
            writeUnsigned((value << 1 ^ value >> 63) + 1);
        }
    }

    public final void writeUnsigned(long value) {
        if (bytes.length - size < MAX_VARINT) {
            reserve((Long.SIZE + 6 - Long.numberOfLeadingZeros(value | 1)) / 7);
        }
        byte[] target = bytes;
        int at = size;
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            target[at++] = (byte) (rest | 0x80);
        }
        target[at] = (byte) rest;
        size = at + 1;
    }

    public final void writeChar(char value) {
        writeLong(value);
    }

    public final void writeFloat(float value) {
        put(BITS);
        putFixed(Float.floatToRawIntBits(value), Float.BYTES);
    }

    public final void writeDouble(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int whole = (int) value;
        if (Double.doubleToRawLongBits(whole) == bits) {
            put(WHOLE);
            writeLong(whole);
        } else {
            put(BITS);
            putFixed(bits, Double.BYTES);
        }
    }

    /** Latin-1 where that is enough, since the JVM makes a string of it by one copy. */
    public final void writeString(@Nullable String value) {
        if (value == null) {
            writeNull();
            return;
        }
        int start = size;
        int length = value.length();
        writeUnsigned(2L * length + 1);
        reserve(length);
        byte[] target = bytes;
        int offset = size;
        for (int i = 0; i < length; i++) {
            char unit = value.charAt(i);
            if (unit > 0xFF) {
                size = start;
                writeWideString(value);
                return;
            }
            target[offset + i] = (byte) unit;
        }
        size += length;
    }

    private void writeWideString(String value) {
        long length = 0;
        for (int i = 0; i < value.length(); ) {
            int point = value.codePointAt(i);
            i += Character.charCount(point);
            length += utf8Length(point);
        }
        writeUnsigned(2 * length + 2);
        reserve(length);
        putCodePoints(value, 0);
    }

    /** Starts an array, list or set. */
    public final void writeCount(int count) {
        writeUnsigned(count + 1L);
    }

    public final void writeValue(StoredType type, @Nullable Object value) {
        if (value == null) {
            writeNull();
        } else if (type.kind() == Kind.RECORD) {
            put(WHOLE);
            for (int i = 0; i < type.fields().size(); i++) {
                writeValue(type.fields().get(i).type(), ((List<?>) value).get(i));
            }
        } else if (type.element() == null) {
            writeScalar(type.kind(), value);
        } else {
            List<?> elements = (List<?>) value;
            writeCount(elements.size());
            for (Object element : elements) {
                writeValue(type.elements(), element);
            }
        }
    }

    public final void writeScalar(Kind kind, Object value) {
        switch (kind) {
            case BOOLEAN -> writeBoolean((Boolean) value);
            case BYTE, SHORT, INT, LONG -> writeLong((Long) value);
            case FLOAT -> writeFloat((Float) value);
            case DOUBLE -> writeDouble((Double) value);
            case CHAR -> writeChar((Character) value);
            case STRING, ENUM -> writeString((String) value);
            case BYTES, ANY -> writeBytes((byte[]) value);
            case BIG_INTEGER -> writeBytes(((BigInteger) value).toByteArray());
            case BIG_DECIMAL -> writeDecimal((BigDecimal) value);
            case UUID -> {
                put(BITS);
                putFixed(((UUID) value).getMostSignificantBits(), Long.BYTES);
                putFixed(((UUID) value).getLeastSignificantBits(), Long.BYTES);
            }
            default -> TimeFormat.write(this, kind, value);
        }
    }

    private void writeBytes(byte[] value) {
        writeCount(value.length);
        put(value);
    }

    private void writeDecimal(BigDecimal value) {
        if (value.precision() <= LONG_DIGITS) {
            // The same bytes as below, without making a BigInteger.
            writeLong(2L * value.scale());
            writeLong(value.scaleByPowerOfTen(value.scale()).longValue());
            return;
        }
        BigInteger unscaled = value.unscaledValue();
        boolean large = unscaled.bitLength() > 63;
        writeLong(2L * value.scale() + (large ? 1 : 0));
        if (large) {
            writeBytes(unscaled.toByteArray());
        } else {
            writeLong(unscaled.longValueExact());
        }
    }
}
