package dev.rize.together;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.DbContext;
import dev.rize.annotation.Key;
import dev.rize.collection.Interval;
import dev.rize.collection.Point;
import dev.rize.collection.StoredCollections;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Numbered rounds, each of which writes to every model, and the check that a store holds whole rounds only. */
final class Rounds {
    static final String MARK = "a mark in every model ";
    private static final int TICKS = 300;

    record Letter(long id, String text) {}

    record Tick(@Key long at, double value) {}

    private Rounds() {}

    static void write(DataStore store, int round) {
        String text = MARK + round;
        try (var context = new DbContext(store)) {
            var receipt = new Receipt();
            receipt.id = round;
            receipt.text = text;
            context.set(Receipt.class).add(receipt);
            context.saveChanges();
        }
        store.tables()
                .find("lines")
                .orElseGet(() -> store.tables().create("lines", FieldDefinition.of("text", String.class)))
                .add(Map.of("text", text));
        store.documents().store("letters", new Letter(round, text));
        store.settings().set("last", text);
        StoredCollections collections = store.collections();
        collections.bag("bag", String.class).add(text);
        collections.queue("queue", String.class).add(text);
        collections.set("set", String.class).add(text);
        collections.map("map", Integer.class, String.class).put(round, text);
        collections.sortedMap("sorted", Integer.class, String.class).put(round, text);
        collections.multiMap("multi", String.class, String.class).put("key", text);
        collections.intervalMap("intervals", Integer.class, String.class).add(new Interval<>(round, round + 1, text));
        collections.pointMap("points", String.class).add(new Point<>(round, round, text));
        collections.childrenOf("parent").bag("child", String.class).add(text);
        store.blobs().add(blob(round));
        store.series("ticks", Tick.class).appendAll(ticks(round - 1, round));
    }

    /** The number of rounds in a store. It fails unless every model has exactly those. */
    static int heldBy(DataStore store) {
        List<String> texts;
        try (var context = new DbContext(store)) {
            texts = context.set(Receipt.class).toList().stream()
                    .map(receipt -> receipt.text)
                    .toList();
        }
        int rounds = texts.size();
        assertThat(texts)
                .isEqualTo(IntStream.rangeClosed(1, rounds)
                        .mapToObj(round -> MARK + round)
                        .toList());
        assertThat(store.tables().find("lines").map(StoredTable::count).orElse(0L))
                .isEqualTo(rounds);
        assertThat(store.documents()
                        .query("letters", Letter.class)
                        .where("text >= ?", MARK)
                        .toList())
                .extracting(Letter::text)
                .containsExactlyInAnyOrderElementsOf(texts);
        assertThat(store.settings().get("last", String.class, MARK + 0)).isEqualTo(MARK + rounds);
        assertCollectionsHold(store.collections(), texts);
        assertThat(store.blobs().keys().mapToObj(key -> store.blobs().read(key).orElseThrow()))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, rounds).mapToObj(Rounds::blob).toList());
        assertThat(store.series("ticks", Tick.class).toList()).isEqualTo(ticks(0, rounds));
        return rounds;
    }

    private static void assertCollectionsHold(StoredCollections collections, List<String> texts) {
        assertThat(List.of(
                        collections.bag("bag", String.class).stream(),
                        collections.queue("queue", String.class).stream(),
                        collections.set("set", String.class).stream(),
                        collections.map("map", Integer.class, String.class).values().stream(),
                        collections.sortedMap("sorted", Integer.class, String.class).values().stream(),
                        collections.multiMap("multi", String.class, String.class).get("key").stream(),
                        collections.intervalMap("intervals", Integer.class, String.class).overlapping(0, 99).stream()
                                .map(Interval::value),
                        collections.pointMap("points", String.class).within(0, 0, 99, 99).stream()
                                .map(Point::value),
                        collections.childrenOf("parent").bag("child", String.class).stream()))
                .allSatisfy(values -> assertThat(values).containsExactlyInAnyOrderElementsOf(texts));
    }

    private static byte[] blob(int round) {
        return (MARK + round).repeat(round * round * 200).getBytes(StandardCharsets.UTF_8);
    }

    private static List<Tick> ticks(int afterRound, int throughRound) {
        return IntStream.range(afterRound * TICKS, throughRound * TICKS)
                .mapToObj(at -> new Tick(at, at / 4.0))
                .toList();
    }
}
