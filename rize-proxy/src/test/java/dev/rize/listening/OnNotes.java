package dev.rize.listening;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Commit;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import dev.rize.io.SimulatedDisk;
import dev.rize.places.Places;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A table of notes on a disk whose syncs a test controls. Waits have a limit only so that a failure ends. */
abstract class OnNotes {
    final SimulatedDisk disk = new SimulatedDisk();
    final BlockingQueue<Commit> heard = new LinkedBlockingQueue<>();
    Database db;
    StoredTable notes;

    @BeforeEach
    final void openDefault() {
        open(Rize.builder().channel(disk.channel()));
    }

    final void open(Rize.Builder builder) {
        close();
        db = builder.open();
        notes = db.tables()
                .create("notes", FieldDefinition.of("id", int.class).key(), FieldDefinition.of("text", String.class));
    }

    @AfterEach
    final void close() {
        if (db != null) {
            Database closing = db;
            db = null;
            Places.verifyAndClose(closing);
        }
    }

    final void add(int id) {
        notes.add(Map.of("id", id));
    }

    /** Asserts that nothing else is on its way, by a commit that has to come next. */
    final void assertNothingMoreIsHeard() {
        add(-1);
        assertThat(next(heard)).hasToString("[INSERT notes [-1]]");
    }

    static <T> T next(BlockingQueue<T> queue) {
        try {
            return Objects.requireNonNull(queue.poll(1, TimeUnit.MINUTES), "nothing came");
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
