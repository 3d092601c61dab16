package dev.rize.classless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.TransactionGroup;
import dev.rize.annotation.OnDelete;
import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import dev.rize.error.ConstraintException;
import dev.rize.error.QueryException;
import dev.rize.error.RizeException;
import dev.rize.places.Places;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What tables without classes do on any store. */
abstract class TableContract {
    Database db;
    private DataStore store;
    private StoredTable people;

    abstract DataStore open(Database database);

    @BeforeEach
    final void create() {
        db = Places.scratch();
        store = open(db);
        people = store.tables()
                .create(
                        "people",
                        FieldDefinition.of("id", int.class).autoIncrement(100),
                        FieldDefinition.of("name", String.class)
                                .required()
                                .maxSize(5)
                                .unique(),
                        FieldDefinition.of("city", String.class).defaultValue("Oslo"),
                        FieldDefinition.of("age", int.class));
        people.insertAll(List.of(Map.of("name", "Ada", "age", 36), Map.of("name", "Bob", "city", "Rome")));
    }

    @AfterEach
    final void commitAndVerify() {
        try (Database closing = db) {
            List<DataRow> rows = people.toList();
            if (store instanceof TransactionGroup group) {
                group.commit();
                group.close();
            }
            assertThat(closing.tables().get("people").toList()).isEqualTo(rows);
            assertThat(closing.verify().problems()).isEmpty();
        }
    }

    @Test
    void everyStoredTypeAndItsArrayComeBackExactly() {
        for (Object value : Samples.ALL) {
            Class<?> type = value instanceof ZoneOffset || !(value instanceof ZoneId) ? value.getClass() : ZoneId.class;
            StoredTable table = store.tables()
                    .create(
                            type.getSimpleName(),
                            FieldDefinition.of("key", type).key(),
                            FieldDefinition.of("one", type).defaultValue(value).indexed(),
                            FieldDefinition.of("many", type.arrayType()),
                            FieldDefinition.of("none", type));
            table.insert(Map.of("key", value, "many", Arrays.asList(value, null)));

            DataRow row = table.find(value).orElseThrow();
            assertThat(new Object[] {
                        row.get("key"), row.get("one", type), ((List<?>) row.get("many")).toArray(), row.get("none")
                    })
                    .as("%s", type)
                    .isEqualTo(new Object[] {value, value, new Object[] {value, null}, null});
            assertThat(table.where("one = ?", value).toList()).as("%s", type).containsExactly(row);
        }
    }

    @Test
    void enumsCollectionsAndEmbeddedValuesHaveNaturalForms() {
        record Spot(String name, List<Integer> grid) {}
        StoredTable table = store.tables()
                .create(
                        "mixed",
                        FieldDefinition.of("day", DayOfWeek.class),
                        FieldDefinition.of("spot", Spot.class),
                        FieldDefinition.setOf("tags", String.class).indexed(),
                        FieldDefinition.listOf("steps", Long.class),
                        FieldDefinition.mapOf("counts", String.class, Integer.class));
        table.insert(Map.of(
                "day",
                DayOfWeek.MONDAY,
                "spot",
                new Spot("a", List.of(1, 2)),
                "tags",
                List.of("x", "x"),
                "steps",
                new int[] {7},
                "counts",
                Map.of("n", 1)));

        DataRow row = table.where("spot.name = 'a' AND day = 'MONDAY'").first().orElseThrow();

        assertThat(row.toMap())
                .isEqualTo(Map.of(
                        "day",
                        "MONDAY",
                        "spot",
                        Map.of("name", "a", "grid", List.of(1, 2)),
                        "tags",
                        Set.of("x"),
                        "steps",
                        List.of(7L),
                        "counts",
                        Map.of("n", 1)));
        assertThat(row.get("spot", Spot.class).grid()).containsExactly(1, 2);
        assertThat(row.get("day", DayOfWeek.class)).isEqualTo(DayOfWeek.MONDAY);
        assertThatThrownBy(() -> table.insert(Map.of("day", "FUNDAY")))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("mixed.day");
    }

    @Test
    void missingFieldsTakeTheirDefaultsAndAnExplicitNullDoesNot() {
        Map<String, Object> homeless = new HashMap<>(Map.of("NAME", "Cy"));
        homeless.put("city", null);
        people.insert(homeless);

        assertThat(people.toList())
                .extracting(Object::toString)
                .containsExactly(
                        "{id=100, name=Ada, city=Oslo, age=36}",
                        "{id=101, name=Bob, city=Rome, age=0}",
                        "{id=102, name=Cy, city=null, age=0}");
    }

    @Test
    void generatedKeysExceedGivenAndDeletedOnes() {
        people.insert(Map.of("id", 500, "name", "Cy"));
        people.delete(500);

        assertThat(people.insert(Map.of("name", "Di")).get("id")).isEqualTo(501);
    }

    @Test
    void tableWithoutAKeyKeepsDuplicatesInOrder() {
        StoredTable log = store.tables().create("log", FieldDefinition.of("line", String.class));
        Stream.of("b", "a", "b").forEach(line -> log.insert(Map.of("line", line)));

        assertThat(log.toList()).extracting(Object::toString).containsExactly("{line=b}", "{line=a}", "{line=b}");
        assertThat(log.where("line = 'b'").deleteAll()).isEqualTo(2);
        assertThatThrownBy(() -> log.find(1)).isInstanceOf(QueryException.class).hasMessageContaining("has no key");
    }

