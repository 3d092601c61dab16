package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.Migration;
import dev.rize.Rize;
import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.StoredAs;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvolutionTest {
    @TempDir
    Path folder;

    private Path file;

    // example begins
    @StoredAs("Person")
    static class Subscriber {
        @Key
        long id; // was an int

        @StoredAs("name")
        String fullName;

        @Index
        String email; // new, and null in the stored rows
    }
    // example ends

    // example begins
    static class DropFax implements Migration {
        @Override
        public int number() {
            return 2;
        }

        @Override
        public void migrate(DataStore store) {
            store.tables().find("Person").ifPresent(people -> people.schema().dropField("fax"));
        }
    }
    // example ends

    @BeforeEach
    void writeTheEarlierVersion() {
        file = folder.resolve("people.rize");
        try (Database db = Rize.open(file)) {
            db.tables()
                    .create(
                            "Person",
                            FieldDefinition.of("id", int.class).key(),
                            FieldDefinition.of("name", String.class),
                            FieldDefinition.of("born", String.class),
                            FieldDefinition.of("fax", String.class))
                    .add(Map.of("id", 1, "name", "Ada", "born", "1815-12-10"));
        }
    }

    @Test
    void changedClassReadsTheStoredRows() {
        try (var context = new DbContext(file)) {
            Subscriber ada = context.set(Subscriber.class).find(1).orElseThrow();

            assertThat(ada.fullName).isEqualTo("Ada");
            assertThat(ada.email).isNull();
        }
    }

    @Test
    void migrationsConvertFillAndDrop() {
        // example begins
        Consumer<StoredTable> upgrade = people -> {
            people.schema().convertField(FieldDefinition.of("born", LocalDate.class), row -> row.get("born"));
            people.schema().addField(FieldDefinition.of("email", String.class));
            people.fill("email", row -> row.get("name") + "@example.com");
        };
        Database db = Rize.builder()
                .file(file)
                .migration(1, store -> store.tables().find("Person").ifPresent(upgrade))
                .migration(new DropFax())
                .open();
        // example ends
        try (db) {
            assertThat(db.tables().get("Person").find(1).orElseThrow().toMap())
                    .isEqualTo(Map.of(
                            "id", 1, "name", "Ada", "born", LocalDate.of(1815, 12, 10), "email", "Ada@example.com"));
        }
    }
}
