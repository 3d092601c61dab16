package dev.rize.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import dev.rize.annotation.OnDelete;
import dev.rize.dynamic.FieldDefinition;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Shows real data sets, and leaves screenshots in {@code target/screenshots}. */
@EnabledIfEnvironmentVariable(named = "RIZE_DATA", matches = ".+")
@ExtendWith(Browser.Shared.class)
class RealDataTest {
    private static final List<String> PARENTS_FIRST = List.of(
            "Artist",
            "Album",
            "Genre",
            "MediaType",
            "Track",
            "Employee",
            "Customer",
            "Invoice",
            "InvoiceLine",
            "Playlist",
            "PlaylistTrack");

    record Temperature(@Key LocalDateTime time, double degrees) {}

    private final Path data = Path.of(System.getenv("RIZE_DATA"));

    @Test
    void chinookIsDrawnAndWalked(Browser browser, @TempDir Path folder) throws IOException {
        try (Database db = Rize.open(folder.resolve("chinook.rize"));
                Explorer explorer = Explorer.start(db)) {
            for (String table : PARENTS_FIRST) {
                load(db, table);
            }
            db.compact();
            browser.open(explorer, "");
            browser.expect("nav a[href$=Track]:not([href*=Playlist]) small", "3,503");
            assertThat(browser.texts(".diagram .box")).hasSize(11);
            assertThat(browser.texts(".diagram .edge")).hasSize(11);
            browser.screenshot("overview");

            browser.open(
                    explorer,
                    "#item=table:Track&filter=Genre.Name = Jazz AND Milliseconds > 300000&sort=!Milliseconds");
            browser.expect("#summary", "44 rows found");
            browser.click(".grid tbody tr:nth-child(3) th");
            browser.expect(".panel .chip small:empty");
            browser.screenshot("track");
            browser.click(".panel .reference");
            browser.expect("h1", "Album");
            browser.expect("#summary", "1 row found");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @Test
    void documentsAndSeriesAreShownInTheDark(Browser browser) throws IOException {
        try (Database db = Rize.inMemory();
                Explorer explorer = Explorer.start(db)) {
            db.documents()
                    .storeAll(
                            "earthquakes",
                            Files.readAllLines(data.resolve("documents/earthquakes.jsonl"))
                                    .subList(0, 200));
            db.series("machine", Temperature.class)
                    .appendAll(read("series/machine_temperature.csv").stream()
                            .map(row -> new Temperature(
                                    LocalDateTime.parse(row.getField(0).replace(' ', 'T')),
                                    Double.parseDouble(row.getField(1))))
                            .sorted(Comparator.comparing(Temperature::time))
                            .toList());
            browser.open(explorer, "#item=series:machine");
            browser.click("[aria-label='Light or dark']");
            browser.expect("#summary", "22,695 rows");
            assertThat(browser.find("body").getCssValue("background-color")).isEqualTo("rgba(24, 30, 29, 1)");
            browser.screenshot("series");

            browser.click("nav a[href*=earthquakes]");
            browser.expect("#range", "1–50 of 200");
            browser.screenshot("documents");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    private void load(Database db, String table) throws IOException {
        List<NamedCsvRecord> rows = read("chinook/" + table + ".csv");
        List<Map<String, String>> values =
                rows.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        values.forEach(row -> row.values().removeIf(String::isEmpty));
        db.tables()
                .create(
                        table,
                        rows.get(0).getHeader().stream()
                                .map(name -> field(table, name))
                                .toList())
                .addAll(values);
    }

    private static FieldDefinition field(String table, String name) {
        if (name.equals(table + "Id")) {
            return FieldDefinition.of(name, int.class).key();
        } else if (name.endsWith("Id") || name.equals("ReportsTo")) {
            String target = name.substring(0, name.length() - 2);
            FieldDefinition reference = FieldDefinition.of(name, Integer.class)
                    .references(PARENTS_FIRST.contains(target) ? target : "Employee", OnDelete.RESTRICT);
            return table.equals("PlaylistTrack") ? reference.key() : reference;
        }
        return FieldDefinition.of(
                name,
                switch (name) {
                    case "UnitPrice", "Total" -> BigDecimal.class;
                    case "Milliseconds", "Bytes", "Quantity" -> Integer.class;
                    default -> name.endsWith("Date") ? LocalDateTime.class : String.class;
                });
    }

    private List<NamedCsvRecord> read(String file) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(data.resolve(file))) {
            return csv.stream().toList();
        }
    }
}
