package dev.rize.timeseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.TransactionGroup;
import dev.rize.annotation.Key;
import dev.rize.error.ConstraintException;
import dev.rize.error.CorruptionException;
import dev.rize.error.SchemaException;
import dev.rize.series.BlockCodec;
import dev.rize.series.SeriesOptions;
import dev.rize.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent")
class AppendTest extends OnSeries {
    record Loose(@Key Double at, byte[] bytes) {}

    @Test
    void seriesThatWasNeverWrittenIsEmptyAndUnlisted() {
        ticks().appendAll(List.of());
        assertThat(ticks().count()).isZero();
        assertThat(ticks().first()).isEmpty();
        assertThat(ticks().last()).isEmpty();
        assertThat(ticks().truncateBefore(5)).isZero();
        assertThat(db.seriesNames()).isEmpty();
        assertThat(db.dropSeries("ticks")).isFalse();
    }

    @Test
    void rowsAtOneInstantAreAllKeptInTheirOrder() {
        List<Tick> same =
                IntStream.range(0, 20_000).mapToObj(i -> new Tick(7, i)).toList();
        ticks().appendAll(same);
        ticks().append(new Tick(7, -1));
        assertThat(ticks().from(7).through(7).toList())
                .hasSize(20_001)
                .startsWith(same.get(0), same.get(1))
                .endsWith(same.get(19_999), new Tick(7, -1));
        assertThat(ticks().after(7).toList()).isEmpty();
        assertThat(ticks().before(7).toList()).isEmpty();
    }

    @Test
    void uniqueSeriesRefusesARepeatedIndexForEveryLaterUser() {
        db.series("ticks", Tick.class, SeriesOptions.defaults().unique()).append(tick(1));
        reopen();
        assertThatThrownBy(() -> ticks().append(tick(1)))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("unique");
        assertThat(ticks().count()).isOne();
    }

    @Test
    void seriesCannotBecomeUnique() {
        ticks().append(tick(1));
        assertThatThrownBy(() ->
                        db.series("ticks", Tick.class, SeriesOptions.defaults().unique()))
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining("without unique()");
    }

    @Test
    void earlierRowIsRefusedWithItsPositionAndNothingOfItsBatchIsStored() {
        ticks().appendAll(between(0, 5));
        List<Tick> batch = new ArrayList<>(between(5, 20_005));
        batch.add(tick(17));
        assertThatThrownBy(() -> ticks().appendAll(batch))
                .isInstanceOfSatisfying(
                        ConstraintException.class,
                        refusal -> assertThat(refusal.position()).hasValue(20_000))
                .hasMessageContainingAll("ticks", "position 20000 ", "index 17,", "last index, 20004.");
        assertThatThrownBy(() -> ticks().append(tick(3))).hasMessageContainingAll("position 0 ", "last index, 4.");
        assertThat(ticks().toList()).isEqualTo(between(0, 5));
        assertThat(ticks().count()).isEqualTo(5);
    }

    @Test
    void iteratorThatThrowsStoresNothing() {
        Stream<Tick> failing = LongStream.range(0, 20_000).mapToObj(time -> tick(time + 0 / (19_999 - time)));
        Iterator<Tick> rows = failing.iterator();
        assertThatThrownBy(() -> ticks().appendAll(() -> rows)).isInstanceOf(ArithmeticException.class);
        assertThat(ticks().toList()).isEmpty();
        assertThat(db.seriesNames()).isEmpty();
    }

    @Test
    void indexMustBeThereAndFinite() {
        for (Double index : Arrays.asList(null, Double.NaN, Double.POSITIVE_INFINITY)) {
            assertThatThrownBy(() -> db.series("loose", Loose.class).append(new Loose(index, null)))
                    .isInstanceOf(ConstraintException.class)
                    .hasMessageContaining("finite index");
        }
    }

