package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class RelaxedDurabilityTest extends OnNotes {
    private static final Duration NEVER = Duration.ofDays(1);
    private static final String STORED = "on the disk";

    @Test
    void commitsAreSeenAtOnceAndClosingLosesNone() {
        try (Database db = at(file).syncEvery(NEVER).open()) {
            for (int i = 1; i <= 500; i++) {
                write(db, "title " + i);
                assertThat(new Notebook(db).notes.count()).isEqualTo(i);
            }
            db.backup(copy);
        }
        assertThat(titles(at(file))).hasSize(500);
        assertThat(titles(at(copy))).hasSize(500);
    }

    @Test
    void timerStoresTheLastCommitWithoutAnother() throws Exception {
        try (Database db = at(file).syncEvery(Duration.ofMillis(5)).open()) {
            write(db, "first");
            write(db, "the last one");
            while (!text(file).contains("the last one")) {
                Thread.sleep(5);
            }
            Files.copy(file, copy);
        }
        assertThat(titles(at(copy))).containsExactly("first", "the last one");
    }

    @Test
    void timerThreadEndsWithTheDatabase() throws InterruptedException {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Database db = at(file).syncEvery(NEVER).open();
        List<Thread> timers = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread) && thread.getName().equals("rize-sync"))
                .toList();
        db.close();
        assertThat(timers).hasSize(1);
        timers.get(0).join(60_000);
        assertThat(timers.get(0).isAlive()).isFalse();
    }

    @Test
    void killLeavesAPrefixOfWholeCommits() throws Exception {
        int known = 0;
        for (int kill = 0; kill < 3; kill++) {
            try (Child child = Child.java(Child.THIS_JDK, folder, Writer.class)) {
                child.awaitOutput();
                while (!text(file).contains(STORED)) {
                    Thread.sleep(5);
                }
                Thread.sleep(100 + 70 * kill);
            }
            List<String> titles = titles(at(file));
            assertThat(titles.size() % 3).isZero();
            assertThat(titles)
                    .hasSizeGreaterThanOrEqualTo(known)
                    .isEqualTo(IntStream.range(0, titles.size())
                            .mapToObj(Integer::toString)
                            .toList());
            known = titles.size();
        }
        assertThat(known).isPositive();
    }

    /** Commits numbered notes in threes until it is killed. */
    static final class Writer {
        public static void main(String[] arguments) {
            Database db = at(Notebook.FILE).syncEvery(Duration.ofMillis(20)).open();
            var notebook = new Notebook(db);
            for (long next = notebook.notes.count(); ; notebook.clear()) {
                for (int i = 0; i < 3; i++) {
                    notebook.notes.add(new Note(Long.toString(next++), STORED));
                }
                notebook.saveChanges();
                if (next % 300 == 0) {
                    System.out.println(next);
                }
            }
        }
    }
}
