package dev.rize.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.OnDelete;
import dev.rize.error.ConstraintException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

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
