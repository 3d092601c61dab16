package dev.rize.collections;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Change;
import dev.rize.Commit;
import dev.rize.DataModel;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.error.RizeException;
import dev.rize.places.Places;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CommitsTest extends OnFile {
    @Test
    @Tag(Places.FILE)
    void eachBulkOperationIsOneCommit() throws Exception {
        Collection<Integer> bag = stored.bag("b", Integer.class);
        NavigableMap<Integer, Integer> map = stored.sortedMap("m", Integer.class, Integer.class);
        List<Runnable> operations = List.of(
                () -> bag.addAll(numbers(2000)),
                () -> bag.removeAll(numbers(300)),
                () -> bag.retainAll(numbers(1500)),
                () -> bag.removeIf(i -> i % 2 == 0),
                bag::clear,
                () -> map.putAll(numbers(3000).stream().collect(toMap(i -> i, i -> i))),
                () -> map.tailMap(10).replaceAll((key, value) -> -value),
                () -> map.keySet().removeAll(numbers(300)),
                () -> map.values().removeIf(value -> value < -2500),
                () -> map.entrySet().removeIf(entry -> entry.getKey() % 2 == 0),
                () -> map.descendingMap().headMap(1500).clear(),
                stored::dropAll);
        for (Runnable operation : operations) {
            assertThat(commitsOf(operation)).hasSize(1);
        }
    }

    @Test
    void bulkOperationThatFailsLateStoresNothing() {
        Map<Integer, Integer> map = stored.sortedMap("m", Integer.class, Integer.class);
        Map<Integer, Integer> before = numbers(600).stream().collect(toMap(i -> i, i -> i));
        map.putAll(before);
        assertThatThrownBy(() -> map.replaceAll((key, value) -> 1 / (599 - key)))
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> map.keySet().removeIf(key -> 1 / (599 - key) >= 0))
                .isInstanceOf(ArithmeticException.class);
        assertThat(map).isEqualTo(before);
    }

    @Test
    void functionCanReadButNotWrite() {
        Map<String, Integer> map = stored.map("m", String.class, Integer.class);
        map.put("a", 1);
        assertThat(map.computeIfAbsent("b", key -> map.get("a") + 1)).isEqualTo(2);
        assertThatThrownBy(() -> map.compute("a", (key, old) -> map.put("c", 3)))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("compute");
        assertThat(map).isEqualTo(Map.of("a", 1, "b", 2));
    }

    @Test
    void readOnlyDatabaseOpensReadsAndPollsAnEmptyQueue() {
        EveryKind.fill(stored);
        reopen(Rize.builder().readOnly());
        assertThat(stored.queue("never written", Job.class).poll()).isNull();
        assertThatThrownBy(() -> stored.queue("queue", String.class).poll()).isInstanceOf(RizeException.class);
        EveryKind.assertFilled(stored);
    }

    @Test
    @Tag(Places.FILE)
    void listenerHearsOfElementsAndNotOfBookKeeping() throws Exception {
        String longParent = "p".repeat(500);
        List<Commit> commits = commitsOf(() -> {
            stored.map("m", String.class, Job.class).put("k", new Job("a", 1));
            stored.map("m", String.class, Job.class).put("k", new Job("b", 1));
            stored.childrenOf(7, "x", -1).queue("q", String.class).add("e");
            stored.childrenOf(longParent).set("s", String.class).add("e");
            stored.drop("m");
        });
        List<Change> changes =
                commits.stream().flatMap(commit -> commit.changes().stream()).toList();
        assertThat(changes).extracting(Change::model).containsOnly(DataModel.COLLECTION);
        assertThat(changes)
                .extracting(Change::toString)
                .containsExactly(
                        "INSERT m [k]",
                        "UPDATE m [k]",
                        "INSERT q [7, x, -1, 1]",
                        "INSERT s [" + longParent + ", e]",
                        "DELETE m [k]");
        assertThat(changes.get(1).before().orElseThrow().get("value")).isEqualTo(Map.of("name", "a", "priority", 1));
        assertThat(changes.get(2).after().orElseThrow().get("value")).isEqualTo("e");
    }

    @Test
    void queueKeepsItsOrderAcrossReopening() {
        stored.queue("q", Integer.class).addAll(numbers(100));
        reopen();
        stored.queue("other", Integer.class).add(0);
        stored.queue("q", Integer.class).add(100);
        assertThat(stored.queue("q", Integer.class)).containsExactlyElementsOf(numbers(101));
    }

    @Test
    @Tag(Places.MANY_REQUESTS)
    void writingWhileIteratingShowsEachLastingElementOnce() {
        reopen(Places.quick());
        Set<Integer> set = stored.set("s", Integer.class);
        set.addAll(numbers(700));
        List<Integer> seen = new ArrayList<>();
        for (int element : stored.set("s", Integer.class)) {
            if (element >= 0) {
                seen.add(element);
                set.remove(element);
                set.add(-1 - element);
            }
        }
        assertThat(seen.stream().sorted().toList()).isEqualTo(numbers(700));
    }

    @Test
    @Tag(Places.FILE)
    void encryptedFileAndItsBackupHideAndKeepEveryKind() throws Exception {
        Path secret = folder.resolve("secret.rize");
        Path backup = folder.resolve("backup.rize");
        try (Database encrypted = Rize.builder().file(secret).key(new byte[32]).open()) {
            EveryKind.fill(encrypted.collections());
            encrypted.backup(backup);
        }
        for (Path each : List.of(secret, backup)) {
            assertThat(Files.readString(each, StandardCharsets.ISO_8859_1).contains(EveryKind.TEXT))
                    .isFalse();
            try (Database encrypted =
                    Rize.builder().file(each).key(new byte[32]).open()) {
                EveryKind.assertFilled(encrypted.collections());
            }
        }
    }

    @Test
    @Tag(Places.FILE)
    void salvageKeepsAllButTheDamagedPage() throws Exception {
        EveryKind.fill(stored.childrenOf(1));
        stored.queue("long", String.class)
                .addAll(numbers(5000).stream().map(i -> "element " + i + ".").toList());
        db.compact();
        db.close();
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        Files.writeString(file, bytes.replace("element 2500.", "element ????."), StandardCharsets.ISO_8859_1);
        Path damaged = file;
        file = folder.resolve("salvaged.rize");
        assertThat(Rize.builder().file(damaged).salvageTo(file)).isNotEmpty();
        reopen();
        EveryKind.assertFilled(stored.childrenOf(1));
        assertThat(List.copyOf(stored.queue("long", String.class)))
                .hasSizeBetween(4500, 4999)
                .startsWith("element 0.")
                .endsWith("element 4999.");
    }
}
