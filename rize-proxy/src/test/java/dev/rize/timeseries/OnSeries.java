package dev.rize.timeseries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.annotation.Key;
import dev.rize.places.Places;
import dev.rize.series.TimeSeries;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a database in a real file, and verifies it at the end. */
abstract class OnSeries {
    record Tick(@Key long time, double price) {}

    @TempDir
    Path folder;

    Path file;
    Database db;

    @BeforeEach
    final void open() {
        file = folder.resolve("series.rize");
        db = Places.open(file);
    }

    @AfterEach
    final void verifyAndClose() {
        try {
            assertThat(db.verify().problems()).isEmpty();
        } finally {
            db.close();
        }
    }

    final void reopen() {
        db.close();
        db = Places.open(file);
    }

    final TimeSeries<Tick> ticks() {
        return ticks(db);
    }

    static TimeSeries<Tick> ticks(DataStore store) {
        return store.series("ticks", Tick.class);
    }

    /** One for each time from the first up to the second. */
    static List<Tick> between(long from, long to) {
        return LongStream.range(from, to).mapToObj(OnSeries::tick).toList();
    }

    static Tick tick(long time) {
        return new Tick(time, (double) (time * time % 9973) / 100);
    }
}