    @Test
    void compositeKeyIsGivenPartByPart() {
        StoredTable seats = store.tables()
                .create(
                        "seats",
                        FieldDefinition.of("row", char.class).key(),
                        FieldDefinition.of("number", int.class).key());
        seats.insert(Map.of("row", 'A', "number", 0));

        assertThat(seats.find('A', 0L)).isPresent();
        assertThat(seats.find('B', 0)).isEmpty();
        assertThatThrownBy(() -> seats.find('A'))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("[row, number]");
        assertThatThrownBy(() -> seats.insert(Map.of("row", 'B')))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("has no value");
    }

    @Test
    void rowsAreUpdatedAndDeletedByKeyOrFilter() {
        assertThat(people.update(Map.of("age", "37"), 100)).isTrue();
        assertThat(people.update(Map.of("age", 1), 5)).isFalse();
        assertThat(people.updateWhere(Map.of("city", "Bern"), "age > ?", 30)).isOne();
        assertThat(people.delete(101)).isTrue();
        assertThat(people.delete(101)).isFalse();

        assertThat(people.toList())
                .extracting(Object::toString)
                .containsExactly("{id=100, name=Ada, city=Bern, age=37}");
    }

    @Test
    void writeThatBreaksAConstraintOrHasABadValueStoresNothing() {
        List<DataRow> before = people.toList();
        Map<String, Runnable> refusals = new LinkedHashMap<>();
        refusals.put("people.name is required", () -> people.insert(Map.of()));
        refusals.put("size of 6", () -> people.insert(Map.of("name", "Edsger")));
        refusals.put("two rows", () -> people.insertAll(List.of(Map.of("name", "Cy"), Map.of("name", "Ada"))));
        refusals.put("is unique", () -> people.updateWhere(Map.of("name", "Same"), "id > 0"));
        refusals.put("same key", () -> people.insert(Map.of("id", 100, "name", "Cy")));
        refusals.put("change the key", () -> people.update(Map.of("id", 7), 100));
        refusals.put("people.age is required", () -> people.update(Collections.singletonMap("age", null), 100));
        refusals.put("people.age", () -> people.update(Map.of("age", 1.5), 100));
        refusals.put("age", () -> people.update(Map.of("age", 1L << 40), 100));
        refusals.put("cannot hold this String", () -> people.update(Map.of("age", "old"), 100));
        refusals.put("cannot hold this Integer", () -> people.update(Map.of("city", 5), 100));
        refusals.put("given twice", () -> people.update(Map.of("age", 1, "AGE", 2), 100));
        refusals.put("agee", () -> people.insert(Map.of("name", "Cy", "agee", 1)));
        refusals.put(
                "$row",
                () -> store.tables()
                        .create("bare", FieldDefinition.of("n", int.class))
                        .insert(Map.of("$row", 1)));

        refusals.forEach((words, write) -> assertThatThrownBy(write::run)
                .as(words)
                .isInstanceOf(RizeException.class)
                .hasMessageContaining(words));

        assertThat(people.toList()).isEqualTo(before);
    }

    @Test
    void foreignKeysAreCheckedFollowedAndCascaded() {
        StoredTable pets = store.tables()
                .create(
                        "pets",
                        FieldDefinition.of("name", String.class).key(),
                        FieldDefinition.of("owner", int.class).references("people", OnDelete.CASCADE),
                        FieldDefinition.of("vet", Integer.class).references("people", OnDelete.RESTRICT),
                        FieldDefinition.of("friend", String.class).references("pets", OnDelete.SET_NULL));
        pets.insertAll(List.of(
                Map.of("name", "Rex", "owner", 100, "friend", "Tom", "vet", 100), Map.of("name", "Tom", "owner", 101)));

        assertThat(pets.select("people.name", "pets.people.city")
                        .where("people_vet.age = 36")
                        .toTable()
                        .get(0)
                        .toMap())
                .isEqualTo(Map.of("people.name", "Ada", "pets.people.city", "Rome"));
        assertThatThrownBy(() -> pets.insert(Map.of("name", "Stray", "owner", 5)))
                .isInstanceOf(ConstraintException.class);
        people.delete(101);
        assertThat(pets.toList())
                .extracting(Object::toString)
                .containsExactly("{name=Rex, owner=100, vet=100, friend=null}");
    }

    @Test
    void rowsShareNoArrayWithTheirCallers() {
        byte[] given = {1};
        DataRow row = store.tables()
                .create("files", FieldDefinition.of("data", byte[].class), FieldDefinition.of("parts", byte[][].class))
                .insert(Map.of("data", given, "parts", List.of(given)));

        given[0] = 2;
        row.get("data", byte[].class)[0] = 3;
        row.get("parts", byte[][].class)[0][0] = 4;

        assertThat(row.get("data", byte[].class)).containsExactly(1);
        assertThat(row.get("parts", byte[][].class)[0]).containsExactly(1);
    }
}
