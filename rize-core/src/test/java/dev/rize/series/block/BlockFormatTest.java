package dev.rize.series.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BlockFormatTest {
    private static final long[] EDGES = {
        0,
        1,
        -1,
        Long.MIN_VALUE,
        Long.MAX_VALUE,
        1L << 53,
        (1L << 56) - 1,
        1L << 56,
        0x7FF0000000000001L,
        0xFFF8000000001234L,
        0x7FF0000000000000L
    };

    @Property(tries = 400, seed = "1")
    void wholeNumbersComeBack(@ForAll long seed, @ForAll boolean raw) {
        assertComesBack(Kind.LONG, numbers(new Random(seed), number -> number), raw);
    }

    @Property(tries = 400, seed = "2")
    void doublesComeBackBitForBit(@ForAll long seed, @ForAll boolean raw) {
        var random = new Random(seed);
        double power = Math.pow(10, random.nextInt(20));
        int odd = 1 + random.nextInt(50);
        assertComesBack(
                Kind.DOUBLE,
                numbers(
                        random,
                        number -> random.nextInt(odd) == 0
                                ? Double.longBitsToDouble(
                                        random.nextBoolean() ? number : EDGES[random.nextInt(EDGES.length)])
                                : (double) number / power),
                raw);
    }

    @Property(tries = 200, seed = "3")
    void floatsComeBackBitForBit(@ForAll long seed) {
        var random = new Random(seed);
        int odd = 1 + random.nextInt(50);
        assertComesBack(
                Kind.FLOAT,
                numbers(
                        random,
                        number -> random.nextInt(odd) == 0
                                ? Float.intBitsToFloat(random.nextInt() | (random.nextBoolean() ? 0x7FC00000 : 0))
                                : (float) (number % 100_000) / 100),
                false);
    }

    @Property(tries = 100, seed = "4")
    void decimalsOfAnySizeKeepTheirScale(@ForAll long seed) {
        var random = new Random(seed);
        assertComesBack(
                Kind.BIG_DECIMAL,
                numbers(
                        random,
                        number -> new BigDecimal(
                                BigInteger.valueOf(number).shiftLeft(random.nextInt(3) * 40), random.nextInt(7) - 3)),
                false);
    }

    @Property(tries = 100, seed = "5")
    void instantsKeepTheirNanoseconds(@ForAll long seed) {
        assertComesBack(
                Kind.INSTANT,
                numbers(
                        new Random(seed),
                        number -> Instant.ofEpochSecond(
                                number % Instant.MAX.getEpochSecond(), Math.floorMod(number * 31, 1_000_000_000))),
                false);
    }

    @Test
    void valueThatDoesNotScaleCostsOnlyItself() {
        var random = new Random(6);
        List<Object> prices = new ArrayList<>();
        for (int i = 0, cents = 10_000; i < 4096; i++, cents += random.nextInt(7) - 3) {
            prices.add(cents / 100.0);
        }
        int clean = encode(Kind.DOUBLE, prices, false).length;
        assertThat(clean).isLessThan(4096 / 2);
        for (double odd : new double[] {Math.PI, Double.NaN, -0.0, 1e300, 1e12}) {
            for (int at : new int[] {0, 2000}) {
                List<Object> spoiled = new ArrayList<>(prices);
                spoiled.set(at, odd);
                assertThat(encode(Kind.DOUBLE, spoiled, false).length)
                        .as("%s at %d", odd, at)
                        .isLessThan(clean + 250);
            }
        }
    }

    @Test
    void steadyClockTakesUnderABitARow() {
        List<Instant> times = IntStream.range(0, 4096)
                .mapToObj(i -> Instant.ofEpochMilli(1_700_000_000_000L + 10L * i))
                .toList();
        assertThat(encode(Kind.INSTANT, times, false).length).isLessThan(4096 / 8);
    }

    @Property(tries = 300, seed = "7")
    void blockThatIsCutShortOrExtendedIsRefused(@ForAll long seed) {
        var random = new Random(seed);
        byte[] block = encode(Kind.STRING, numbers(random, number -> "n" + number % 9), random.nextBoolean());
        int length = random.nextBoolean() ? random.nextInt(block.length) : block.length + 1 + random.nextInt(9);
        assertThatThrownBy(() -> decode(Kind.STRING, Arrays.copyOf(block, length)))
                .isInstanceOf(IllegalStateException.class);
    }

    @Property(tries = 2000, seed = "8")
    void garbledBlockIsRefusedByACheckOrDecodesToNoMoreThanABlock(@ForAll long seed, @ForAll boolean text) {
        var random = new Random(seed);
        Kind kind = text ? Kind.STRING : Kind.DOUBLE;
        byte[] block = encode(
                kind, numbers(random, number -> text ? "n" + number % 9 : (Object) ((double) number / 8)), false);
        for (int i = 0; i < 3; i++) {
            block[random.nextInt(Math.min(60, block.length))] = (byte) random.nextInt();
        }
        try {
            assertThat(decode(kind, block).size()).isBetween(1, Batch.MAX_ROWS);
        } catch (IllegalStateException e) {
            assertThat(e.getMessage()).isNotBlank();
        } catch (RuntimeException e) {
            // The reader of values has checks of its own.
            assertThat(e).hasMessageMatching("a value runs past the end of its row|a text is missing");
        }
    }

    /** A walk with steps of some width and some divisor, with outliers and with a share of nulls. */
    private static List<Object> numbers(Random random, LongFunction<Object> value) {
        int shift = random.nextInt(Long.SIZE);
        long divisor = random.nextBoolean() ? 1 : random.nextInt(1000);
        double nulls = random.nextBoolean() ? 0 : random.nextDouble() * 1.1;
        boolean walks = random.nextBoolean();
        boolean jumps = random.nextBoolean();
        List<Object> values = new ArrayList<>();
        long number = 0;
        for (int count = 1 + random.nextInt(random.nextBoolean() ? 70 : 700); count > 0; count--) {
            number = (walks ? number : 0) + (random.nextLong() >> shift) * divisor;
            long chosen = jumps && random.nextInt(40) == 0 ? EDGES[random.nextInt(EDGES.length)] : number;
            values.add(random.nextDouble() < nulls ? null : value.apply(chosen));
        }
        return values;
    }

    private static void assertComesBack(Kind kind, List<Object> values, boolean raw) {
        Batch batch = decode(kind, encode(kind, values, raw));
        assertThat(IntStream.range(0, batch.size())
                        .mapToObj(row -> bits(batch.cells(0).get(row)))
                        .toList())
                .isEqualTo(values.stream().map(BlockFormatTest::bits).toList());
    }

    private static Object bits(Object value) {
        if (value instanceof Double wide) {
            return Double.doubleToRawLongBits(wide);
        }
        return value instanceof Float narrow ? Float.floatToRawIntBits(narrow) : value;
    }

    private static byte[] encode(Kind kind, List<?> values, boolean raw) {
        Batch batch = batchOf(kind);
        values.forEach(value -> batch.cells(0).set(batch.add(), value));
        return new BlockFormat().encode(batch, 0, batch.size(), raw);
    }

    private static Batch decode(Kind kind, byte[] block) {
        Batch batch = batchOf(kind);
        new BlockFormat().decode(block, List.of(StoredType.of(kind)), column -> true, batch);
        return batch;
    }

    private static Batch batchOf(Kind kind) {
        return new Batch(List.of(new Column("value", StoredType.of(kind))));
    }
}
