package dev.rize.contents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataModel;
import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.collection.StoredCollections;
import dev.rize.dynamic.DataRow;
import dev.rize.error.QueryException;
import dev.rize.error.SchemaException;
import dev.rize.query.Query;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Everything is written with classes and read without them. */
class ContentsTest {
    enum Mood {
        CALM,
        CROSS
    }

    record Job(String name, Mood mood) {}

    record Note(long id, Object about, Object mood) {}

    private final Database db = Rize.builder()
            .inMemory()
            .register("job", Job.class)
            .register("mood", Mood.class)
            .open();

    @AfterEach
    void close() {
        db.close();
    }

    @Test
    void anEmptyDatabaseHasNoRows() {
        assertThat(db.contents().collections()).isEmpty();
        assertThat(db.contents().settings().where("key = a").toList()).isEmpty();
        assertThat(db.contents().blobs().count()).isZero();
        assertThatThrownBy(() -> db.contents().series("ticks"))
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining("no series ticks");
    }

    @Test
    void everyKindOfCollectionHasEntries() {
        StoredCollections all = db.collections();
        all.bag("a", String.class).add("x");
        all.queue("b", Job.class).addAll(List.of(new Job("z", Mood.CALM), new Job("y", Mood.CROSS)));
        all.set("c", Integer.class).add(7);
        all.map("d", String.class, Long.class).put("k", 1L);
        all.sortedMap("e", Integer.class, String.class).putAll(Map.of(10, "ten", 9, "nine"));
        all.multiMap("f", String.class, String.class).put("k", "v");
        all.intervalMap("g", Integer.class, String.class).put(1, 5, "span");
        all.pointMap("h", String.class).put(1.5, -2, "spot");

        List<CollectionSummary> found = db.contents().collections();

        assertThat(found)
                .extracting(CollectionSummary::kind)
                .containsExactly(
                        "bag", "queue", "set", "map", "sorted map", "multi-value map", "interval map", "point map");
        assertThat(found)
                .extracting(each -> db.contents().entries(each).toList().toString())
                .containsExactly(
                        "[{value=x}]",
                        "[{value={name=z, mood=CALM}}, {value={name=y, mood=CROSS}}]",
                        "[{value=7}]",
                        "[{key=k, value=1}]",
                        "[{key=9, value=nine}, {key=10, value=ten}]",
                        "[{key=k, value=v}]",
                        "[{start=1, end=5, value=span}]",
                        "[{x=1.5, y=-2.0, value=spot}]");
        assertThat(found)
                .allSatisfy(each -> assertThat(db.contents()
                                .entries(each)
                                .first()
                                .orElseThrow()
                                .fieldNames())
                        .isEqualTo(each.fieldNames()));
    }

    @Test
    void childrenAreListedApartFromTheCollectionOfTheirName() {
        db.collections().queue("notes", String.class).add("own");
        db.collections().childrenOf(7).bag("notes", String.class).add("first");
        db.collections().childrenOf(8, "b").bag("notes", String.class).add("second");
        Queue<String> emptied = db.collections().queue("notes2", String.class);
        emptied.add("gone");
        emptied.clear();

        List<CollectionSummary> found = db.contents().collections();

        assertThat(found).extracting(CollectionSummary::children).containsExactly(false, true, false);
        assertThat(found)
                .extracting(each -> db.contents().entries(each).toList().toString())
                .containsExactly("[{value=own}]", "[{parent=7, value=first}, {parent=[8, b], value=second}]", "[]");
        assertThat(db.contents().entries(found.get(1)).where("parent = 7").count())
                .isOne();
    }

    @Test
    void settingsAreFilteredAndSortedByAnyPath() {
        db.settings().set("first", new Job("z", Mood.CALM));
        db.settings().set("second", new Job("y", Mood.CROSS));
        db.settings().set("volume", 5);
        Query<DataRow> settings = db.contents().settings();

        assertThat(settings.where("value.mood = CROSS OR value = 5").toList())
                .extracting(row -> row.get("key"))
                .containsExactly("second", "volume");
        assertThat(settings.where("value.name IS NOT NULL")
                        .orderBy("value.name")
                        .toList())
                .extracting(row -> row.get("key"))
                .containsExactly("second", "first");
        assertThat(settings.where("id = 1 OR nothing = 2").count()).isZero();
        assertThat(settings.where("nothing = 2 OR key = volume").count()).isOne();
        assertThatThrownBy(settings::deleteAll)
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("can only be read");
    }

    @Test
    void blobsHaveLengthsAndReservedKeysAreLeftOut() {
        long small = db.blobs().add(new byte[3]);
        db.blobs().reserve();
        long large = db.blobs().add(new byte[100_000]);

        assertThat(db.contents().blobs().orderBy("!length").toList())
                .extracting(DataRow::toMap)
                .containsExactly(Map.of("key", large, "length", 100_000L), Map.of("key", small, "length", 3L));
        assertThat(db.statistics().bytesOf(DataModel.BLOB)).isGreaterThan(100_000);
        assertThat(db.statistics().bytesOf(DataModel.TABLE)).isZero();
    }

    @Test
    void aDocumentRowHoldsNoRegisteredClassAndIsCopiedWithThem() {
        var note = new Note(4, new Job("z", Mood.CALM), Mood.CROSS);
        db.documents().store("notes", note);

        DataRow row = db.documents()
                .query("notes", DataRow.class)
                .where("about.name = z")
                .first()
                .orElseThrow();
        db.documents().store("copies", row);

        assertThat(row.toMap())
                .isEqualTo(Map.of("id", 4L, "about", Map.of("name", "z", "mood", "CALM"), "mood", "CROSS"));
        assertThat(db.documents().retrieve("copies", 4, Note.class)).contains(note);
        assertThat(db.documents().query("notes", DataRow.class).after(row).count())
                .isZero();
        assertThat(db.statistics().bytesOf(DataModel.DOCUMENT, "notes"))
                .isPositive()
                .isLessThan(db.statistics().bytesOf(DataModel.DOCUMENT));
    }

    @Test
    void aNewFileKnowsTheRegisteredClasses(@TempDir Path folder) {
        Path fromBuilder = folder.resolve("a.rize");
        Path fromDatabase = folder.resolve("b.rize");
        Consumer<DataStore> work = target -> target.settings().set("moods", List.of(Mood.values()[0]));
        Rize.builder().file(fromBuilder).register("mood", Mood.class).create(work);
        db.createLike(fromDatabase, work);
        for (Path file : List.of(fromBuilder, fromDatabase)) {
            try (Database copy =
                    Rize.builder().file(file).register("mood", Mood.class).open()) {
                assertThat(copy.settings().get("moods", Object.class)).contains(List.of(Mood.values()[0]));
            }
        }
    }
}