    @Test
    void arraysAreCopiedInAndOut() {
        byte[] reused = new byte[1];
        TimeSeries<Loose> series = db.series("loose", Loose.class);
        series.appendAll(() -> IntStream.range(0, 200)
                .mapToObj(i -> {
                    reused[0] = (byte) (i % 2);
                    return new Loose((double) i, reused);
                })
                .iterator());
        assertThat(series.stream().mapToInt(row -> row.bytes()[0]++).sum()).isEqualTo(100);
    }

    @Test
    void singleRowsWaitInTheTailUntilItIsSealedAndNoBlockIsWrittenTwice() {
        var codec = new Mirror();
        try (TransactionGroup group = db.createExclusiveGroup()) {
            TimeSeries<Tick> ticks =
                    group.series("ticks", Tick.class, SeriesOptions.defaults().codec(codec));
            between(0, 1023).forEach(ticks::append);
            assertThat(codec.encoded).isZero();
            between(1023, 2047).forEach(ticks::append);
            assertThat(codec.encoded).isOne();
            assertThat(ticks.toList()).isEqualTo(between(0, 2047));
            group.commit();
        }
    }

    @Test
    void packedRawAndOwnBlocksLieInOneSeries() {
        ticks().appendAll(between(0, 5000));
        long packed = db.statistics().liveBytes();
        db.series("ticks", Tick.class, SeriesOptions.defaults().raw()).appendAll(between(5000, 10_000));
        assertThat(ticks().toList()).isEqualTo(between(0, 10_000));
        assertThat(db.statistics().liveBytes() - packed).isGreaterThan(5000 * 16);
        SeriesOptions own = SeriesOptions.defaults().codec(new Mirror());
        db.series("ticks", Tick.class, own).appendAll(between(10_000, 11_000));
        reopen();
        assertThat(db.series("ticks", Tick.class, own).toList()).isEqualTo(between(0, 11_000));
        assertThatThrownBy(() -> ticks().last())
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining("codec mirror");
    }

    @Test
    void codecThatLosesBytesStoresNothingAndOneThatChangedReadsAsCorruption() {
        var codec = new Mirror();
        TimeSeries<Tick> ticks =
                db.series("ticks", Tick.class, SeriesOptions.defaults().codec(codec));
        ticks.appendAll(between(0, 200));
        codec.broken = true;
        assertThatThrownBy(() -> ticks.appendAll(between(200, 400)))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("mirror");
        assertThat(ticks.count()).isEqualTo(200);
        assertThatThrownBy(ticks::toList)
                .isInstanceOf(CorruptionException.class)
                .hasMessageContainingAll("ticks", "mirror");
        assertThat(db.statistics().oldestSnapshot()).isEmpty();
    }

    @Test
    void droppedSeriesGivesUpItsNameItsDefinitionAndItsSpace() {
        ticks().appendAll(between(0, 100_000));
        db.series("other", Tick.class).append(tick(1));
        assertThat(db.seriesNames()).containsExactly("other", "ticks");
        assertThat(db.tables().names()).isEmpty();
        long full = db.statistics().liveBytes();
        assertThat(db.dropSeries("ticks")).isTrue();
        assertThat(db.seriesNames()).containsExactly("other");
        assertThat(db.statistics().liveBytes()).isLessThan(full / 4);
        db.series("ticks", Loose.class).append(new Loose(-1.0, null));
        assertThat(db.series("ticks", Loose.class).count()).isOne();
    }

    /** Flips every bit. */
    private static final class Mirror implements BlockCodec {
        int encoded;
        boolean broken;

        @Override
        public String name() {
            return "mirror";
        }

        @Override
        public byte[] encode(byte[] raw) {
            encoded++;
            return flip(raw);
        }

        @Override
        public byte[] decode(byte[] bytes, int rawLength) {
            return broken ? bytes : flip(bytes);
        }

        private static byte[] flip(byte[] bytes) {
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) ~bytes[i];
            }
            return bytes;
        }
    }
}
