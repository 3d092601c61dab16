package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.error.ConstraintException;
import dev.rize.places.Places;
import dev.rize.query.Query;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

@Tag(Places.MANY_REQUESTS)
class UniqueIndexModelTest extends OnIndexedRows {
    @Property(tries = 40, seed = "20241104", shrinking = ShrinkingMode.OFF)
    void uniqueIndexRefusesExactlyTheDuplicates(@ForAll long seed) {
        var random = new Random(seed);
        try (Database db = Places.scratch()) {
            Map<Integer, Row> model = new TreeMap<>();
            for (int i = 0; i < 60; i++) {
                Unique row = fill(new Unique(), random.nextInt(12), random.nextLong());
                if (model.values().stream().anyMatch(other -> other.id != row.id && collide(row, other))) {
                    assertThatThrownBy(() -> put(new DbContext(db), Unique.class, row))
                            .isInstanceOf(ConstraintException.class);
                } else {
                    put(new DbContext(db), Unique.class, row);
                    model.put(row.id, row);
                }
            }
            Query<Unique> rows = new DbContext(db).set(Unique.class).refuseScans();
            for (Row row : model.values()) {
                for (String tag : row.tags.stream().filter(Objects::nonNull).toList()) {
                    assertThat(ids(rows.where(OnIndexedRows_Unique_.tags.contains(tag))
                                    .toList()))
                            .containsExactly(row.id);
                }
            }
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    private static boolean collide(Row a, Row b) {
        boolean byName = a.name != null && a.shelf == b.shelf && a.name.equalsIgnoreCase(b.name);
        boolean byPlace = a.city() != null && a.title != null && a.city().equals(b.city()) && a.title.equals(b.title);
        return byName || byPlace || a.tags.stream().anyMatch(tag -> tag != null && b.tags.contains(tag));
    }
}
