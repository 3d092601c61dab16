package dev.rize.timeseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Rize;
import dev.rize.annotation.Key;
import dev.rize.annotation.StoredAs;
import dev.rize.error.SchemaException;
import dev.rize.places.Places;
import dev.rize.series.TimeSeries;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EvolutionTest extends OnSeries {
    record First(@Key int at, int count, float level, String note) {}

    record Second(
            float extra,
            double level,
            @Key long at,
            @StoredAs("count") BigDecimal amount,
            Integer spare) {}

    record Shorter(@Key int at, int count) {}

    record Narrower(@Key int at, short count) {}

    record Moved(int at, @Key int count) {}

    record Retimed(@Key double at) {}

    @BeforeEach
    void writeABlockAndATail() {
        db.series("rows", First.class).appendAll(firsts(0, 200));
        db.series("rows", First.class).appendAll(firsts(200, 210));
    }

    @Test
    void addedRemovedReorderedRenamedAndWiderComponentsReadOldRowsWithoutWriting() {
        db.close();
        db = Places.open(Rize.builder().readOnly(), file);
        assertThat(db.series("rows", Second.class).toList()).isEqualTo(asSeconds(0, 210));
    }

    @Test
    void rowsOfBothShapesSurviveSealingAndTruncating() {
        List<Second> added = LongStream.range(0, 200)
                .mapToObj(i -> new Second(1.5f, 0.1, (1L << 40) + i, new BigDecimal("1.50"), 7))
                .toList();
        db.series("rows", Second.class).appendAll(added);
        db.series("rows", Second.class).truncateBefore(50);
        reopen();
        assertThat(db.series("rows", Second.class).toList())
                .isEqualTo(Stream.concat(asSeconds(50, 210).stream(), added.stream())
                        .toList());
        assertThat(db.series("rows", Second.class).from(60).limit(1).toList()).isEqualTo(asSeconds(60, 61));
    }

    @Test
    void recordWithFewerComponentsKeepsTheOthersOfTheRowsThatItRewrites() {
        TimeSeries<Shorter> shorter = db.series("rows", Shorter.class);
        shorter.appendAll(
                IntStream.range(210, 400).mapToObj(i -> new Shorter(i, 1)).toList());
        shorter.truncateBefore(50);
        assertThat(db.series("rows", First.class).before(210).toList()).isEqualTo(firsts(50, 210));
        assertThat(db.series("rows", First.class).last()).contains(new First(399, 1, 0, null));
    }

    @Test
    void lossyChangeIsRefusedOnOpening() {
        Map.<Class<? extends Record>, String>of(
                        Narrower.class,
                        "count is stored as int",
                        Moved.class,
                        "its index is at",
                        Retimed.class,
                        "cannot become double")
                .forEach((type, reason) -> assertThatThrownBy(() -> db.series("rows", type))
                        .isInstanceOf(SchemaException.class)
                        .hasMessageContaining(reason));
        assertThat(db.series("rows", First.class).toList()).isEqualTo(firsts(0, 210));
    }

    private static List<First> firsts(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> new First(i, -i, i / 10f, "n" + i))
                .toList();
    }

    private static List<Second> asSeconds(int from, int to) {
        return firsts(from, to).stream()
                .map(old -> new Second(0, old.level(), old.at(), BigDecimal.valueOf(old.count()), null))
                .toList();
    }
}
