package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.rize.cli.read.JsonObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Public data sets go in with no flag, and come out the same. */
@EnabledIfEnvironmentVariable(named = "RIZE_DATA", matches = ".+")
class RealDataTest extends CommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"chinook", "northwind"})
    void tablesComeOutAsTheyWentIn(String set) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(Path.of(System.getenv("RIZE_DATA"), set))) {
            files = all.filter(file -> file.toString().endsWith(".csv")).toList();
        }
        assertThat(files).hasSizeGreaterThan(10);
        for (Path source : files) {
            String name = source.getFileName().toString();
            ok("import", db, name, source.toString());
            ok("export", db, name, path("plain-" + name), "--no-formula-guard");
            ok("export", db, name, path(name));
            ok("import", db, "again-" + name, path(name));

            // A date with a time is written in ISO form.
            assertThat(cells(Files.readString(folder.resolve("plain-" + name))))
                    .as(name)
                    .isEqualTo(
                            cells(Files.readString(source).replaceAll("(\\d{4}-\\d\\d-\\d\\d) 00:00:00", "$1T00:00")));
            assertThat(rows("again-" + name)).as(name).isEqualTo(rows(name));
        }
        assertThat(set.equals("chinook") ? fields("Invoice.csv") : fields("Territories.csv"))
                .containsAll(
                        set.equals("chinook")
                                ? List.of(
                                        "InvoiceId: long",
                                        "InvoiceDate: local date time",
                                        "BillingPostalCode: string",
                                        "Total: big decimal")
                                : List.of("TerritoryID: string", "RegionID: long"));
        ok("verify", db);
    }

    @ParameterizedTest
    @ValueSource(strings = {"browser_compat", "earthquakes", "market_hours"})
    void documentsComeOutAsTheyWentIn(String name) throws IOException {
        Path source = Path.of(System.getenv("RIZE_DATA"), "documents", name + ".jsonl");

        ok("import", db, name, source.toString());
        ok("export", db, name, path("out.jsonl"));

        assertThat(documents(folder.resolve("out.jsonl")))
                .hasSizeGreaterThan(500)
                .isEqualTo(documents(source));
    }

    private static List<List<String>> cells(String csv) {
        return CsvReader.builder().ofCsvRecord(csv).stream()
                .map(CsvRecord::getFields)
                .toList();
    }

    private static Map<Object, Object> documents(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> (Map<?, ?>) JsonObjects.parse(line))
                .collect(Collectors.toMap(document -> document.get("id"), document -> document));
    }
}
