package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import dev.rize.annotation.OnDelete;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DatabaseImportTest extends CommandTest {
    private String source;
    private String export;

    record Tick(@Key long at, float price) {}

    @BeforeEach
    void fill() {
        source = path("source.rize");
        export = path("export.rize");
        try (Database opened = Rize.open(Path.of(source))) {
            opened.tables()
                    .create("teams", FieldDefinition.of("id", int.class).key())
                    .add(Map.of("id", 1));
            StoredTable staff = opened.tables()
                    .create(
                            "staff",
                            FieldDefinition.of("id", int.class).key(),
                            FieldDefinition.of("leave", Duration.class).indexed(),
                            FieldDefinition.listOf("scores", Float.class),
                            FieldDefinition.of("boss", Integer.class).references("staff", OnDelete.SET_NULL),
                            FieldDefinition.of("team", Integer.class).references("teams", OnDelete.RESTRICT));
            staff.addAll(List.of(
                    Map.of("id", 0, "leave", Duration.ofDays(3), "scores", List.of(1.5f), "boss", 7, "team", 1),
                    Map.of("id", 7)));
            opened.documents().store("notes", Map.of("id", "a", "at", Instant.EPOCH));
            opened.series("ticks", Tick.class).appendAll(List.of(new Tick(1, 0.1f), new Tick(2, 0.2f)));
            opened.settings().set("theme", "dark");
        }
    }

    @Test
    void anExportComesBackWithItsTypesAndItsRelationshipsToItself() {
        rize("export", source, "staff", export).expect(Exit.DONE, "keeps only their fields: teams.");

        importFile("crew", export).expect(Exit.DONE, "2 rows into the new table crew");

        assertThat(ok("query", db, "crew", "--format", "csv"))
                .isEqualTo(ok("query", source, "staff", "--format", "csv"));
        assertThat(fields("crew"))
                .containsExactly("id: int, key", "leave: duration", "scores: list of float", "boss: int", "team: int");
        assertThat(ok("schema", db)).contains("index (leave)", "(boss) -> crew (id), on delete set null");
        ok("verify", db);
    }

    @Test
    void someRowsAreAppendedOrNoneIs() {
        rize("export", source, "staff", export, "--where", "id = 0").expect(Exit.DONE, "their fields: staff, teams.");
        importFile("staff", export).expect(Exit.DONE);
        importFile("staff", source).expect(Exit.INPUT, "Row 1: ", "Nothing was imported");
        assertThat(column("staff")).containsExactly(0);

        ok("export", source, "staff", export, "--where", "id = 7", "--force");
        importFile("STAFF", export).expect(Exit.DONE, "1 row into the table staff");

        assertThat(column("staff")).containsExactly(0, 7);
    }

    @Test
    void documentsKeepTheirTimesAndReplaceOnlyWhenAsked() {
        importFile("notes", source).expect(Exit.DONE, "1 document into the new collection notes");
        importFile("notes", source).expect(Exit.INPUT, "--replace");
        importFile("notes", source, "--replace").expect(Exit.DONE, "1 replaced");

        try (Database opened = Rize.open(Path.of(db))) {
            assertThat(opened.documents()
                            .retrieve("notes", "a", Map.class)
                            .orElseThrow()
                            .get("at"))
                    .isEqualTo(Instant.EPOCH);
        }
    }

    @Test
    void aSeriesStaysOne() {
        importFile("ticks", source).expect(Exit.DONE, "2 rows into the new series ticks");
        importFile("ticks", source).expect(Exit.INPUT, "Nothing was imported");

        try (Database opened = Rize.open(Path.of(db))) {
            assertThat(opened.series("ticks", Tick.class).stream())
                    .containsExactly(new Tick(1, 0.1f), new Tick(2, 0.2f));
        }
    }

    @Test
    void whatIsEncryptedDoesNotBecomeAPlainFile() {
        environment.put("RIZE_NEW_PASSWORD", "first");
        ok("backup", source, export, "--encrypt");
        typed.addAll(List.of("first", "second", "second"));

        importFile("teams", export).expect(Exit.DONE, "encrypted");

        rize("info", db).expect(Exit.PASSWORD);
    }

    @Test
    void aMistakeCreatesNothing() {
        importFile("stuff", source).expect(Exit.USAGE, "staff");
        importFile("settings", source).expect(Exit.USAGE, "rize backup");
        importFile("staff", source, "--type", "id=long").expect(Exit.USAGE, "keeps its types");
        importFile("staff", export).expect(Exit.FILE, "There is no file");
        rize("import", source, "staff", source).expect(Exit.USAGE, "the database itself");

        assertThat(Path.of(db)).doesNotExist();
    }
}
