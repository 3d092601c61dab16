package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import dev.rize.error.ConstraintException;
import dev.rize.series.Bucket;
import dev.rize.series.SeriesOptions;
import dev.rize.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SeriesTest {
    // example begins
    record Tick(@Key Instant time, double bid, double ask) {}
    // example ends

    private final Database db = Rize.inMemory();
    private final Instant noon = Instant.parse("2025-06-02T12:00:00Z");
    private final List<Tick> feed = IntStream.range(-60, 7200)
            .mapToObj(second -> new Tick(noon.plusSeconds(second), 1.25, 1.5))
            .toList();

    @AfterEach
    void close() {
        db.close();
    }

    @Test
    void appendsReadsAndTruncates() {
        // example begins
        TimeSeries<Tick> ticks = db.series("ticks", Tick.class);
        ticks.appendAll(feed);

        List<Tick> minute = ticks.from(noon).before(noon.plusSeconds(60)).toList();
        List<Tick> lastTenByNoon = ticks.through(noon).backward().limit(10).toList();
        List<Bucket> hours = ticks.buckets("bid", Duration.ofHours(1)).toList();
        long removed = ticks.truncateBefore(noon);
        // example ends
        assertThat(minute).isEqualTo(feed.subList(60, 120));
        assertThat(lastTenByNoon).hasSize(10).startsWith(feed.get(60), feed.get(59));
        assertThat(hours).extracting(Bucket::count).containsExactly(60L, 3600L, 3600L);
        assertThat(removed).isEqualTo(60);
    }

    @Test
    void uniqueSeriesRefusesARepeat() {
        // example begins
        SeriesOptions options = SeriesOptions.defaults().unique().raw();
        TimeSeries<Tick> ticks = db.series("ticks", Tick.class, options);
        // example ends
        ticks.append(feed.get(0));
        assertThatThrownBy(() -> ticks.append(feed.get(0))).isInstanceOf(ConstraintException.class);
    }
}
