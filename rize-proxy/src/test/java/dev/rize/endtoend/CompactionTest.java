package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompactionTest extends OnNotes {
    @Test
    void fileShrinksToNearABackupAndStaysLocked() throws Exception {
        try (Database db = Rize.open(file)) {
            fill(db, 5 * NOTES);
            keepEvery(db, 5);
            db.backup(copy);
            assertThat(Files.size(file)).isGreaterThan(4 * Files.size(copy));
            db.compact();
            assertThat(Files.size(file)).isLessThan(Files.size(copy) * 11 / 10);
            assertAnotherProcessCannotWrite();
        }
        assertThat(titles(at(file))).isEqualTo(titles(at(copy)));
    }

    @Test
    void largeValuesMoveDown() throws IOException {
        try (Database db = Rize.open(file);
                var notebook = new Notebook(db)) {
            for (int i = 0; i < 40; i++) {
                notebook.notes.add(new Note("large", body(i).repeat(200)));
            }
            notebook.saveChanges();
            keepEvery(db, 10);
            db.compact();
            assertThat(Files.size(file)).isLessThan(600_000);
            assertThat(notebook.notes.asNoTracking().toList())
                    .hasSize(4)
                    .allMatch(note -> note.body.equals(body(note.id - 1).repeat(200)));
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    @Test
    void contextsStreamsAndGroupsSurvive() {
        try (Database db = at(file).cacheSize(64 << 10).open();
                var editor = new Notebook(db);
                var reader = new Notebook(db)) {
            fill(db, NOTES);
            editor.notes.find(10L).orElseThrow().title = "edited";
            try (Stream<Note> stream = reader.notes.asNoTracking().stream();
                    var group = db.createTransactionGroup();
                    var grouped = new Notebook(group)) {
                Iterator<Note> notes = stream.iterator();
                assertThat(notes.next().id).isEqualTo(1);
                grouped.write("grouped");
                keepEvery(db, 10);
                db.compact();
                for (int id = 2; id <= NOTES; id++) {
                    assertThat(notes.next().body).isEqualTo(body(id));
                }
                group.commit();
            }
            editor.saveChanges();
        }
        assertThat(titles(at(file)))
                .hasSize(NOTES / 10 + 1)
                .startsWith("edited")
                .endsWith("grouped");
    }

    @Test
    void emptyDatabaseCanBeCompacted() {
        try (Database db = Rize.open(file)) {
            db.compact();
            write(db, "note");
        }
        assertThat(titles(at(file))).containsExactly("note");
    }
}
