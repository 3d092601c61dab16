package dev.rize.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The index of a document does not depend on how the process that wrote it prints the keys of its maps. */
@Tag("file")
@SuppressWarnings("JavaUtilDate")
class MapKeysTest {
    enum Size {
        SMALL;

        @Override
        public String toString() {
            return "petite";
        }
    }

    record Sheet(long id, Map<Size, Integer> counts) {}

    @Test
    void theIndexHoldsInAnotherTimeZoneAndForKeysWithoutText() {
        TimeZone original = TimeZone.getDefault();
        try (Database db = Rize.inMemory()) {
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
            db.documents().store("dates", Map.of("id", 1, "by", Map.of(new Date(0), "a")));
            TimeZone.setDefault(TimeZone.getTimeZone("America/Lima"));
            assertThat(db.verify().problems()).isEmpty();

            db.documents()
                    .store("bytes", Map.of("id", 1, "by", Map.of(new byte[] {1}, "b", List.of(new byte[1]), "c")));
            assertThat(db.verify().problems()).isEmpty();
        } finally {
            TimeZone.setDefault(original);
        }
    }

    @Test
    void aPathLeadsThroughAConstantByItsName() {
        try (Database db =
                Rize.builder().inMemory().register("Size", Size.class).open()) {
            db.documents().store("sheets", new Sheet(1, Map.of(Size.SMALL, 3)));
            db.documents().store("sheets", Map.of("id", 2, "counts", Map.of(Size.SMALL, 3)));

            assertThat(db.documents()
                            .query("sheets", Sheet.class)
                            .refuseScans()
                            .where("counts.SMALL = 3")
                            .toList())
                    .extracting(Sheet::id)
                    .containsExactly(1L, 2L);
        }
    }
}
