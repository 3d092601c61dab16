package dev.rize.explorer.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import dev.rize.annotation.OnDelete;
import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import dev.rize.error.LimitException;
import dev.rize.error.QueryException;
import dev.rize.error.SchemaException;
import dev.rize.error.WrongPasswordException;
import dev.rize.series.SeriesOptions;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    enum Size {
        SMALL,
        LARGE
    }

    record Address(String city, int floor) {}

    record Tick(@Key Instant time, double bid) {}

    @TempDir
    Path folder;

    private final Database db = Rize.builder().inMemory().refuseScans().open();

    @BeforeEach
    void fill() {
        db.tables()
                .create("towns", FieldDefinition.of("code", String.class).key())
                .insert(Map.of("code", "OSL"));
        StoredTable people = db.tables()
                .create(
                        "people",
                        FieldDefinition.of("id", long.class).autoIncrement(),
                        FieldDefinition.of("name", String.class).unique(),
                        FieldDefinition.of("owes", BigDecimal.class),
                        FieldDefinition.of("size", Size.class),
                        FieldDefinition.of("home", Address.class),
                        FieldDefinition.of("town", String.class).references("towns", OnDelete.RESTRICT));
        people.insert(Map.of("name", "=1+1", "owes", new BigDecimal("-19.90"), "size", Size.LARGE, "town", "OSL"));
        people.insert(Map.of("id", 9007199254740993L, "name", "", "home", new Address("Bø", 2)));
        db.documents().store("notes", "{\"id\": 3, \"text\": \"a\\nb\\u001b\", \"tags\": [{\"n\": 1}, {\"n\": 2}]}");
        db.documents().store("notes", Map.of("id", "x", "day", LocalDate.of(2025, 3, 4)));
        db.series("ticks", Tick.class, SeriesOptions.defaults().unique())
                .appendAll(IntStream.range(0, 300)
                        .mapToObj(i -> new Tick(Instant.ofEpochSecond(i), i % 10))
                        .toList());
    }

    @AfterEach
    void close() {
        db.close();
    }

    @Test
    void csvQuotesTextOnlyAndDefusesFormulas() {
        assertThat(csv(Selection.of(db, "people"), true))
                .isEqualTo(String.join(
                        "\r\n",
                        "\"id\",\"name\",\"owes\",\"size\",\"home\",\"town\"",
                        "1,\"'=1+1\",-19.90,\"LARGE\",,\"OSL\"",
                        "9007199254740993,\"\",,,\"{\"\"city\"\":\"\"Bø\"\",\"\"floor\"\":2}\",",
                        ""));
        assertThat(csv(
                        Selection.of(db, "people")
                                .select(List.of("name", "towns.code"))
                                .page(0, 1),
                        false))
                .isEqualTo("name,towns.code\r\n\"=1+1\",\"OSL\"\r\n");
    }

    @Test
    void csvMarksARowOfNulls() {
        assertThat(csv(Selection.of(db, "people").select(List.of("owes", "town")), true))
                .isEqualTo("\"owes\",\"town\"\r\n-19.90,\"OSL\"\r\n ,\r\n");
    }

    @Test
    void csvRefusesHalfOfASurrogatePair() {
        db.tables().get("towns").insert(Map.of("code", "\uD800"));

        assertThatThrownBy(() -> csv(Selection.of(db, "towns"), true))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("JSON Lines");
    }

    @Test
    void defusingIsUndoneExactly() {
        for (String text : List.of("", "'", "'a", "=a", "'=a", "''-1", "\tx", "\rx", "@", "+", "a=")) {
            assertThat(Formulas.restore(Formulas.defuse(text))).isEqualTo(text);
            assertThat(Formulas.defuse(text)).doesNotMatch("(?s)[=+@\t\r-].*");
        }
    }

    @Test
    void csvOfDocumentsHasTheFieldsOfAll() {
        assertThat(csv(Selection.of(db, "notes"), true))
                .startsWith("\"id\",\"day\",\"text\",\"tags\"\r\n\"x\",2025-03-04,,\r\n3,,");
    }

    @Test
    void jsonKeepsDigitsAndEscapesControlCharacters() {
        var lines = new StringWriter();
        var array = new StringWriter();
        var none = new StringWriter();

        new TextExport(Selection.of(db, "notes").where("id = 3").select(List.of("text", "tags.n", "lost")))
                .toJsonLines(lines);
        new TextExport(Selection.of(db, "people").select(List.of("id", "owes"))).toJson(array);
        new TextExport(Selection.of(db, "ticks").where("bid > 99")).toJson(none);

        assertThat(lines).hasToString("{\"text\":\"a\\nb\\u001b\",\"tags.n\":[1,2],\"lost\":null}\n");
        assertThat(array).hasToString("[\n{\"id\":1,\"owes\":-19.90},\n{\"id\":9007199254740993,\"owes\":null}\n]\n");
        assertThat(none).hasToString("[]\n");
    }

    @Test
    void aMistakeIsThrownBeforeAnythingIsWritten() {
        var out = new StringWriter();

        assertThatThrownBy(() -> new TextExport(Selection.of(db, "people").where("nme = a")).toCsv(out, true))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("Did you mean name?");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void wholeRowsKeepTheirTypesKeyAndIndexes() {
        try (Database copy = saved(Selection.of(db, "people"))) {
            StoredTable before = db.tables().get("people");
            StoredTable after = copy.tables().get("people");

            assertThat(after.fields().toString()).isEqualTo(before.fields().toString());
            assertThat(after.indexes()).isEqualTo(before.indexes());
            assertThat(after.toList()).isEqualTo(before.allowScans().toList());
            assertThat(after.insert(Map.of("name", "next")).get("id")).isEqualTo(9007199254740994L);
        }
    }

    @Test
    void chosenFieldsKeepTheirTypesAndOrder() {
        try (Database copy = saved(
                Selection.of(db, "people").select(List.of("size", "home.floor")).orderBy("!id"))) {
            StoredTable after = copy.tables().get("people");

            assertThat(after.fields()).extracting(FieldDefinition::type).containsExactly("enum", "int");
            assertThat(after.toList()).extracting(row -> row.get(0)).containsExactly(null, "LARGE");
        }
    }

    @Test
    void documentsStayDocuments() {
        try (Database copy = saved(Selection.of(db, "notes"))) {
            assertThat(copy.documents().query("notes", DataRow.class).toList())
                    .isEqualTo(db.documents()
                            .query("notes", DataRow.class)
                            .allowScans()
                            .toList());
        }
        try (Database copy =
                saved(Selection.of(db, "notes").select(List.of("day")).where("id = x"))) {
            assertThat(copy.documents().query("notes", String.class).toList())
                    .containsExactly("{\"id\":\"x\",\"day\":\"2025-03-04\"}");
        }
    }

    @Test
    void aSeriesStaysOneUnlessItIsSorted() {
        try (Database copy = saved(Selection.of(db, "ticks").where("bid = 3"))) {
            assertThat(copy.series("ticks", Tick.class, SeriesOptions.defaults().unique())
                            .toList())
                    .hasSize(30)
                    .startsWith(new Tick(Instant.ofEpochSecond(3), 3));
        }
        try (Database copy = saved(Selection.of(db, "ticks").orderBy("!bid"))) {
            assertThat(copy.tables().get("ticks").toList())
                    .hasSize(300)
                    .first()
                    .extracting(row -> row.get("bid"))
                    .isEqualTo(9.0);
        }
    }

    @Test
    void aCopyOfAnEncryptedDatabaseNeedsItsKey() {
        byte[] key = new byte[32];
        Path file = folder.resolve("copy.rize");
        try (Database secret =
                Rize.builder().file(folder.resolve("secret.rize")).key(key).open()) {
            secret.documents().store("notes", Map.of("id", 1));
            secret.save(file, new DatabaseExport(Selection.of(secret, "notes"))::copyTo);
        }

        assertThatThrownBy(() -> Rize.open(file)).isInstanceOf(WrongPasswordException.class);
        try (Database copy = Rize.builder().file(file).key(key).open()) {
            assertThat(copy.documents().collections()).containsExactly("notes");
        }
    }

    @Test
    void aFailedCopyLeavesNoFile() {
        assertThatThrownBy(() -> saved(Selection.of(db, "people").where("("))).isInstanceOf(QueryException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPageFromTheEndIsThePageFromTheStart() {
        for (String sort : List.of("", "bid", "!bid", "!time")) {
            for (int skip : new int[] {0, 160, 290, 300}) {
                Selection page = Selection.of(db, "ticks").orderBy(sort).page(skip, 25);
                assertThat(page.rowsAmong(300)).isEqualTo(page.rows().toList());
            }
        }
    }

    @Test
    void theLatestRowsOfASeriesNeedNoSort() {
        Selection latest = Selection.of(db, "ticks").orderBy("!time").page(0, 1);

        assertThat(latest.rows()).containsExactly(Map.of("time", Instant.ofEpochSecond(299), "bid", 9.0));
        assertThat(latest.explain()).contains("which gives the order");
    }

    @Test
    void theInventoryCountsEverythingAndTellsEqualNamesApart() {
        db.collections().queue("people", String.class).add("Ada");
        db.settings().set("volume", 5);
        db.blobs().create(new byte[1]);

        assertThat(Inventory.of(db).entries())
                .extracting(entry -> entry.item().id() + " " + entry.count())
                .containsExactly(
                        "table:people 2",
                        "table:towns 1",
                        "documents:notes 2",
                        "series:ticks 300",
                        "collection:people 1",
                        "settings:settings 1",
                        "blobs:blobs 1");
        assertThat(Inventory.find(db, "TOWNS").name()).isEqualTo("towns");
        assertThat(Selection.of(db, "collection:people").rows()).containsExactly(Map.of("value", "Ada"));
        assertThatThrownBy(() -> Inventory.find(db, "people")).hasMessageContaining("table:people, collection:people");
        assertThatThrownBy(() -> Inventory.find(db, "x"))
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining("towns");
    }

    private static String csv(Selection selection, boolean defuses) {
        var out = new StringWriter();
        new TextExport(selection).toCsv(out, defuses);
        return out.toString();
    }

    private Database saved(Selection selection) {
        Path file = folder.resolve(UUID.randomUUID() + ".rize");
        Rize.builder().file(file).save(new DatabaseExport(selection)::copyTo);
        Database copy = Rize.open(file);
        assertThat(copy.verify().isClean()).isTrue();
        return copy;
    }
}
