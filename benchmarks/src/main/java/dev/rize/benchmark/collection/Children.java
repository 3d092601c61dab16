package dev.rize.benchmark.collection;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.annotation.Key;
import java.nio.file.Path;
import java.util.List;

/** One text for each of many parents, in one commit to a new file: as a child collection each, or as an entity row each. */
public final class Children implements AutoCloseable {
    private final Database db;

    static class Note {
        @Key
        int id;

        String text = "";
    }

    static class Notes extends DbContext {
        final DbSet<Note> notes = set(Note.class);

        Notes(DataStore store) {
            super(store);
        }
    }

    public Children(Path directory) {
        db = Rize.open(directory.resolve("children.rize"));
    }

    public void createCollections(List<String> texts) {
        try (TransactionGroup group = db.createExclusiveGroup()) {
            for (int i = 0; i < texts.size(); i++) {
                group.collections().childrenOf(i + 1).bag("notes", String.class).add(texts.get(i));
            }
            group.commit();
        }
    }

    public void insertRows(List<String> texts) {
        try (var context = new Notes(db)) {
            for (int i = 0; i < texts.size(); i++) {
                var note = new Note();
                note.id = i + 1;
                note.text = texts.get(i);
                context.notes.add(note);
            }
            context.saveChanges();
        }
    }

    @Override
    public void close() {
        db.close();
    }
}
