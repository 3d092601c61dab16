package dev.rize.encoding;

import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a {@link ValueWriter} wrote, in place. A primitive reads null as zero. Bytes that make no sense throw a
 * plain runtime exception, which the caller reports with the place that it knows.
 */
public class ValueReader {
    /** The forms of value that {@link #locate} tells apart. */
    public static final byte OTHER = 0, NUMBER = 1, TEXT = 2;

    private static final int TRUSTED_COUNT = 1024;

    private byte[] bytes;
    private int end;
    private int position;

    public ValueReader(byte[] bytes, int offset, int length) {
        this.bytes = bytes;
        this.position = offset;
        this.end = offset + length;
    }

    public ValueReader(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    /** Turns to other bytes. */
    public final void reset(byte[] other, int offset, int length) {
        if (bytes != other) {
            bytes = other; // storing a reference costs a barrier
        }
        position = offset;
        end = offset + length;
    }

    /** Returns to a position that it has had. */
    public final void moveTo(int known) {
        position = known;
    }

    /** Whether these bytes come next. */
    public final boolean continuesWith(byte[] expected) {
        return bytes[position] == expected[0]
                && expected.length <= end - position
                && Arrays.equals(bytes, position, position + expected.length, expected, 0, expected.length);
    }

    public final int position() {
        return position;
    }

    public final boolean hasMore() {
        return position < end;
    }

    /** Passes over the next value if it is null. */
    public final boolean skipNull() {
        if (bytes[position] != 0) {
            return false;
        }
        position++;
        return true;
    }

    public final boolean readBoolean() {
        return bytes[position++] == 2;
    }

    public final long readLong() {
        if (skipNull()) {
            return 0;
        }
        long zigzag = readUnsigned() - 1;
        return zigzag >>> 1 ^ -(zigzag & 1);
    }

    public final int readInt() {
        return Math.toIntExact(readLong());
    }

    public final long readUnsigned() {
        int at = position;
        long group = bytes[at++];
        long value = group & 0x7F;
        for (int shift = 7; group < 0; shift += 7) {
            group = bytes[at++];
            value |= (group & 0x7F) << shift;
        }
        position = at;
        return value;
    }

    public final char readChar() {
        return (char) readLong();
    }

    public final float readFloat() {
        return bytes[position++] == 0 ? 0 : Float.intBitsToFloat((int) readFixed(Float.BYTES));
    }

    public final double readDouble() {
        int form = bytes[position++];
        if (form == ValueWriter.BITS) {
            return Double.longBitsToDouble(readFixed(Double.BYTES));
        }
        return form == ValueWriter.WHOLE ? readInt() : 0;
    }

    public final @Nullable String readString() {
        long header = readUnsigned() - 1;
        if (header < 0) {
            return null;
        }
        int start = take(header >>> 1);
        return (header & 1) == 0
                ? new String(bytes, start, position - start, StandardCharsets.ISO_8859_1)
                : wideString(start);
    }

    private String wideString(int start) {
        char[] units = new char[position - start];
        int count = 0;
        for (int at = start; at < position; ) {
            int point = bytes[at++];
            if (point < 0) {
                int more = point >= (byte) 0xF0 ? 3 : point >= (byte) 0xE0 ? 2 : 1;
                for (point &= 0x3F >> more; more > 0; more--) {
                    point = point << 6 | (bytes[at++] & 0x3F);
                }
            }
            count += Character.toChars(point, units, count);
        }
        return new String(units, 0, count);
    }

    /** The size of an array, list or set that is not null. Each element takes a byte at least. */
    public final int readCount() {
        return checkFits(readUnsigned() - 1);
    }

    public final @Nullable Object readValue(StoredType type) {
        if (skipNull()) {
            return null;
        }
        if (type.kind() == Kind.RECORD) {
            position++;
            List<@Nullable Object> fields = new ArrayList<>(type.fields().size());
            for (Column field : type.fields()) {
                fields.add(readValue(field.type()));
            }
            return fields;
        }
        if (type.element() == null) {
            return readScalar(type.kind());
        }
        int count = readCount();
        // Each of many nested lists could claim all the bytes that are left.
        List<@Nullable Object> elements =
                new ArrayList<>(StoredType.isSingle(type.elements().kind()) ? count : Math.min(count, TRUSTED_COUNT));
        for (int i = 0; i < count; i++) {
            elements.add(readValue(type.elements()));
        }
        return elements;
    }

    /** Passes over a string, or a null. */
    public final void skipText() {
        if (!skipNull()) {
            take((readUnsigned() - 1) >>> 1);
        }
    }

    public static byte formOf(StoredType type) {
        return type.isWhole() ? NUMBER : type.isText() ? TEXT : OTHER;
    }

    /** Given where one of a run of values starts, notes where the next ones do, up to and including another. */
    public final void locate(int[] starts, int known, int wanted, byte[] forms, StoredType[] types) {
        byte[] row = bytes;
        int at = starts[known];
        for (int i = known; i < wanted; i++) {
            int first = row[at];
            if (forms[i] == NUMBER) {
                while (row[at++] < 0) {} // its last byte has no top bit
            } else if (forms[i] == TEXT && first >= 0) {
                at += first == 0 ? 1 : 1 + ((first - 1) >>> 1);
            } else {
                position = at;
                skipValue(types[i]);
                at = position;
            }
            starts[i + 1] = at;
        }
        if (at >= end) {
            throw new IndexOutOfBoundsException("a value runs past the end of its row");
        }
    }

    public final void skipValue(StoredType type) {
        if (skipNull()) {
            return;
        }
        switch (type.kind()) {
            case BYTE, SHORT, INT, LONG -> readUnsigned();
            case DOUBLE -> readDouble();
            case STRING, ENUM -> take((readUnsigned() - 1) >>> 1);
            case BYTES, ANY -> take(readCount());
            default -> readValue(type);
        }
    }

    /** A single value that is not null. */
    public final Object readScalar(Kind kind) {
        return switch (kind) {
            case BOOLEAN -> readBoolean();
            case BYTE, SHORT, INT, LONG -> readLong();
            case FLOAT -> readFloat();
            case DOUBLE -> readDouble();
            case CHAR -> readChar();
            case STRING, ENUM -> Objects.requireNonNull(readString(), "a text is missing");
            case BYTES, ANY -> readBytes();
            case BIG_INTEGER -> new BigInteger(readBytes());
            case BIG_DECIMAL -> readDecimal();
            case UUID -> {
                position++;
                yield new UUID(readFixed(Long.BYTES), readFixed(Long.BYTES));
            }
            default -> TimeFormat.read(this, kind);
        };
    }

    private BigDecimal readDecimal() {
        long header = readLong();
        int scale = Math.toIntExact(header >> 1);
        return (header & 1) == 0
                ? BigDecimal.valueOf(readLong(), scale)
                : new BigDecimal(new BigInteger(readBytes()), scale);
    }

    private byte[] readBytes() {
        int start = take(readCount());
        return Arrays.copyOfRange(bytes, start, position);
    }

    private long readFixed(int count) {
        long value = 0;
        for (int at = take(count); at < position; at++) {
            value = value << 8 | (bytes[at] & 0xFF);
        }
        return value;
    }

    /** Passes over some bytes, and returns where they start. */
    private int take(long count) {
        int start = position;
        position += checkFits(count);
        return start;
    }

    private int checkFits(long count) {
        if (count < 0 || count > end - position) {
            throw new IndexOutOfBoundsException("a value runs past the end of its row");
        }
        return (int) count;
    }
}
