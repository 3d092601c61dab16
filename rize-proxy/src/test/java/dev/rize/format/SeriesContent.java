package dev.rize.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.annotation.Key;
import dev.rize.error.ConstraintException;
import dev.rize.series.BlockCodec;
import dev.rize.series.SeriesOptions;
import dev.rize.series.TimeSeries;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Series whose blocks have every form of column and of lane, each with an open tail, and one whose record has changed. */
final class SeriesContent implements Content {
    /** Each component is packed in another way. */
    record Tick(
            @Key Instant time,
            double price,
            float ratio,
            double noise,
            long constant,
            long stepped,
            int scattered,
            String venue,
            Integer gap) {
        static Tick of(int i) {
            return new Tick(
                    Instant.ofEpochSecond(1_700_000_000L + i / 2, i % 2 * 250_000_000L),
                    i == 40 ? Double.NaN : (10_000 + i * i % 37) / 100.0,
                    (i % 50 - 25) / 10f,
                    Double.longBitsToDouble((0x9E3779B97F4A7C15L * i) >>> 2),
                    -7,
                    1000L * i * i,
                    i * 7919 % 101,
                    i % 3 == 0 ? "Oslo" : "İstanbul",
                    i % 5 == 0 ? null : i);
        }
    }

    record OldLevel(@Key int step, int depth, String gauge) {}

    record Level(@Key long step, boolean flooded, double depth) {}

    static final int BLOCK = 130;
    static final int ROWS = BLOCK + 3;

    private static final BlockCodec INVERTING = new BlockCodec() {
        @Override
        public String name() {
            return "inverted";
        }

        @Override
        public byte[] encode(byte[] raw) {
            return inverted(raw);
        }

        @Override
        public byte[] decode(byte[] encoded, int rawLength) {
            return inverted(encoded);
        }
    };

    static final Map<String, SeriesOptions> TICKS = new TreeMap<>(Map.of(
            "packed",
            SeriesOptions.defaults().unique(),
            "raw",
            SeriesOptions.defaults().raw(),
            "coded",
            SeriesOptions.defaults().codec(INVERTING)));

    static byte[] inverted(byte[] bytes) {
        byte[] inverse = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            inverse[i] = (byte) ~bytes[i];
        }
        return inverse;
    }

    static List<Tick> ticks(int count) {
        return IntStream.range(0, count).mapToObj(Tick::of).toList();
    }

    @Override
    public void write(Database db) {
        TICKS.forEach((name, options) -> appendBlockAndTail(db.series(name, Tick.class, options), ticks(ROWS)));
        appendBlockAndTail(db.series("singles", Singles.class), Singles.upTo(ROWS));
        appendBlockAndTail(
                db.series("levels", OldLevel.class),
                IntStream.range(0, ROWS)
                        .mapToObj(i -> new OldLevel(i, -i, null))
                        .toList());
        db.series("levels", Level.class).append(new Level(ROWS - 1, true, 0.5));
    }

    @Override
    public void check(Database db) {
        assertThat(db.seriesNames()).containsExactly("coded", "levels", "packed", "raw", "singles");
        TICKS.forEach((name, options) -> {
            TimeSeries<Tick> series = db.series(name, Tick.class, options);
            assertThat(series.toList()).as(name).isEqualTo(ticks(ROWS));
            assertThat(series.count()).isEqualTo(ROWS);
            assertThat(series.from(Tick.of(BLOCK - 1).time()).limit(2).toList())
                    .containsExactly(Tick.of(BLOCK - 1), Tick.of(BLOCK));
        });
        assertThat(Edges.exact(db.series("singles", Singles.class).toList()))
                .isEqualTo(Edges.exact(Singles.upTo(ROWS)));
        assertThat(db.series("levels", Level.class).toList())
                .isEqualTo(Stream.concat(
                                IntStream.range(0, ROWS).mapToObj(i -> new Level(i, false, -i)),
                                Stream.of(new Level(ROWS - 1, true, 0.5)))
                        .toList());
    }

    @Override
    public Consumer<Database> extend(Database db) {
        TimeSeries<Tick> packed = db.series("packed", Tick.class);
        assertThatThrownBy(() -> packed.append(Tick.of(ROWS - 1))).isInstanceOf(ConstraintException.class);
        packed.appendAll(ticks(ROWS + BLOCK).subList(ROWS, ROWS + BLOCK));
        assertThat(packed.truncateBefore(Tick.of(10).time())).isEqualTo(10);
        return reopened -> assertThat(reopened.series("packed", Tick.class).toList())
                .isEqualTo(ticks(ROWS + BLOCK).subList(10, ROWS + BLOCK));
    }

    private static <R> void appendBlockAndTail(TimeSeries<R> series, List<R> rows) {
        series.appendAll(rows.subList(0, BLOCK));
        series.appendAll(rows.subList(BLOCK, ROWS));
    }
}
