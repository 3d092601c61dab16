package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest extends CommandTest {
    record Tick(@Key long at, double price) {}

    @BeforeEach
    void fill() throws IOException {
        importCsv("items", "id,name,price\n1,枕,19.90\n2,\"Lamp\u001b[2J\n\u202e\",5\n3,,120\n", "--primary-key", "id")
                .expect(Exit.DONE);
        try (Database opened = Rize.open(Path.of(db))) {
            opened.documents().store("notes", "{\"id\":1,\"by\":{\"name\":\"Ada\"}}");
            opened.series("ticks", Tick.class).appendAll(List.of(new Tick(1, 1.5), new Tick(2, 2.5)));
            opened.collections().queue("jobs", String.class).add("print");
        }
    }

    @Test
    void aTableIsAlignedAndEscapesControlCharacters() {
        assertThat(rize("query", db, "items").expect(Exit.DONE, "3 rows").out()).isEqualTo("""
                id  name                   price
                --  ---------------------  -----
                 1  枕                     19.90
                 2  Lamp\\u001b[2J\\n\\u202e      5
                 3  null                     120
                """);
    }

    @Test
    void csvIsExactInAPipeAndHarmlessOnAScreen() {
        assertThat(ok("query", db, "items", "--format", "csv")).contains("Lamp\u001b[2J");
        screen = true;
        assertThat(ok("query", db, "items", "--format", "csv"))
                .contains("Lamp\\u001b[2J")
                .doesNotContain("\u001b");
    }

    @Test
    void selectsFromTablesDocumentsAndSeries() {
        assertThat(ok(
                        "query",
                        db,
                        "items",
                        "price > 10",
                        "--fields",
                        "id,price",
                        "--sort",
                        "-price",
                        "--limit",
                        "1",
                        "--format",
                        "json"))
                .isEqualTo("[\n{\"id\":3,\"price\":120}\n]\n");
        assertThat(ok("query", db, "notes", "by.name = Ada", "--fields", "by.name", "--format", "csv")
                        .lines())
                .containsExactly("by.name", "\"Ada\"");
        assertThat(ok("query", db, "ticks", "--skip", "1", "--format", "jsonl"))
                .isEqualTo("{\"at\":2,\"price\":2.5}\n");
    }

    @Test
    void explainPrintsThePlanAndNoRow() {
        assertThat(ok("query", db, "items", "id = 1", "--explain"))
                .contains("items")
                .doesNotContain("19.90")
                .isNotEqualTo(ok("query", db, "items", "price = 1", "--explain"));
    }

    @Test
    void infoCountsEverything() {
        assertThat(ok("info", db))
                .containsPattern("items +table +3 +4.0 KiB")
                .containsPattern("notes +documents +1 ")
                .containsPattern("ticks +series +2 ")
                .containsPattern("jobs +queue +1");
    }

    @Test
    void aMistakeIsExplainedAndPrintsNoData() {
        assertThat(rize("query", db, "itms")
                        .expect(Exit.USAGE, "nothing named itms", "items")
                        .out())
                .isEmpty();
        assertThat(rize("query", db, "items", "nme = 1")
                        .expect(Exit.USAGE, "Did you mean name")
                        .out())
                .isEmpty();
        rize("query", db, "items", "--sort", "nope").expect(Exit.USAGE, "nope");
        rize("query", db, "items", "--limit", "-1").expect(Exit.USAGE, "--limit");
        rize("query", db, "items", "--limit", "many").expect(Exit.USAGE, "rize query --help");
        rize("query", db, "items", "--format", "xml").expect(Exit.USAGE, "xml");
        rize("export", db, "items", path("out.xlsx")).expect(Exit.USAGE, "--format");
        rize("qeury").expect(Exit.USAGE, "query");
        rize().expect(Exit.USAGE, "Commands:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"info", "schema", "query items", "export items -", "verify"})
    void readingNeitherChangesNorCreatesAFile(String command) throws IOException {
        List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
        byte[] before = Files.readAllBytes(Path.of(db));

        words.add(1, db);
        ok(words.toArray(String[]::new));
        words.set(1, path("missing.rize"));
        rize(words.toArray(String[]::new)).expect(Exit.FILE, "There is no file");

        assertThat(Path.of(db)).hasBinaryContent(before);
        assertThat(filesInFolder()).containsExactlyInAnyOrder("test.rize", "input.csv");
    }

    @Test
    void everyCommandHasHelpWithExamplesAndIsCompleted() {
        String script = ok("completion");
        assertThat(ok("--help")).contains("Exit codes:", "Examples:");
        for (String command : RootCommand.parserFor(null, "").getSubcommands().keySet()) {
            assertThat(script).contains("_picocli_rize_" + command);
            if (!command.equals("help")) {
                assertThat(ok(command, "--help")).contains("Examples:").containsPattern("Examples:\n.*rize " + command);
            }
        }
        assertThat(script).contains("--date-order");
    }

    @Test
    void aQueryTakesItsFilterAsAnExportDoes() throws IOException {
        importCsv("numbers", "n\n1\n2\n").expect(Exit.DONE);
        assertThat(ok("query", db, "numbers", "--where", "n > 1", "--format", "jsonl"))
                .isEqualTo("{\"n\":2}\n");
        rize("query", db, "numbers", "n > 0", "--where", "n > 1").expect(Exit.USAGE, "two filters");
    }
}
