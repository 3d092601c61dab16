package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.dynamic.FieldDefinition;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Importing an export gives the same rows. */
@SuppressWarnings({"JavaUtilDate", "ArrayRecordComponent"})
class RoundTripTest extends CommandTest {
    private static final List<String> TEXTS = Arrays.asList(
            "=1+1",
            "'=x",
            "''@",
            "'plain",
            "-5",
            "+",
            "\tx",
            "\r",
            "a\r\nb\nc\rd",
            "",
            " ",
            null,
            "00501",
            "1,234",
            "03/04/2025",
            "true",
            "\"",
            "NULL",
            "\0\u001b[2J",
            "😀",
            "a;b\tc");

    record Place(String name, byte[] tag, double height) {}

    @Test
    void textOfAnySortComesBackInANewTable() {
        create(
                "from",
                List.of(FieldDefinition.of("=text", String.class), FieldDefinition.of("n", Long.class)),
                TEXTS.stream()
                        .map(text -> new Object[] {text, text == null ? null : -1L})
                        .toList());

        assertComesBack("from", "csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2025-03-04", "a\r\nb", " "})
    void aTableOfOnlyTextStaysText(String text) {
        create(
                "from",
                List.of(FieldDefinition.of("code", String.class)),
                List.of(new Object[] {null}, new Object[] {text}, new Object[] {null}));

        assertComesBack("from", "csv");
    }

