package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InferenceTest extends CommandTest {
    static Stream<Arguments> columns() {
        return Stream.of(
                arguments("9007199254740993|-9223372036854775808", List.of(9007199254740993L, Long.MIN_VALUE)),
                arguments("1|9223372036854775808", List.of(BigInteger.ONE, new BigInteger("9223372036854775808"))),
                arguments("14|19.90|.5", List.of(new BigDecimal("14"), new BigDecimal("19.90"), new BigDecimal("0.5"))),
                arguments("1,234|5,5", List.of(new BigDecimal("1.234"), new BigDecimal("5.5"))),
                arguments("1,234|1,234,567|12,34,567", List.of(1234L, 1234567L, 1234567L)),
                arguments("1.5e-3|2E+2", List.of(new BigDecimal("0.0015"), new BigDecimal("2E+2"))),
                arguments("0.1|NaN|-0.0|-Infinity", List.of(0.1, Double.NaN, -0.0, Double.NEGATIVE_INFINITY)),
                arguments("19.90|NaN", List.of("19.90", "NaN")),
                arguments("19.90|-0.0", List.of(new BigDecimal("19.90"), new BigDecimal("0.0"))),
                arguments(
                        "(1,234.50)|0.75-|1",
                        List.of(new BigDecimal("-1234.50"), new BigDecimal("-0.75"), new BigDecimal("1"))),
                arguments("TRUE|false", List.of(true, false)),
                arguments("09:30|1:05:09 PM", List.of(LocalTime.of(9, 30), LocalTime.of(13, 5, 9))),
                arguments(
                        "2025-03-04|2025-03-04 12:00:01.5|3/14/2025 12:15 AM",
                        Stream.of("2025-03-04T00:00", "2025-03-04T12:00:01.5", "2025-03-14T00:15")
                                .map(LocalDateTime::parse)
                                .toList()),
                arguments("2025-03-04T10:00Z", List.of(Instant.parse("2025-03-04T10:00:00Z"))),
                arguments(
                        "2025-03-04T10:00Z|2025-03-04 10:00:00 -0530",
                        List.of(
                                OffsetDateTime.parse("2025-03-04T10:00Z"),
                                OffsetDateTime.parse("2025-03-04T10:00-05:30"))),
                arguments("00000000-0000-0001-0000-00000000000a", List.of(new UUID(1, 10))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("columns")
    void aColumnGetsTheTypeThatHoldsAllOfIt(String cells, List<Object> values) throws IOException {
        importCsv("t", table(cells)).expect(Exit.DONE);

        assertThat(column("t")).isEqualTo(values);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10115|00501",
                "+4712345678",
                "12E3|4E5",
                "1.2.10",
                "192.168.0.1",
                "1.5|2,5",
                "3:45",
                "(1)|2",
                "1-|2",
                "()|(|)",
                "555-12-3456",
                "5|five",
                "2025-02-30",
                "25/12/2024|12/25/2024",
                "2025-03-04T10:00|2025-03-04T10:00Z",
                "NaN",
                "1,2,3",
                "-|+|.",
                "May|March",
                "1e+99999"
            })
    void whatWouldLoseSomethingStaysText(String cells) throws IOException {
        importCsv("t", table(cells)).expect(Exit.DONE);

        assertThat(column("t")).isEqualTo(List.of(cells.split("\\|", -1)));
    }

    @Test
    void theLastRowOfALongFileCounts() throws IOException {
        importCsv("t", "zip,price,day\n" + "10115,7,03/04/2025\n".repeat(5000) + "00501,0.50,03/14/2025\n")
                .expect(Exit.DONE, "because of \"00501\" on line 5002");

        assertThat(rows("t"))
                .hasSize(5001)
                .startsWith(List.of("10115", new BigDecimal("7"), LocalDate.of(2025, 3, 4)))
                .endsWith(List.of("00501", new BigDecimal("0.50"), LocalDate.of(2025, 3, 14)));
    }

    @Test
    void theCellThatMakesTextOfAColumnIsNamed() throws IOException {
        Run run = importCsv("t", "weight,price,name\nkg,19.90,Ada\n5,NaN,Bob\n");

        run.expect(Exit.DONE, "because of \"kg\" on line 2", "because of \"NaN\" on line 3");
        assertThat(run.err()).doesNotContain("Ada");
    }

    @Test
    void aGuessThatEveryCellFitsIsStillCheckedAgainstTheWholeFile() throws IOException {
        importCsv("t", "zip\n" + "10115\n".repeat(5000) + "00501\n").expect(Exit.DONE);

        assertThat(column("t")).hasSize(5001).containsOnly("10115", "00501");
    }

    @Test
    void anAmbiguousDateNamesItsFlag() throws IOException {
        String csv = "id,day\n1,01/01/2025\n2,03/04/2025\n";

        importCsv("t", csv).expect(Exit.INPUT, "Line 3, column 2 (day)", "03/04/2025", "--date-order");
        assertThat(filesInFolder()).containsExactly("input.csv");

        importCsv("t", csv, "--date-order", "dmy").expect(Exit.DONE);
        importCsv("t", csv).expect(Exit.INPUT, "--date-order");
        importCsv("t", csv, "--date-order", "MDY").expect(Exit.DONE);
        assertThat(rows("t")).contains(List.of(2L, LocalDate.of(2025, 4, 3)), List.of(2L, LocalDate.of(2025, 3, 4)));
    }

    @Test
    void anAmbiguousNumberNamesItsFlag() throws IOException {
        String csv = "amount,id\n\"1,234\",1\n";

        importCsv("t", csv).expect(Exit.INPUT, "Line 2, column 1 (amount)", "1,234", "--decimal");
        importCsv("t", "amount;id\n1.234;1\n").expect(Exit.INPUT, "--decimal");
        importCsv("point", csv, "--decimal", "point").expect(Exit.DONE);
        importCsv("comma", csv, "--decimal", "comma").expect(Exit.DONE);

        assertThat(column("point")).containsExactly(1234L);
        assertThat(column("comma")).containsExactly(new BigDecimal("1.234"));
    }

    @Test
    void otherColumnsSettleADoubt() throws IOException {
        importCsv("t", "a;b;c;d\n1.234;0,5;03/04/2025;13/04/2025\n").expect(Exit.DONE);

        assertThat(rows("t").get(0)).startsWith(1234L, new BigDecimal("0.5"), LocalDate.of(2025, 4, 3));
    }

    @Test
    void aFlagThatTheFileContradictsIsAnError() throws IOException {
        importCsv("t", "day\n03/25/2025\n", "--date-order", "dmy").expect(Exit.INPUT, "Line 2, column 1", "day first");
    }

    @Test
    void quotesMarkTextWhereOtherCellsLackThem() throws IOException {
        importCsv("t", "a,b,c,d\n\"1\",1,\"\",\n").expect(Exit.DONE);

        assertThat(rows("t")).containsExactly(Arrays.asList("1", 1L, "", null));
    }

    @Test
    void typesKeysAndNullWordsCanBeGiven() throws IOException {
        importCsv(
                        "t",
                        "Id,zip,n,born\n1,10115,NA,1/31/45\n2,20095,5,\n",
                        "--type",
                        "ZIP=text",
                        "--type",
                        "id=int",
                        "--primary-key",
                        "id",
                        "--null",
                        "NA",
                        "--first-year",
                        "1930")
                .expect(Exit.DONE);

        assertThat(fields("t")).containsExactly("Id: int, key", "zip: string", "n: long", "born: local date");
        assertThat(rows("t").get(0)).containsExactly(1, "10115", null, LocalDate.of(1945, 1, 31));
    }

    private static String table(String cells) {
        return "value;other\n" + cells.replace("|", ";x\n") + ";x\n";
    }

    @Test
    void aTypeIsNamedAsTheSchemaShowsIt() throws IOException {
        Map<String, String> cells = Map.ofEntries(
                Map.entry("big decimal", "1"),
                Map.entry("big integer", "1"),
                Map.entry("char", "x"),
                Map.entry("local date", "2025-03-04"),
                Map.entry("offset time", "10:00+01:00"),
                Map.entry("offset date time", "2025-03-04T10:00Z"),
                Map.entry("zoned date time", "2025-03-04T10:00+01:00[Europe/Oslo]"),
                Map.entry("duration", "PT1H"),
                Map.entry("period", "P1D"),
                Map.entry("year", "2025"),
                Map.entry("year month", "2025-03"),
                Map.entry("month day", "--03-04"),
                Map.entry("zone id", "Europe/Oslo"),
                Map.entry("zone offset", "+01:00"),
                Map.entry("bytes", "AQI="));
        for (Map.Entry<String, String> cell : cells.entrySet()) {
            String type = cell.getKey();
            importCsv(type, "value\n" + cell.getValue() + "\n", "--type", "value=" + type)
                    .expect(Exit.DONE);
            assertThat(fields(type)).containsExactly("value: " + type);
            assertThat(ok("query", db, type, "--format", "jsonl")).contains(cell.getValue());
        }
    }
}
