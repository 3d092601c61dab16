package dev.rize.timeseries;

import dev.rize.DataStore;
import dev.rize.annotation.Key;
import dev.rize.places.OnDatabase;
import dev.rize.series.TimeSeries;
import java.util.List;
import java.util.stream.LongStream;

/** A series of ticks in a database. */
abstract class OnSeries extends OnDatabase {
    record Tick(@Key long time, double price) {}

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