    @Test
    void randomTablesOfAwkwardTextComeBack() {
        List<String> pieces =
                List.of(",", ";", "\t", "|", "\"", "\r", "\n", " ", "'", "=", "1", ".", "#", "a", "é", "sep=");
        var random = new Random(9);
        for (int round = 0; round < 40; round++) {
            db = path(round + ".rize");
            int width = 1 + random.nextInt(3);
            boolean withNumber = random.nextBoolean();
            List<FieldDefinition> fields = IntStream.range(0, width)
                    .mapToObj(i -> FieldDefinition.of("f" + i, i == 1 && withNumber ? Long.class : String.class))
                    .toList();
            Function<FieldDefinition, Object> value = field -> random.nextInt(5) == 0
                    ? null
                    : field.javaType() == Long.class
                            ? (Object) random.nextLong()
                            : random.ints(random.nextInt(4), 0, pieces.size())
                                    .mapToObj(pieces::get)
                                    .collect(Collectors.joining());
            create(
                    "from",
                    fields,
                    Stream.generate(() -> fields.stream().map(value).toArray())
                            .limit(1 + random.nextInt(8))
                            .toList());

            assertComesBack("from", "csv");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip-code", "2nd (%)", "größe/m²", "a,b", "2024-01"})
    void textComesBackUnderAnyHeadings(String heading) {
        create(
                "from",
                List.of(FieldDefinition.of(heading, String.class), FieldDefinition.of("e-mail", String.class)),
                List.of(new Object[] {"10001", ""}, new Object[2], new Object[] {"", null}, new Object[] {"20002", "a"
                }));

        assertComesBack("from", "csv");
    }

    @Test
    void halfOfASurrogatePairFailsCsvWhereverItGoes() {
        create("t", List.of(FieldDefinition.of("a", String.class)), List.<Object[]>of(new Object[] {"x\uD800"}));

        rize("export", db, "t", path("t.csv")).expect(Exit.USAGE, "surrogate");
        rize("export", db, "t", "-").expect(Exit.USAGE, "surrogate");
        rize("query", db, "t", "--format", "csv").expect(Exit.USAGE, "surrogate");
        assertThat(ok("export", db, "t", "-", "--format", "jsonl")).contains("x\\ud800");
    }

    @Test
    void textStaysTextBesideAColumnOfNulls() {
        create(
                "from",
                List.of(FieldDefinition.of("zip", String.class), FieldDefinition.of("n", Long.class)),
                List.<Object[]>of(new Object[] {"10115", null}));

        assertComesBack("from", "csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "jsonl"})
    void everyTypeComesBackInATableThatHasIt(String format) {
        List<Object> singles = List.of(
                true,
                (byte) -1,
                (short) 2,
                3,
                Long.MIN_VALUE,
                0.1f,
                -0.0,
                1e-300,
                Double.NaN,
                BigInteger.TEN.pow(30),
                new BigDecimal("1.230"),
                new BigDecimal("1E+3"),
                '=',
                ' ',
                "",
                new UUID(1, 2),
                new byte[] {-5, 0},
                new byte[0],
                new Date(1234),
                Instant.MAX,
                Instant.ofEpochSecond(1, 1),
                LocalDate.MIN,
                LocalDate.of(1, 2, 3),
                LocalTime.NOON,
                LocalDateTime.of(2025, 3, 4, 0, 0),
                OffsetTime.parse("10:00-02:00"),
                OffsetDateTime.parse("2025-03-04T10:00+05:45"),
                ZonedDateTime.parse("2025-10-26T02:30+01:00[Europe/Oslo]"),
                Duration.ofMillis(-1500),
                Period.of(1, -2, 3),
                Year.of(2025),
                Year.of(987),
                YearMonth.of(2025, 3),
                MonthDay.of(2, 29),
                ZoneOffset.ofHours(-3),
                DayOfWeek.MONDAY,
                new double[] {-0.0, Double.NaN, 1e22},
                new Place("=x", new byte[] {1, 2}, 0.1));
        List<FieldDefinition> fields = new ArrayList<>();
        singles.forEach(value -> fields.add(FieldDefinition.of("f" + fields.size(), value.getClass())));
        fields.add(FieldDefinition.mapOf("map", LocalDate.class, byte[].class));
        fields.add(FieldDefinition.setOf("set", String.class));
        List<Object> values = new ArrayList<>(singles);
        values.addAll(List.of(Map.of(LocalDate.of(2025, 1, 1), new byte[] {7}), Set.of("a\"b")));
        create("from", fields, List.of(values.toArray(), new Object[fields.size()]));
        create("to", fields, List.of());

        assertComesBack("from", format);
    }

    @Test
    void theFormulaGuardCanBeTurnedOffBothWays() throws IOException {
        importCsv("t", "cell,n\n'=A1,-1\n", "--no-formula-guard").expect(Exit.DONE);
        importCsv("t", "cell,n\n'=A1,-1\n").expect(Exit.DONE);

        assertThat(column("t")).containsExactly("'=A1", "=A1");
        assertThat(ok("export", db, "t", "-").lines().skip(1)).containsExactly("\"''=A1\",-1", "\"'=A1\",-1");
        assertThat(ok("export", db, "t", "-", "--no-formula-guard").lines().skip(1))
                .containsExactly("\"'=A1\",-1", "\"=A1\",-1");
    }

    @Test
    void aSelectionBecomesANewDatabase() throws IOException {
        importCsv("t", "n,name\n1,a\n2,b\n3,c\n").expect(Exit.DONE);

        ok("export", db, "t", path("part.rize"), "--where", "n > 1", "--fields", "name", "--sort", "-n");

        db = path("part.rize");
        assertThat(rows("t")).containsExactly(List.of("c"), List.of("b"));
    }

    private void create(String name, List<FieldDefinition> fields, List<Object[]> rows) {
        try (Database opened = Rize.open(Path.of(db))) {
            opened.tables()
                    .create(name, fields)
                    .addAll(fields.stream().map(FieldDefinition::name).toList(), rows);
        }
    }

    private void assertComesBack(String table, String format) {
        ok("export", db, table, path("export." + format), "--force");
        ok("import", db, "to", path("export." + format));

        try (Database opened = Rize.open(Path.of(db))) {
            assertThat(opened.tables().get("to").toList())
                    .isEqualTo(opened.tables().get(table).toList());
        }
    }
}
