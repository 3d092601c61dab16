package dev.rize.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.collection.Point;
import dev.rize.collection.PointMap;
import dev.rize.collection.StoredCollections;
import dev.rize.error.SchemaException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChildrenTest extends OnFile {
    record Team(String name, Queue<Job> jobs, PointMap<Job> sites) {}

    @Test
    void eachParentHasItsOwnChildrenOfEveryKind() {
        List<StoredCollections> parents = List.of(
                stored,
                stored.childrenOf(1),
                stored.childrenOf(1, 1),
                stored.childrenOf("1"),
                stored.childrenOf(""),
                stored.childrenOf(new UUID(1, 1), LocalDate.EPOCH, DayOfWeek.MONDAY));
        db.inTransaction(group -> EveryKind.fill(group.collections().childrenOf(-1)));
        parents.forEach(EveryKind::fill);
        parents.forEach(EveryKind::assertFilled);
        EveryKind.assertFilled(stored.childrenOf(-1L));
        EveryKind.assertFilled(stored.childrenOf(1L).childrenOf((short) 1));
        assertThat(stored.childrenOf(2).names()).isEmpty();
    }

    @Test
    void droppingLeavesOtherParentsAlone() {
        Stream.of(stored, stored.childrenOf(1), stored.childrenOf(1, 2)).forEach(EveryKind::fill);
        assertThat(stored.childrenOf(1).drop("queue")).isTrue();
        assertThat(stored.childrenOf(1).drop("queue")).isFalse();
        assertThat(stored.childrenOf(1).names()).hasSize(7);
        stored.childrenOf(1).dropAll();
        assertThat(stored.childrenOf(1).names()).isEmpty();
        EveryKind.assertFilled(stored);
        stored.dropAll();
        assertThat(stored.names()).isEmpty();
        EveryKind.assertFilled(stored.childrenOf(1, 2));
    }

    @Test
    void childrenOfOneNameShareAKindUntilAllAreDropped() {
        stored.bag("notes", Integer.class).add(1);
        stored.childrenOf(1).bag("notes", String.class).add("a");
        assertThatThrownBy(() -> stored.childrenOf(2).set("notes", String.class))
                .isInstanceOf(SchemaException.class);
        assertThatThrownBy(() -> stored.childrenOf(1).dropChildren("notes")).isInstanceOf(IllegalStateException.class);
        assertThat(stored.dropChildren("notes")).isTrue();
        assertThat(stored.childrenOf(1).names()).isEmpty();
        assertThat(stored.childrenOf(2).set("notes", String.class).add("a")).isTrue();
        assertThat(stored.bag("notes", Integer.class)).containsExactly(1);
    }

    @Test
    void emptiedCollectionKeepsItsTypeAndADroppedOneDoesNot() {
        Queue<String> old = stored.queue("x", String.class);
        old.add("a");
        old.clear();
        assertThat(stored.names()).containsExactly("x");
        assertThatThrownBy(() -> stored.set("x", Integer.class)).isInstanceOf(SchemaException.class);
        assertThat(stored.drop("x")).isTrue();
        stored.set("x", Integer.class).add(1);
        assertThatThrownBy(old::peek).isInstanceOf(SchemaException.class).hasMessageContaining("it is a set");
        assertThatThrownBy(() -> old.add("b")).isInstanceOf(SchemaException.class);
    }

    @Test
    void parentKeyMustBeSingleValues() {
        assertThatThrownBy(() -> stored.childrenOf(new Job("a", 1))).isInstanceOf(SchemaException.class);
    }

    @Test
    void handleInAnObjectComesBackWithItsDeclaredTypesOnTheStoreThatReadIt() {
        StoredCollections own = stored.childrenOf("red");
        var job = new Job("a", 1);
        stored.map("teams", String.class, Team.class)
                .put("red", new Team("Red", own.queue("jobs", Job.class), own.pointMap("sites", Job.class)));
        own.queue("jobs", Job.class).add(job);
        own.pointMap("sites", Job.class).put(1, 2, job);
        reopen();
        try (TransactionGroup group = db.createTransactionGroup()) {
            Team team =
                    group.collections().map("teams", String.class, Team.class).get("red");
            assertThat(team.sites()).containsExactly(new Point<>(1, 2, job));
            assertThat(team.jobs().poll()).isEqualTo(job);
            assertThat(stored.childrenOf("red").queue("jobs", Job.class)).containsExactly(job);
            group.commit();
        }
        assertThat(stored.childrenOf("red").queue("jobs", Job.class)).isEmpty();
    }

    @Test
    void handleOfEveryKindIsStoredUnderObject() {
        EveryKind.fill(stored);
        List<Object> handles = List.of(
                stored.bag("bag", String.class),
                stored.queue("queue", String.class),
                stored.set("set", String.class),
                stored.map("map", String.class, Integer.class),
                stored.sortedMap("sorted", Integer.class, String.class),
                stored.multiMap("multi", Integer.class, String.class),
                stored.intervalMap("intervals", Integer.class, String.class),
                stored.pointMap("points", String.class));
        Collection<Object> holder = stored.childrenOf(1).bag("handles", Object.class);
        holder.addAll(handles);
        List<Object> read = List.copyOf(holder);
        assertThat(read.toString()).isEqualTo(handles.toString());
        stored.dropAll();
        assertThat(read).extracting(Object::toString).containsOnly("[]", "{}");
    }

    @Test
    void handleInASettingGivesRegisteredClassesAndMapsForOthers() {
        stored.queue("jobs", Job.class).add(new Job("a", 1));
        db.settings().set("plain", stored.queue("jobs", Job.class));
        reopen(Rize.builder().register("job", Job.class));
        db.settings().set("registered", stored.queue("jobs", Job.class));
        assertThat(db.settings().get("plain", Queue.class).orElseThrow().peek())
                .isEqualTo(Map.of("name", "a", "priority", 1));
        assertThat(db.settings().get("registered", Queue.class).orElseThrow().peek())
                .isEqualTo(new Job("a", 1));
        assertThat(db.settings().get("plain", Map.class)).isEmpty();
    }

    @Test
    void viewIsStoredAsACopy() {
        NavigableMap<Integer, String> map = stored.sortedMap("m", Integer.class, String.class);
        map.putAll(Map.of(1, "a", 2, "b"));
        db.settings().set("head", map.headMap(2));
        map.clear();
        assertThat(db.settings().get("head", Object.class)).contains(Map.of(1, "a"));
    }

    @Test
    void handleInADocumentOpensOnTheStoreThatReadItAndLeavesItsCollectionWhenRemoved() {
        record Crew(long id, String name, List<Queue<Job>> inboxes) {}
        Queue<Job> jobs = stored.childrenOf("red").queue("jobs", Job.class);
        db.documents().store("crews", new Crew(1, "Red", List.of(jobs)));
        jobs.add(new Job("added later", 1));
        reopen();

        Crew found = db.documents()
                .query("crews", Crew.class)
                .where("name = Red")
                .first()
                .orElseThrow();
        found.inboxes().get(0).add(new Job("through the handle", 2));
        try (TransactionGroup group = db.createTransactionGroup()) {
            Queue<Job> inGroup = group.documents()
                    .retrieve("crews", 1, Crew.class)
                    .orElseThrow()
                    .inboxes()
                    .get(0);
            assertThat(inGroup.poll()).isEqualTo(new Job("added later", 1));
        }
        db.documents().remove("crews", 1);

        assertThat(stored.childrenOf("red").queue("jobs", Job.class))
                .extracting(Job::name)
                .containsExactly("added later", "through the handle");
    }
}
