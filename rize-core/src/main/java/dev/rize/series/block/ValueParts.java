package dev.rize.series.block;

import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Values that are no primitives, taken apart along their row encoding. The whole numbers with which that begins go in
 * lanes of their own. The bytes that follow, such as a text or a zone, go in a dictionary, with a lane of its numbers.
 */
final class ValueParts {
    private static final long NANOS = 1_000_000_000;
    private static final long MAX_SECONDS = Long.MAX_VALUE / NANOS - 1;

    /** Several times what a full {@link Batch} holds, and yet a small block cannot unfold to fill the heap. */
    private static final long MAX_REPEATED_BYTES = 8 << 20;

    private final Kind kind;
    private final Lanes format;
    private final int count;
    private final long[][] lanes;
    private final ValueWriter scratch = new ValueWriter();

    /** Serves to write, or to read, one value or more. */
    ValueParts(Kind kind, Lanes format, int count) {
        this.kind = kind;
        this.format = format;
        this.count = count;
        lanes = new long[leadingNumbers(kind)][count];
    }

    void write(Object[] values, BlockOutput out) {
        Map<ByteBuffer, Integer> dictionary = new LinkedHashMap<>();
        long[] entries = new long[count];
        for (int i = 0; i < count; i++) {
            if (kind == Kind.INSTANT) {
                var instant = (Instant) values[i];
                lanes[0][i] = instant.getEpochSecond();
                lanes[1][i] = instant.getNano();
            } else {
                entries[i] = dictionary.computeIfAbsent(split(values[i], i), rest -> dictionary.size());
            }
        }
        if (beginsWithSeconds()) {
            out.writeByte(mergeNanos() ? 1 : 0);
        }
        for (long[] lane : lanes) {
            format.write(Kind.LONG, lane, count, out);
        }
        if (hasRest()) {
            out.writeUnsigned(dictionary.size());
            dictionary.keySet().forEach(out::writeBytes);
            format.write(Kind.LONG, entries, count, out);
        }
    }

    void read(BlockInput in, @Nullable Object[] values) {
        boolean merged = beginsWithSeconds() && in.readFlag();
        for (long[] lane : lanes) {
            format.read(Kind.LONG, in, lane, count);
        }
        for (int i = 0; merged && i < count; i++) {
            lanes[1][i] = Math.floorMod(lanes[0][i], NANOS);
            lanes[0][i] = Math.floorDiv(lanes[0][i], NANOS);
        }
        if (hasRest()) {
            readWithDictionary(in, values);
            return;
        }
        byte[] nothing = {};
        for (int i = 0; i < count; i++) {
            values[i] = kind == Kind.INSTANT ? Instant.ofEpochSecond(lanes[0][i], lanes[1][i]) : join(i, nothing);
        }
    }

    private void readWithDictionary(BlockInput in, @Nullable Object[] values) {
        byte[][] dictionary = new byte[in.readUpTo(count)][];
        Arrays.setAll(dictionary, unused -> in.readBytes());
        long[] entries = new long[count];
        format.read(Kind.LONG, in, entries, count);
        @Nullable Object[] made = new Object[dictionary.length];
        long allowance = MAX_REPEATED_BYTES;
        for (int i = 0; i < count; i++) {
            BlockInput.check(entries[i] >= 0 && entries[i] < dictionary.length, "a dictionary lacks an entry");
            int entry = (int) entries[i];
            if (made[entry] == null || lanes.length > 0) {
                allowance -= made[entry] == null ? 0 : dictionary[entry].length;
                BlockInput.check(allowance >= 0, "its values are larger than a block");
                made[entry] = join(i, dictionary[entry]);
            }
            values[i] = made[entry];
        }
    }

    /** Puts the numbers of a value in the lanes, and returns the rest. */
    private ByteBuffer split(Object value, int at) {
        scratch.reset();
        if (value instanceof BigInteger whole) {
            scratch.writeScalar(Kind.BIG_DECIMAL, new BigDecimal(whole));
        } else {
            scratch.writeScalar(kind, value);
        }
        byte[] bytes = scratch.toArray();
        var in = new ValueReader(bytes);
        for (long[] lane : lanes) {
            lane[at] = in.readLong();
        }
        return ByteBuffer.wrap(bytes, in.position(), bytes.length - in.position());
    }

    private Object join(int at, byte[] rest) {
        scratch.reset();
        for (long[] lane : lanes) {
            scratch.writeLong(lane[at]);
        }
        byte[] bytes = Arrays.copyOf(scratch.toArray(), scratch.size() + rest.length);
        System.arraycopy(rest, 0, bytes, scratch.size(), rest.length);
        var in = new ValueReader(bytes);
        return kind == Kind.BIG_INTEGER
                ? ((BigDecimal) in.readScalar(Kind.BIG_DECIMAL)).unscaledValue()
                : in.readScalar(kind);
    }

    /** Moves the nanoseconds in with the seconds if all fit, since a steady clock then has a steady delta. */
    private boolean mergeNanos() {
        for (long seconds : lanes[0]) {
            if (seconds < -MAX_SECONDS || seconds > MAX_SECONDS) {
                return false;
            }
        }
        for (int i = 0; i < count; i++) {
            lanes[0][i] = lanes[0][i] * NANOS + lanes[1][i];
            lanes[1][i] = 0;
        }
        return true;
    }

    private boolean beginsWithSeconds() {
        return switch (kind) {
            case INSTANT, DURATION, LOCAL_DATE_TIME, OFFSET_DATE_TIME, ZONED_DATE_TIME -> true;
            default -> false;
        };
    }

    private boolean hasRest() {
        return lanes.length == 0
                || kind == Kind.ZONED_DATE_TIME
                || kind == Kind.BIG_DECIMAL
                || kind == Kind.BIG_INTEGER;
    }

    /** The second number of a large decimal is the count of its bytes, which reads and writes like any other. */
    private static int leadingNumbers(Kind kind) {
        return switch (kind) {
            case DATE, LOCAL_DATE, LOCAL_TIME, YEAR, ZONE_OFFSET -> 1;
            case INSTANT, DURATION, LOCAL_DATE_TIME, OFFSET_TIME, YEAR_MONTH, MONTH_DAY, BIG_DECIMAL, BIG_INTEGER -> 2;
            case OFFSET_DATE_TIME, ZONED_DATE_TIME, PERIOD -> 3;
            default -> 0;
        };
    }
}
