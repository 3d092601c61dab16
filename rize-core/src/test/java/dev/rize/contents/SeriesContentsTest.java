package dev.rize.contents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataModel;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.FieldSelection;
import dev.rize.dynamic.StoredTable;
import dev.rize.error.QueryException;
import dev.rize.series.TimeSeries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A series without its record gives what a table with the same rows does. */
class SeriesContentsTest {
    enum Side {
        BUY,
        SELL
    }

    record Trade(
            double price, @Key long at, Side side, @Nullable String note) {}

    private static final Database DB = Rize.inMemory();
    private static final List<Trade> TRADES = new ArrayList<>();

    /** Several blocks, with runs of one index across their edges, a gap in the positions, and a tail. */
    @BeforeAll
    static void fill() {
        var random = new Random(1);
        TimeSeries<Trade> series = DB.series("trades", Trade.class);
        for (int batch : new int[] {9000, 300, 40, 200, 30}) {
            int start = TRADES.size();
            for (int i = start; i < start + batch; i++) {
                TRADES.add(new Trade(
                        i == 5 ? Double.NaN : random.nextInt(500) / 4.0,
                        i / 7,
                        Side.values()[i % 2],
                        i % 3 == 0 ? null : "n" + i));
            }
            series.appendAll(TRADES.subList(start, TRADES.size()));
            series.append(new Trade(0, 1_000_000, Side.BUY, null));
            series.truncateAfter(999_999);
        }
        DB.tables()
                .create(
                        "model",
                        FieldDefinition.of("price", double.class),
                        FieldDefinition.of("at", long.class),
                        FieldDefinition.of("side", String.class),
                        FieldDefinition.of("note", String.class))
                .addAll(DB.contents().series("trades").stream()
                        .map(DataRow::toMap)
                        .toList());
    }

    @AfterAll
    static void close() {
        DB.close();
    }

    @Test
    void rowsAndBucketsAreThoseOfTheRecord() {
        TimeSeries<DataRow> series = DB.contents().series("trades");

        assertThat(series.stream().map(row -> row.as(Trade.class))).containsExactlyElementsOf(TRADES);
        assertThat(series.buckets("price", 100))
                .containsExactlyElementsOf(
                        DB.series("trades", Trade.class).buckets("price", 100).toList());
        assertThat(DB.statistics().bytesOf(DataModel.SERIES, "trades")).isPositive();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "at >= 0|at",
                "at = 1170|at",
                "at > 1169 AND at <= 1340|!at",
                "at < 3|!price",
                "at > 1360|note",
                "at > 9999|at",
                "at IN (1, 1170, 1366)|side",
                "at < 9 OR at > 1330|!note",
                "price > 120 AND side = SELL|price, !at",
                "note IS NULL|!at"
            })
    void itsTableAnswersAsAStoredOneDoes(String filter, String sort) {
        FieldSelection series =
                DB.contents().seriesTable("trades").selectAll().where(filter).orderBy(sort);
        List<String> expected =
                texts(DB.tables().get("model").selectAll().where(filter).orderBy(sort));

        assertThat(texts(series)).isEqualTo(expected);
        assertThat(series.count()).isEqualTo(expected.size());
        assertThat(texts(series.skip(3).limit(5)))
                .isEqualTo(expected.stream().skip(3).limit(5).toList());
        Collections.reverse(expected);
        assertThat(texts(series.backward())).isEqualTo(expected);
    }

    @Test
    void aFilterOnTheIndexDoesNotScanAndNothingCanBeWritten() {
        StoredTable table = DB.contents().seriesTable("trades");

        assertThat(table.where("at BETWEEN 5 AND 6").refuseScans().toList()).hasSize(14);
        assertThat(table.count()).isEqualTo(TRADES.size());
        assertThat(table.fields())
                .filteredOn(FieldDefinition::isKey)
                .extracting(FieldDefinition::name)
                .containsExactly("at");
        assertThatThrownBy(table::deleteAll).isInstanceOf(QueryException.class);
    }

    @Test
    void aCopyOpensWithTheRecord() {
        try (Database other = Rize.inMemory()) {
            other.contents()
                    .seriesLike("trades", DB.contents())
                    .appendAll(DB.contents().series("trades").toList());

            assertThat(other.series("trades", Trade.class).toList()).isEqualTo(TRADES);
        }
    }

    private static List<String> texts(FieldSelection rows) {
        return new ArrayList<>(rows.stream().map(DataRow::toString).toList());
    }
}
