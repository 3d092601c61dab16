package dev.rize.examples.notes;

import dev.rize.Database;
import dev.rize.Rize;
import java.nio.file.Path;
import java.util.List;

/** Stores notes as objects and as JSON, finds them by a tag, and counts its own runs in a setting. */
public final class NotesDemo {
    record Note(long id, String title, List<String> tags) {}

    private NotesDemo() {}

    /** Takes the path of the database. */
    public static void main(String[] arguments) {
        run(Path.of(arguments.length > 0 ? arguments[0] : "notes.rize")).forEach(System.out::println);
    }

    static List<String> run(Path file) {
        try (Database db = Rize.open(file)) {
            int run = db.fromTransaction(group -> {
                int next = group.settings().get("runs", int.class, 0) + 1;
                group.settings().set("runs", next);
                group.documents().store("notes", new Note(0, "Run " + next, List.of("log")));
                group.documents()
                        .store("notes", "{\"id\": 1000, \"title\": \"Milk\", \"tags\": [\"shopping\"], \"litres\": 2}");
                return next;
            });
            List<Note> log = db.documents()
                    .query("notes", Note.class)
                    .where(note -> note.tags().contains("log"))
                    .toList();
            return List.of(
                    "This is run " + run + ".",
                    "Logged: " + log.stream().map(Note::title).toList());
        }
    }
}
