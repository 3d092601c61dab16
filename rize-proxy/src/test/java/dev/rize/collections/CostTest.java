package dev.rize.collections;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.annotation.Key;
import dev.rize.collection.Interval;
import dev.rize.collection.Point;
import dev.rize.endtoend.Child;
import dev.rize.places.Places;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What things cost in pages, bytes and heap, which unlike time is the same on every run. */
@Tag(Places.FILE)
class CostTest extends OnFile {
    private static final int MANY = 100_000;
    private static final int LARGE = 50_000;

    static class Note {
        @Key
        int id;

        String text;
    }

    static class Notes extends DbContext {
        final DbSet<Note> notes = set(Note.class);

        Notes(DataStore store) {
            super(store);
        }
    }

    @Test
    void manyChildrenTakeAtMostThreeTimesTheFileOfAsManyRows() throws Exception {
        Path rows = folder.resolve("rows.rize");
        try (Database other = Rize.open(rows);
                var context = new Notes(other)) {
            for (int id = 1; id <= MANY; id++) {
                var note = new Note();
                note.id = id;
                note.text = "Note " + id;
                context.notes.add(note);
            }
            context.saveChanges();
        }
        try (TransactionGroup group = db.createExclusiveGroup()) {
            for (int id = 1; id <= MANY; id++) {
                group.collections().childrenOf(id).bag("notes", String.class).add("Note " + id);
            }
            group.commit();
        }
        reopen();
        assertThat(Files.size(file)).isLessThanOrEqualTo(3 * Files.size(rows));
        assertThat(stored.childrenOf(MANY).bag("notes", String.class)).containsExactly("Note " + MANY);
    }

    @Test
    void appendingToALargeChildReadsAFewPages() {
        stored.childrenOf(1).bag("b", Integer.class).addAll(numbers(LARGE));
        assertReadsFewPages(() -> stored.childrenOf(1).bag("b", Integer.class), bag -> bag.add(-1));
    }

    @Test
    void overlapIsFoundWithoutAScanBesideOneLongInterval() {
        stored.intervalMap("i", Integer.class, Integer.class)
                .addAll(numbers(LARGE).stream()
                        .map(i -> new Interval<>(i, i == 0 ? LARGE : i + i % 4, i))
                        .toList());
        assertReadsFewPages(
                () -> stored.intervalMap("i", Integer.class, Integer.class),
                intervals -> assertThat(intervals.containing(40_000))
                        .extracting(Interval::value)
                        .containsExactlyInAnyOrder(0, 39_998, 39_999, 40_000));
    }

    @Test
    void rectangleAcrossTheAxesIsFoundWithoutAScan() {
        stored.pointMap("p", Integer.class)
                .addAll(numbers(LARGE).stream()
                        .map(i -> new Point<>(i % 220 - 110, Math.floorDiv(i, 220) - 110, i))
                        .toList());
        assertReadsFewPages(
                () -> stored.pointMap("p", Integer.class),
                points -> assertThat(points.within(-2, -2, 2, 2)).hasSize(25));
    }

    @Test
    void abandonedIteratorKeepsNoSpaceFromBeingReused() {
        Collection<byte[]> bag = stored.bag("b", byte[].class);
        List<Iterator<byte[]>> abandoned = new ArrayList<>();
        for (int round = 0; round < 12; round++) {
            bag.addAll(Collections.nCopies(40, new byte[100_000]));
            abandoned.add(bag.iterator());
            assertThat(abandoned.get(round).next()).hasSize(100_000);
            bag.clear();
        }
        db.compact();
        assertThat(db.statistics().fileBytes()).isLessThan(4_000_000);
        assertThat(abandoned).allMatch(Iterator::hasNext);
    }

    @Test
    @Tag("slow")
    void collectionMayBeLargerThanTheHeap() throws Exception {
        try (Child child = Child.java(Child.THIS_JDK, folder, SmallHeap.class, "-Xmx32m")) {
            assertThat(child.succeed()).containsExactly("60000000 bytes", "15000 left", "0 left");
        }
    }

    private <C extends Collection<?>> void assertReadsFewPages(Supplier<C> open, Consumer<C> use) {
        reopen();
        long atStart = db.statistics().cacheMisses();
        use.accept(open.get());
        long used = db.statistics().cacheMisses() - atStart;
        assertThat(open.get().stream().count()).isGreaterThanOrEqualTo(LARGE);
        assertThat(used).isLessThan((db.statistics().cacheMisses() - atStart) / 10);
    }

    static final class SmallHeap {
        public static void main(String[] arguments) {
            try (Database db = Rize.open(Path.of("large.rize"))) {
                Queue<byte[]> queue = db.collections().queue("q", byte[].class);
                queue.addAll(Collections.nCopies(30_000, new byte[2000]));
                System.out.println(
                        queue.stream().mapToLong(bytes -> bytes.length).sum() + " bytes");
                var seen = new AtomicInteger();
                queue.removeIf(bytes -> seen.incrementAndGet() % 2 == 0);
                System.out.println(queue.size() + " left");
                db.collections().drop("q");
                System.out.println(queue.size() + " left");
            }
        }
    }
}
