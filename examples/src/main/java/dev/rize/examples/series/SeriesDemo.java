package dev.rize.examples.series;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import dev.rize.series.TimeSeries;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.stream.IntStream;

/** Appends two days of readings after the last stored one, keeps a week, and prints each day's range. */
public final class SeriesDemo {
    private static final LocalDateTime START = LocalDateTime.parse("2025-06-01T00:00");
    private static final int MINUTES = 2 * 24 * 60;

    record Reading(@Key LocalDateTime time, double celsius) {}

    private SeriesDemo() {}

    /** Takes the path of the database, which is {@code weather.rize} by default. */
    public static void main(String[] arguments) {
        run(Path.of(arguments.length > 0 ? arguments[0] : "weather.rize"), System.out);
    }

    static void run(Path file, PrintStream out) {
        try (Database db = Rize.open(file)) {
            TimeSeries<Reading> readings = db.series("readings", Reading.class);
            LocalDateTime next =
                    readings.last().map(last -> last.time().plusMinutes(1)).orElse(START);
            readings.appendAll(IntStream.range(0, MINUTES)
                    .mapToObj(minute -> measure(next.plusMinutes(minute)))
                    .toList());
            readings.truncateBefore(next.plusMinutes(MINUTES).minusWeeks(1));

            out.println(readings.count() + " readings");
            readings.buckets("celsius", Duration.ofDays(1))
                    .forEach(day -> out.println(day.start() + ": " + day.min() + " to " + day.max()));
        }
    }

    private static Reading measure(LocalDateTime time) {
        return new Reading(time, 20 + time.getDayOfMonth() - Math.abs(time.getHour() - 14) / 2.0);
    }
}
