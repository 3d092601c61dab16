package dev.rize.timeseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataModel;
import dev.rize.annotation.Key;
import dev.rize.error.ConstraintException;
import dev.rize.io.DiskMedium;
import dev.rize.places.Places;
import dev.rize.spi.Cursor;
import dev.rize.storage.Engine;
import dev.rize.storage.EngineOptions;
import dev.rize.table.schema.Table;
import dev.rize.table.store.Tables;
import dev.rize.table.store.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Four published series come back exactly, in no more bytes than {@code xz -9} makes of their text. */
@EnabledIfEnvironmentVariable(named = "RIZE_DATA", matches = ".+")
@Tag(Places.MANY_REQUESTS)
class RealSeriesTest extends OnSeries {
    record Quote(@Key Instant time, double bid, double ask) {}

    record Weather(
            @Key OffsetDateTime time,
            double temperature,
            double dewPoint,
            int humidity,
            int pressure,
            int direction,
            double speed) {}

    record Reading(@Key LocalDateTime time, double value) {}

    record Usage(@Key long seconds, double cpu, double memory, double assigned, double cycles) {}

    @Test
    void exchangeRates() throws IOException {
        assertFits(
                3.02,
                Quote.class,
                read(
                        "eurusd_ticks",
                        cells -> new Quote(
                                Instant.ofEpochMilli(Long.parseLong(cells[0])),
                                Double.parseDouble(cells[1]),
                                Double.parseDouble(cells[2]))));
    }

    @Test
    void weather() throws IOException {
        assertFits(
                6.16,
                Weather.class,
                read(
                        "greensboro_weather",
                        cells -> new Weather(
                                OffsetDateTime.parse(cells[0]),
                                Double.parseDouble(cells[1]),
                                Double.parseDouble(cells[2]),
                                Integer.parseInt(cells[3]),
                                Integer.parseInt(cells[4]),
                                Integer.parseInt(cells[5]),
                                Double.parseDouble(cells[6]))));
    }

    @Test
    void machineTemperatureIsRefusedWhereItStepsBackAndGoesInSorted() throws IOException {
        List<Reading> rows = read(
                "machine_temperature",
                cells -> new Reading(LocalDateTime.parse(cells[0].replace(' ', 'T')), Double.parseDouble(cells[1])));
        int back = IntStream.range(1, rows.size())
                .filter(i -> rows.get(i).time().isBefore(rows.get(i - 1).time()))
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(() -> db.series("real", Reading.class).appendAll(rows))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContainingAll(
                        "position " + back + " ", rows.get(back - 1).time().toString());
        assertFits(
                6.14,
                Reading.class,
                rows.stream().sorted(Comparator.comparing(Reading::time)).toList());
    }

    @Test
    void clusterUsage() throws IOException {
        assertFits(
                30.92,
                Usage.class,
                read(
                        "cluster_usage",
                        cells -> new Usage(
                                Long.parseLong(cells[0]),
                                Double.parseDouble(cells[1]),
                                Double.parseDouble(cells[2]),
                                Double.parseDouble(cells[3]),
                                Double.parseDouble(cells[4]))));
    }

    private <R extends Record> void assertFits(double bytesPerRow, Class<R> type, List<R> rows) {
        db.series("real", type).appendAll(rows);
        reopen();
        assertThat(db.series("real", type).toList()).isEqualTo(rows);
        if (Places.isOnServer()) {
            return;
        }
        double inPages = (double) db.statistics().bytesOf(DataModel.SERIES) / rows.size();
        db.close();
        double stored = (double) keysAndValues() / rows.size();
        db = Places.open(file);
        System.out.printf(
                Locale.ROOT, "%s: %.2f bytes a row, %.2f in whole pages%n", type.getSimpleName(), stored, inPages);
        assertThat(stored).isBetween(1.0, bytesPerRow);
    }

    /** Of every entry of every table. */
    private long keysAndValues() {
        long bytes = 0;
        try (Engine engine = Engine.open(DiskMedium.open(file), "series", EngineOptions.defaults(), null);
                View view = new Tables(engine).read()) {
            for (Table table : view.catalog().tables()) {
                for (Cursor entry = view.spaces().scan(table.space(), new byte[0], null); entry.next(); ) {
                    bytes += entry.key().length + entry.valueLength();
                }
            }
        }
        return bytes;
    }

    private static <R> List<R> read(String name, Function<String[], R> row) throws IOException {
        try (Stream<String> lines = Files.lines(Path.of(System.getenv("RIZE_DATA"), "series", name + ".csv"))) {
            return lines.skip(1).map(line -> row.apply(line.split(",", -1))).toList();
        }
    }
}
