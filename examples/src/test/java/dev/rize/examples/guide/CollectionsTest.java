package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.collection.IntervalMap;
import dev.rize.collection.MultiMap;
import dev.rize.collection.Point;
import dev.rize.collection.PointMap;
import dev.rize.collection.StoredCollections;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CollectionsTest {
    private final Database db = Rize.inMemory();

    record Job(String name) {}

    @AfterEach
    void close() {
        db.close();
    }

    @Test
    void queueAndMapsAreThoseOfJavaUtil() {
        // example begins
        Queue<Job> jobs = db.collections().queue("jobs", Job.class);
        jobs.add(new Job("resize")); // durable when it returns

        Map<String, Long> visits = db.collections().map("visits", String.class, Long.class);
        visits.merge("/home", 1L, Long::sum); // atomic

        NavigableMap<Integer, String> log = db.collections().sortedMap("log", Integer.class, String.class);
        log.putAll(Map.of(1, "start", 2, "work", 3, "stop")); // one commit
        log.headMap(3).clear(); // one commit
        // example ends
        assertThat(visits).isEqualTo(Map.of("/home", 1L));
        assertThat(log).isEqualTo(Map.of(3, "stop"));

        // example begins
        db.inTransaction(group -> {
            Job job = group.collections().queue("jobs", Job.class).poll();
            if (job != null) {
                group.collections().bag("done", Job.class).add(job);
            }
        });
        // example ends
        assertThat(jobs).isEmpty();
        assertThat(db.collections().bag("done", Job.class)).containsExactly(new Job("resize"));
    }

    @Test
    void searchesGiveViews() {
        // example begins
        MultiMap<String, Integer> tagged = db.collections().multiMap("tagged", String.class, Integer.class);
        tagged.put("sale", 17);
        Collection<Integer> onSale = tagged.get("sale");

        IntervalMap<LocalDate, String> stays = db.collections().intervalMap("stays", LocalDate.class, String.class);
        stays.put(LocalDate.of(2030, 5, 1), LocalDate.of(2030, 5, 7), "Ada");
        boolean free = stays.containing(LocalDate.of(2030, 5, 7)).isEmpty(); // false

        PointMap<String> towns = db.collections().pointMap("towns", String.class);
        towns.put(40.52, 41.02, "Rize");
        Collection<Point<String>> near = towns.within(40, 41, 41, 42);
        // example ends
        assertThat(onSale).containsExactly(17);
        assertThat(free).isFalse();
        assertThat(near).extracting(Point::value).containsExactly("Rize");
    }

    @Test
    void childrenBelongToAParent() {
        int orderId = 7;
        // example begins
        StoredCollections ofOrder = db.collections().childrenOf("Order", orderId);
        ofOrder.bag("notes", String.class).add("Gift wrap");
        ofOrder.set("flags", String.class).add("urgent");
        List<String> names = ofOrder.names(); // flags, notes
        ofOrder.dropAll();
        // example ends
        assertThat(names).containsExactly("flags", "notes");
        assertThat(ofOrder.names()).isEmpty();
    }

    @Test
    void handleIsAValue() {
        // example begins
        record Worker(String name, Queue<Job> inbox) {}

        Queue<Job> inbox = db.collections().childrenOf("ada").queue("inbox", Job.class);
        db.settings().set("on duty", new Worker("Ada", inbox));

        Worker worker = db.settings().get("on duty", Worker.class).orElseThrow();
        worker.inbox().add(new Job("review")); // the same stored queue
        // example ends
        assertThat(inbox).containsExactly(new Job("review"));
    }
}
