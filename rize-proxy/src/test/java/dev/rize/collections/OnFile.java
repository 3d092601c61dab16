package dev.rize.collections;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Commit;
import dev.rize.DataModel;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.collection.StoredCollections;
import dev.rize.places.Places;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a database in a real file, and verifies it at the end. */
abstract class OnFile {
    @TempDir
    Path folder;

    Path file;
    Database db;
    StoredCollections stored;

    record Job(String name, int priority) {}

    @BeforeEach
    final void open() {
        file = folder.resolve("test.rize");
        db = Places.open(file);
        stored = db.collections();
    }

    @AfterEach
    final void verifyAndClose() {
        try {
            assertThat(db.verify().problems()).isEmpty();
        } finally {
            db.close();
        }
    }

    final void reopen() {
        reopen(Rize.builder());
    }

    final void reopen(Rize.Builder builder) {
        db.close();
        db = Places.open(builder, file);
        stored = db.collections();
    }

    /** The commits that some work makes. */
    final List<Commit> commitsOf(Runnable work) throws InterruptedException {
        BlockingQueue<Commit> heard = new LinkedBlockingQueue<>();
        List<Commit> commits = new ArrayList<>();
        Database.Listening listening = db.addListener(heard::add);
        try (listening) {
            work.run();
            db.settings().set("end", UUID.randomUUID());
            for (Commit next = heard.take(); !next.models().contains(DataModel.SETTING); next = heard.take()) {
                commits.add(next);
            }
        }
        return commits;
    }

    static List<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
