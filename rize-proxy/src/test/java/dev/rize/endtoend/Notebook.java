package dev.rize.endtoend;

import dev.rize.DataStore;
import dev.rize.DbContext;
import dev.rize.DbSet;
import java.nio.file.Path;
import java.util.List;

/** The context of {@link Note}. */
final class Notebook extends DbContext {
    /** Relative, for a child that runs in the test's folder. */
    static final Path FILE = Path.of("notes.rize");

    final DbSet<Note> notes = set(Note.class);

    Notebook(Path file) {
        super(file);
    }

    Notebook(DataStore store) {
        super(store);
    }

    void write(String title) {
        notes.add(new Note(title, ""));
        saveChanges();
    }

    List<String> titles() {
        return notes.asNoTracking().stream().map(note -> note.title).toList();
    }
}
