package dev.rize.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** However people save one table, it comes in the same, with no flag. */
class FileFormsTest extends CommandTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String CLEAN = """
            id|name|zip|price|sold
            1|Zoë € 5|00501|19.90|2025-03-04
            2|"two
            lines"|10115|1234567.50|2024-12-25
            3|"say ""hi"", Ann; ok"||-0.5|
            """;
    private static final String COMMAS = CLEAN.replace('|', ',');

    static Stream<Arguments> forms() {
        String semicolons = CLEAN.replace('|', ';');
        String german = semicolons.replace('.', ',');
        return Stream.of(
                arguments("clean", COMMAS, UTF_8),
                arguments("byte-order mark", "\uFEFF" + COMMAS, UTF_8),
                arguments("UTF-16LE", "\uFEFF" + COMMAS, UTF_16LE),
                arguments("UTF-16BE", "\uFEFF" + COMMAS, UTF_16BE),
                arguments("UTF-16 without a mark", COMMAS, UTF_16LE),
                arguments("Windows-1252", COMMAS, WINDOWS),
                arguments("semicolons", semicolons, UTF_8),
                arguments("tabs", CLEAN.replace('|', '\t'), UTF_8),
                arguments("bars", CLEAN, UTF_8),
                arguments("announced separator", "sep=;\n" + semicolons, UTF_8),
                arguments("decimal commas", german, UTF_8),
                arguments("points between thousands", german.replace("1234567", "1.234.567"), UTF_8),
                arguments("spaces between thousands", german.replace("1234567", "1\u00A0234\u00A0567"), UTF_8),
                arguments("apostrophes between thousands", semicolons.replace("1234567", "1'234'567"), UTF_8),
                arguments("commas between thousands", COMMAS.replace("1234567.50", "\"1,234,567.50\""), UTF_8),
                arguments("quoted decimal commas", COMMAS.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\""), UTF_8),
                arguments("CRLF", COMMAS.replace("\n", "\r\n"), UTF_8),
                arguments("CR", COMMAS.replace('\n', '\r'), UTF_8),
                arguments("no last line end", COMMAS.strip(), UTF_8),
                arguments("title", "Sales report\n" + COMMAS, UTF_8),
                arguments("title with a comma", "Sales, March 2025\n\n" + COMMAS, UTF_8),
                arguments("title of a spreadsheet", "Sales;;;;\nSaved;04.03.2025;;;\n;;;;\n" + german, UTF_8),
                arguments("empty rows", "\n" + COMMAS.replace("\n3", "\n\n,,,,\n  \n3") + "\n\n,,,,\n", UTF_8),
                arguments("empty columns", COMMAS.replaceAll("(?<!two)\n", ",,\n"), UTF_8),
                arguments("spaces in the header", COMMAS.replace("id,name,zip", " id ,name  ,\u00A0zip"), UTF_8),
                arguments("spaces after separators", CLEAN.replace("|", ", "), UTF_8),
                arguments("repeated header", COMMAS.replace("\n3", "\nid,name,zip,price,sold\n3"), UTF_8),
                arguments(
                        "all quoted",
                        CLEAN.replaceAll("(?m)(?<=^|\\|)([^\"|\n]*)(?=\\||$)(?!\\z)", "\"$1\"")
                                .replace('|', ','),
                        UTF_8),
                dates("04/03/2025", "25/12/2024"),
                dates("3/4/2025", "12/25/2024"),
                dates("3/4/25", "12/25/24"),
                dates("04.03.2025", "25.12.2024"),
                dates("04-03-2025", "25-12-2024"),
                dates("2025/03/04", "2024/12/25"),
                dates("4 Mar 2025", "25 December 2024"),
                dates("04-MAR-25", "25-Dec-24"),
                dates("\"March 4th, 2025\"", "\"Wed, Dec. 25, 2024\""),
                arguments(
                        "German Excel",
                        ("Umsatz;;;;\n"
                                        + german.replace("2025-03-04", "04.03.2025")
                                                .replace("2024-12-25", "25.12.2024"))
                                .replace("\n", "\r\n"),
                        WINDOWS));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void givesTheSameTable(String form, String text, Charset charset) throws IOException {
        importFile("sales", file("sales.txt", text, charset)).expect(Exit.DONE, "Imported 3 rows");

        assertThat(fields("sales"))
                .containsExactly("id: long", "name: string", "zip: string", "price: big decimal", "sold: local date");
        assertThat(rows("sales"))
                .containsExactly(
                        List.of(1L, "Zoë € 5", "00501", new BigDecimal("19.90"), LocalDate.of(2025, 3, 4)),
                        List.of(2L, "two\nlines", "10115", new BigDecimal("1234567.50"), LocalDate.of(2024, 12, 25)),
                        Arrays.asList(3L, "say \"hi\", Ann; ok", null, new BigDecimal("-0.5"), null));
    }

    @Test
    void headingsMatchFieldsInAnyCaseAndSpacing() throws IOException {
        importCsv("items", "unitPrice,name\n1.5,a\n").expect(Exit.DONE);

        importCsv("ITEMS", " NAME ,Unit Price\nb,2.50\n").expect(Exit.DONE, "into the table items");

        assertThat(rows("items"))
                .containsExactly(List.of(new BigDecimal("1.5"), "a"), List.of(new BigDecimal("2.50"), "b"));
    }

    @Test
    void aCarriageReturnInTheLastCellOfALineLosesNoRow() throws IOException {
        importCsv("t", "a\n\"x\ry\"\nz\n").expect(Exit.DONE);

        assertThat(column("t")).containsExactly("x\ry", "z");
    }

    @Test
    void saysWhatItDetected() throws IOException {
        Run run = importFile("t", file("t.csv", "Bericht\nOrt;Preis;Tag\nKöln;1,50;24.12.2024\n", WINDOWS));

        run.expect(
                Exit.DONE,
                "windows-1252, separated by semicolons, header on line 2",
                "big decimal (decimal comma)",
                "local date (day first)");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void anAccentFarIntoTheFileStillDecidesTheEncoding() throws IOException {
        importFile("t", file("t.csv", "name\n" + "plain\n".repeat(20_000) + "Zoë\n", WINDOWS))
                .expect(Exit.DONE);

        assertThat(column("t")).hasSize(20_001).endsWith("Zoë");
    }

    @Test
    void anotherCodePageHasToBeNamed() throws IOException {
        String file = file("t.csv", "city\nМосква\n", Charset.forName("windows-1251"));

        importFile("t", file).expect(Exit.INPUT, "Line 2", "--encoding");
        importFile("t", file, "--encoding", "windows-1251").expect(Exit.DONE);

        assertThat(column("t")).containsExactly("Москва");
    }

    @Test
    void headingsThatATableCannotHaveAreRenamed() throws IOException {
        importCsv("t", ",a,A,$b\n0,1,2,3\n").expect(Exit.DONE);

        assertThat(fields("t")).containsExactly("column1: long", "a: long", "A_2: long", "b: long");
    }

    @Test
    void aFileWithoutAHeaderNeedsNames() throws IOException {
        importCsv("t", "1,Ada\n2,Bob\n").expect(Exit.INPUT, "--columns");
        importCsv("t", "1,Ada\n2,Bob\n", "--columns", "id,name").expect(Exit.DONE);

        assertThat(column("t")).containsExactly(1L, 2L);
    }

    @Test
    void readsStandardInput() {
        input = "a\tb\n\"Big\" Ben\t2\n".getBytes(UTF_8);

        importFile("t", "-").expect(Exit.INPUT, "Line 2, column 1", "--no-quotes");
        importFile("t", "-", "--no-quotes").expect(Exit.DONE);

        assertThat(rows("t")).containsExactly(List.of("\"Big\" Ben", 2L));
    }

    private static Arguments dates(String march, String december) {
        return arguments(march, COMMAS.replace("2025-03-04", march).replace("2024-12-25", december), UTF_8);
    }
}
