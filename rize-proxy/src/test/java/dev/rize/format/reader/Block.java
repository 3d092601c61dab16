package dev.rize.format.reader;

import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The rows in a block of a series. */
final class Block {
    private final Set<String> met;
    private final boolean raw;

    private Block(boolean raw, Set<String> met) {
        this.raw = raw;
        this.met = met;
    }

    static List<List<Object>> rows(byte[] bytes, List<String> kinds, Set<String> met) {
        var in = new Input(bytes);
        var block = new Block(in.oneByte() == 1, met);
        List<List<Object>> rows =
                Stream.<List<Object>>generate(ArrayList::new).limit(in.varint()).toList();
        for (String kind : kinds) {
            Input column = section(in);
            long[] present = column.oneByte() == 1 ? block.lane(column, rows.size()) : null;
            int count =
                    present == null ? rows.size() : (int) LongStream.of(present).sum();
            met.add(count == 0 ? "column of nulls" : present == null ? "column without nulls" : "column with nulls");
            Iterator<Object> values = (count == 0 ? List.<Object>of() : block.values(kind, column, count)).iterator();
            for (int i = 0; i < rows.size(); i++) {
                rows.get(i).add(present == null || present[i] == 1 ? values.next() : null);
            }
            column.requireEnd();
        }
        Input.require(Arrays.equals(in.bytes(7), new byte[7]), "a block ends in seven zeros");
        in.requireEnd();
        return rows;
    }

    private static Input section(Input in) {
        return new Input(in.bytes(in.buffer.order(ByteOrder.LITTLE_ENDIAN).getInt()));
    }

    private List<Object> values(String kind, Input in, int count) {
        return switch (kind) {
            case "BOOLEAN" ->
                LongStream.of(lane(in, count))
                        .<Object>mapToObj(value -> value == 1)
                        .toList();
            case "FLOAT" ->
                LongStream.of(bits(in, count, true))
                        .<Object>mapToObj(bits -> Float.intBitsToFloat((int) bits))
                        .toList();
            case "DOUBLE" ->
                LongStream.of(bits(in, count, false))
                        .<Object>mapToObj(Double::longBitsToDouble)
                        .toList();
            case "BYTE", "SHORT", "INT", "LONG", "CHAR", "DATE", "LOCAL_DATE", "LOCAL_TIME", "YEAR", "ZONE_OFFSET" ->
                inParts(kind, in, count, false, 1, false);
            case "OFFSET_TIME", "YEAR_MONTH", "MONTH_DAY" -> inParts(kind, in, count, false, 2, false);
            case "PERIOD" -> inParts(kind, in, count, false, 3, false);
            case "INSTANT", "DURATION", "LOCAL_DATE_TIME" -> inParts(kind, in, count, true, 2, false);
            case "OFFSET_DATE_TIME" -> inParts(kind, in, count, true, 3, false);
            case "ZONED_DATE_TIME" -> inParts(kind, in, count, true, 3, true);
            case "BIG_DECIMAL" -> inParts(kind, in, count, false, 2, true);
            case "BIG_INTEGER" ->
                values("BIG_DECIMAL", in, count).stream()
                        .<Object>map(value -> ((BigDecimal) value).toBigIntegerExact())
                        .toList();
            default -> inParts(kind, in, count, false, 0, true);
        };
    }

    private List<Object> inParts(String kind, Input in, int count, boolean hasSeconds, int numbers, boolean hasRest) {
        boolean merged = hasSeconds && in.oneByte() == 1;
        if (hasSeconds) {
            met.add(merged ? "nanoseconds with the seconds" : "nanoseconds apart");
        }
        long[][] lanes = new long[numbers][];
        Arrays.setAll(lanes, unused -> lane(in, count));
        byte[][] dictionary = new byte[hasRest ? (int) in.varint() : 0][];
        Arrays.setAll(dictionary, unused -> in.sized());
        long[] entries = hasRest ? lane(in, count) : null;
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (merged) {
                lanes[1][i] = Math.floorMod(lanes[0][i], 1_000_000_000L);
                lanes[0][i] = Math.floorDiv(lanes[0][i], 1_000_000_000L);
            }
            var value = new Output();
            for (long[] lane : lanes) {
                value.number(lane[i]);
            }
            values.add(Type.single(
                    kind,
                    new Input(value.bytes(hasRest ? dictionary[(int) entries[i]] : new byte[0])
                            .toArray())));
        }
        return values;
    }

    private long[] bits(Input in, int count, boolean ofFloats) {
        int exponent = raw ? 255 : in.oneByte();
        if (!raw) {
            met.add((exponent == 255 ? "unscaled " : "scaled ") + (ofFloats ? "floats" : "doubles"));
        }
        if (exponent == 255) {
            return lane(in, count);
        }
        Input corrections = section(in);
        double power = Double.parseDouble("1e" + exponent);
        long[] bits = LongStream.of(lane(in, count))
                .map(m -> ofFloats
                        ? Float.floatToRawIntBits((float) ((double) m / power))
                        : Double.doubleToRawLongBits((double) m / power))
                .toArray();
        for (int at = 0; corrections.hasMore(); ) {
            met.add("correction");
            at += (int) corrections.varint();
            bits[at] += Input.unzigzag(corrections.varint());
        }
        return bits;
    }

    private long[] lane(Input in, int count) {
        if (raw) {
            met.add("raw lane");
            return packed(in, count, 64);
        }
        long first = Input.unzigzag(in.varint());
        long divisor = in.varint();
        met.add(divisor == 0 ? "constant lane" : divisor == 1 ? "packed lane" : "divided lane");
        long[] quotients = new long[count];
        for (int start = 0; divisor != 0 && start < count; start += 32) {
            int header = in.oneByte();
            met.add(
                    header % 128 == 64
                            ? "group of whole words"
                            : header >= 128 ? "group of deltas" : "group of values");
            long least = Input.unzigzag(in.varint());
            int at = start;
            for (long excess : packed(in, Math.min(32, count - start), header % 128)) {
                quotients[at] = least + excess + (header >= 128 && at > 0 ? quotients[at - 1] : 0);
                at++;
            }
        }
        return LongStream.of(quotients)
                .map(quotient -> first + quotient * divisor)
                .toArray();
    }

    private static long[] packed(Input in, int count, int width) {
        BitSet bits = BitSet.valueOf(in.bytes((count * width + 7) / 8));
        return IntStream.range(0, count)
                .mapToLong(i -> LongStream.of(
                                bits.get(i * width, (i + 1) * width).toLongArray())
                        .sum())
                .toArray();
    }
}
