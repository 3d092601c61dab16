package dev.rize.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import dev.rize.dynamic.FieldDefinition;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Uses a table and a series of five million rows, and prints how long each step took to appear. It asserts on no time. */
@Tag("soak")
@ExtendWith(Browser.Shared.class)
class LargeTableTest {
    private static final int ROWS = 5_000_000;
    private static final String FIRST_ID = ".grid tbody tr:first-child td:first-of-type";
    private static final String LAST_CENTS = ".grid tbody tr:last-child td:nth-of-type(3)";

    record Tick(@Key Instant time, double price) {}

    @Test
    void fiveMillionRowsArePagedSortedFilteredAndDownloaded(Browser browser, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("large.rize");
        Rize.builder().file(file).create(LargeTableTest::fill);
        try (Database db = Rize.builder().file(file).readOnly().open();
                Explorer explorer = Explorer.start(db)) {
            step(
                    "overview with sizes",
                    () -> browser.open(explorer, ""),
                    () -> browser.expect(".listing tbody td:nth-child(3)", "5,000,000", "5,000,000"));
            step("first page", () -> browser.click("nav a[href*=sales]"), () -> browser.expect(FIRST_ID, "1"));
            step(
                    "last page",
                    () -> browser.click("[aria-label='Last page']:enabled"),
                    () -> browser.expect(FIRST_ID, "4999951"));
            step("middle page", () -> go(browser, "page=50000"), () -> browser.expect(FIRST_ID, "2499951"));
            step("sort by an index", () -> go(browser, "sort=!shop"), () -> browser.expect(FIRST_ID, "4999001"));
            step("its last page", () -> go(browser, "sort=!shop&page=100000"), () -> browser.expect(FIRST_ID, "951"));
            step(
                    "sort without an index",
                    () -> browser.click("[data-field=cents]"),
                    () -> browser.expect(LAST_CENTS, "49"));
            step(
                    "its last page",
                    () -> browser.click("[aria-label='Last page']"),
                    () -> browser.expect(LAST_CENTS, "4999999"));
            step(
                    "its page 1,000",
                    () -> go(browser, "sort=cents&page=1000"),
                    () -> browser.expect(LAST_CENTS, "49999"));
            step(
                    "its middle page",
                    () -> go(browser, "sort=cents&page=50000"),
                    () -> browser.expect(LAST_CENTS, "2499999"));
            step(
                    "filter by an index, counted",
                    () -> go(browser, "filter=shop=77"),
                    () -> browser.expect("#range", "1–50 of 1,000"));
            step(
                    "filter without an index, counted",
                    () -> go(browser, "filter=cents<70"),
                    () -> browser.expect("#range", "1–50 of 70"));
            step("chart", () -> browser.click("nav a[href*=ticks]"), () -> browser.find(".plot .line"));
            step(
                    "last page of the series",
                    () -> browser.click("[aria-label='Last page']:enabled"),
                    () -> browser.expect(
                            FIRST_ID, Instant.ofEpochSecond(ROWS - 50).toString()));

            var client = new Client(explorer);
            Path csv = download(client, "csv", folder);
            try (Stream<String> lines = Files.lines(csv)) {
                assertThat(lines.count()).isEqualTo(ROWS + 1);
            }
            try (Database copy = Rize.open(download(client, "rize", folder))) {
                assertThat(copy.tables().get("sales").where("shop >= 0").count())
                        .isEqualTo(ROWS);
            }
        }
    }

    /** The cents are a shuffle of the numbers below the count of rows. */
    @SuppressWarnings("StreamToIterable")
    private static void fill(DataStore store) {
        Stream<Map<String, Object>> sales = LongStream.range(0, ROWS)
                .mapToObj(i -> Map.of(
                        "shop",
                        (int) (i / 1000),
                        "cents",
                        i * 2_654_435_761L % ROWS,
                        "note",
                        "Sale number " + i + " of a rather long day"));
        store.tables()
                .create(
                        "sales",
                        FieldDefinition.of("id", long.class).autoGenerated(),
                        FieldDefinition.of("shop", int.class).indexed(),
                        FieldDefinition.of("cents", long.class),
                        FieldDefinition.of("note", String.class))
                .addAll((Iterable<Map<String, Object>>) sales::iterator);
        store.series("ticks", Tick.class)
                .appendAll(IntStream.range(0, ROWS)
                        .mapToObj(i -> new Tick(Instant.ofEpochSecond(i), i % 100_000 / 100.0))::iterator);
    }

    private static void go(Browser browser, String route) {
        browser.driver.executeScript("location.hash = arguments[0]", "item=table:sales&" + route);
    }

    private static Path download(Client client, String format, Path folder) throws IOException {
        long start = System.nanoTime();
        Path file = folder.resolve("download." + format);
        try (InputStream content =
                client.open("download/" + format, "item", "sales").getInputStream()) {
            report("download of " + (Files.copy(content, file) >> 20) + " MiB as " + format, start);
        }
        return file;
    }

    private static void step(String name, Runnable action, Runnable outcome) {
        long start = System.nanoTime();
        action.run();
        outcome.run();
        report(name, start);
    }

    private static void report(String name, long start) {
        System.out.printf("%6d ms  %s%n", (System.nanoTime() - start) / 1_000_000, name);
    }
}
