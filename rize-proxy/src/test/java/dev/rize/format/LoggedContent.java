package dev.rize.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.annotation.Key;
import dev.rize.query.Query;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A little of each data model. The first commit of an opening is a checkpoint and the others go to the log, so in a file that was
 * not closed the log adds tables, and replaces and deletes entries of the checkpoint and of itself.
 */
final class LoggedContent implements Content {
    record Note(long id, String text) {}

    record Reading(@Key long time, double value) {}

    static final String LONG_TEXT = "Longer than a block. ".repeat(300);

    @Override
    public void write(Database db) {
        db.documents()
                .storeAll(
                        "notes",
                        IntStream.rangeClosed(1, 120)
                                .mapToObj(id -> new Note(id, "note " + id))
                                .toList());

        db.documents().store("notes", new Note(1, LONG_TEXT));
        db.documents().remove("notes", 120);
        db.settings().set("state", "early");
        db.settings().set("state", "late");
        Queue<String> jobs = db.collections().queue("jobs", String.class);
        jobs.addAll(List.of("done", "next", "last"));
        jobs.remove();
        db.blobs().add(BlobContent.bytes(5000));
        db.series("readings", Reading.class).append(new Reading(1, 0.5));
    }

    @Override
    public void check(Database db) {
        Query<Note> notes = db.documents().query("notes", Note.class);
        assertThat(notes.allowScans().toList())
                .isEqualTo(IntStream.range(1, 120)
                        .mapToObj(id -> new Note(id, id == 1 ? LONG_TEXT : "note " + id))
                        .toList());
        assertThat(notes.where("text IN ('note 1', 'note 2', 'note 120', ?)", LONG_TEXT)
                        .toList())
                .extracting(Note::id)
                .containsExactly(1L, 2L);
        assertThat(db.settings().keys()).containsExactly("state");
        assertThat(db.settings().get("state", String.class)).hasValue("late");
        assertThat(db.collections().queue("jobs", String.class)).containsExactly("next", "last");
        assertThat(db.blobs().keys().toArray()).containsExactly(1);
        assertThat(db.blobs().read(1).orElseThrow()).isEqualTo(BlobContent.bytes(5000));
        assertThat(db.series("readings", Reading.class).toList()).containsExactly(new Reading(1, 0.5));
    }

    @Override
    public Consumer<Database> extend(Database db) {
        assertThat(db.documents().store("notes", new Note(0, "new"))).isEqualTo(121L);
        db.collections().queue("jobs", String.class).add("new");
        return reopened -> {
            assertThat(reopened.documents()
                            .query("notes", Note.class)
                            .where("text = 'new'")
                            .toList())
                    .containsExactly(new Note(121, "new"));
            assertThat(reopened.collections().queue("jobs", String.class)).containsExactly("next", "last", "new");
            assertThat(reopened.settings().get("state", String.class)).hasValue("late");
        };
    }
}
