package dev.rize.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Commit;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.OnDelete;
import dev.rize.error.ConstraintException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BulkInsertTest {
    private final Database db = Rize.inMemory();
    private final StoredTable people = db.tables()
            .create(
                    "people",
                    FieldDefinition.of("id", int.class).autoIncrement(),
                    FieldDefinition.of("name", String.class).required().unique(),
                    FieldDefinition.of("city", String.class).defaultValue("Oslo"),
                    FieldDefinition.of("boss", Integer.class).references("people", OnDelete.RESTRICT));

    @AfterEach
    void close() {
        db.close();
    }

    @Test
    void oneArrayMayServeEveryRow() {
        Object[] row = new Object[1];
        Iterable<Object[]> rows = () -> Stream.of("Ada", "Bob")
                .map(name -> {
                    row[0] = name;
                    return row;
                })
                .iterator();

        assertThat(people.insertAll(List.of("NAME"), rows)).isEqualTo(2);

        assertThat(people.toList())
                .map(Object::toString)
                .containsExactly("{id=1, name=Ada, city=Oslo, boss=null}", "{id=2, name=Bob, city=Oslo, boss=null}");
    }

    @Test
    void aRowMayReferToOneFarAfterIt() {
        assertThat(people.insertAll(List.of("name", "boss"), numbered(i -> new Object[] {"p" + i, 25_000})))
                .isEqualTo(25_000);
    }

    @Test
    void theErrorTellsWhichRowIsAtFault() {
        assertRefusedAt(12_345, i -> new Object[] {"p" + i, i == 12_345 ? 99_999 : 25_000}, "does not exist");
        assertRefusedAt(24_000, i -> new Object[] {i == 24_000 ? "p1" : "p" + i, null}, "is unique");
        assertRefusedAt(7, i -> new Object[] {i == 7 ? null : "p" + i, null}, "is required");
        assertRefusedAt(3, i -> new Object[] {"p" + i, i == 3 ? 1L << 40 : null}, "too large");
        assertRefusedAt(0, i -> new Object[] {"p"}, "1 values for 2 fields");
    }

    @Test
    void runsOfKeysLandBetweenThoseThatAreThere() {
        StoredTable table = db.tables()
                .create("runs", FieldDefinition.of("key", long.class).key(), FieldDefinition.of("text", String.class));
        var random = new Random(1);
        Map<Long, String> model = new TreeMap<>();
        for (int load = 0; load < 20; load++) {
            List<Object[]> rows = new ArrayList<>();
            for (long key = random.nextInt(200_000) - 50_000L;
                    rows.size() < 1500;
                    key += random.nextInt(200) == 0 ? -999 : 1 + random.nextInt(9)) {
                String text = "x".repeat(random.nextInt(500) == 0 ? 4000 + random.nextInt(200) : random.nextInt(150));
                if (model.putIfAbsent(key, text) == null) {
                    rows.add(new Object[] {key, text});
                }
            }
            table.insertAll(List.of("key", "text"), rows);
        }

        assertThat(table.toList().stream()
                        .map(row -> Map.entry(row.get(0), row.get(1)))
                        .toList())
                .isEqualTo(List.copyOf(model.entrySet()));
        assertThat(db.verify().problems()).isEmpty();
    }

    @Test
    void aLoadWithoutIndexesKeepsTheOtherRules() {
        StoredTable table = db.tables()
                .create(
                        "plain",
                        FieldDefinition.of("id", long.class).autoIncrement(),
                        FieldDefinition.of("text", String.class).maxSize(1));
        List<String> fields = List.of("id", "text");

        for (Object[] bad : List.of(new Object[] {1500L, "a"}, new Object[] {null, "long"})) {
            assertThatThrownBy(() -> table.insertAll(fields, numbered(i -> i == 1500 ? bad : new Object[] {null, "a"})))
                    .isInstanceOfSatisfying(
                            ConstraintException.class,
                            e -> assertThat(e.position()).hasValue(1500));
        }
        table.insertAll(fields, List.of(new Object[] {null, "a"}, new Object[] {7L, "b"}, new Object[] {null, "c"}));

        assertThat(table.toList()).map(row -> row.get("id")).containsExactly(1L, 7L, 8L);
    }

    @Test
    void aLoadSurvivesACrashAndReachesListeners(@TempDir Path folder) throws Exception {
        var heard = new CompletableFuture<Commit>();
        var file = folder.resolve("load.rize");
        try (Database onDisk = Rize.open(file)) {
            StoredTable table = onDisk.tables().create("t", FieldDefinition.of("n", long.class));
            onDisk.addListener(heard::complete);
            table.insertAll(List.of("n"), numbered(i -> new Object[] {(long) i}).subList(0, 2500));
            assertThat(heard.get(30, TimeUnit.SECONDS).changes()).hasSize(2500);
            Files.copy(file, folder.resolve("crashed.rize"));
        }

        try (Database recovered = Rize.open(folder.resolve("crashed.rize"))) {
            assertThat(recovered.tables().get("t").toList())
                    .map(row -> row.get(0))
                    .isEqualTo(LongStream.range(0, 2500).boxed().toList());
        }
    }

    @Test
    void aFieldTellsItsParts() {
        @SuppressWarnings("ArrayRecordComponent")
        record Spot(int x, byte[] tag) {}

        FieldDefinition points = FieldDefinition.mapOf("points", String.class, Spot[].class);

        assertThat(points.parts()).map(FieldDefinition::name).containsExactly("key", "value");
        assertThat(points.parts().get(0).parts()).isEmpty();
        assertThat(points.parts().get(1).parts().get(0).parts())
                .map(Object::toString)
                .containsExactly("x: int, required", "tag: bytes");
    }

    private void assertRefusedAt(long position, IntFunction<Object[]> row, String reason) {
        assertThatThrownBy(() -> people.insertAll(List.of("name", "boss"), numbered(row)))
                .hasMessageContaining(reason)
                .isInstanceOfSatisfying(
                        ConstraintException.class, e -> assertThat(e.position()).hasValue(position));
        assertThat(people.count()).isZero();
    }

    private static List<Object[]> numbered(IntFunction<Object[]> row) {
        return IntStream.range(0, 25_000).mapToObj(row).toList();
    }
}
