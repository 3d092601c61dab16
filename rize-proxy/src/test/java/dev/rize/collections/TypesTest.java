package dev.rize.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Rize;
import dev.rize.collection.IntervalMap;
import dev.rize.collection.PointMap;
import dev.rize.error.LimitException;
import dev.rize.error.SchemaException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class TypesTest extends OnFile {
    record LaterJob(long priority, String name, String owner) {}

    record Colour(int red) {}

    record Seat(String row, int number) {}

    record LaterSeat(long number, boolean aisle, String row, String deck) {}

    record Optionally(Integer number, Map<String, Integer> counts) {}

    enum Size {
        SMALL,
        LARGE
    }

    enum FewerSizes {
        SMALL
    }

    sealed interface Shape {}

    record Circle(int size) implements Shape {}

    record Square(int size) implements Shape {}

    static class Basket {
        List<String> items = new ArrayList<>();
        int[] counts = {1};
    }

    @Test
    void valuesAreCopiedInAndOut() {
        var basket = new Basket();
        Map<Integer, Basket> map = stored.map("m", int.class, Basket.class);
        map.put(1, basket);
        basket.items.add("after put");
        map.get(1).counts[0] = 9;
        map.get(1).items.add("after get");
        assertThat(map.get(1)).usingRecursiveComparison().isEqualTo(new Basket());
        reopen();
        assertThat(stored.map("m", Integer.class, Basket.class).get(1))
                .usingRecursiveComparison()
                .isEqualTo(new Basket());
    }

    @Test
    void valuesEvolveAsDocumentsDo() {
        stored.queue("q", Job.class).add(new Job("old", 1));
        stored.queue("q", LaterJob.class).add(new LaterJob(1L << 40, "new", "Ann"));
        assertThat(stored.queue("q", LaterJob.class).peek()).isEqualTo(new LaterJob(1, "old", null));
        assertThat(stored.queue("q", Job.class)).containsExactly(new Job("old", 1), new Job("new", 0));
    }

    @Test
    void keysAreFoundAfterFieldsAreReorderedAddedAndWidened() {
        stored.map("m", Seat.class, String.class).put(new Seat("A", 7), "Ann");
        Map<LaterSeat, String> later = stored.map("m", LaterSeat.class, String.class);
        assertThat(later.get(new LaterSeat(7, false, "A", null))).isEqualTo("Ann");
        assertThat(later.put(new LaterSeat(7, true, "A", null), "Bob")).isNull();
        assertThatThrownBy(() -> stored.map("m", Seat.class, String.class)).isInstanceOf(SchemaException.class);
    }

    @Test
    void equalityIsByContentWithoutEquals() {
        Set<Basket> set = stored.set("s", Basket.class);
        assertThat(set.add(new Basket())).isTrue();
        assertThat(set.add(new Basket())).isFalse();
        assertThat(set.retainAll(List.of(new Basket()))).isFalse();
        Map<String, Basket> map = stored.map("m", String.class, Basket.class);
        map.put("k", new Basket());
        assertThat(map.remove("k", new Basket())).isTrue();
    }

    @Test
    void nullZeroAndMissingAreDifferentKeys() {
        List<Optionally> keys = List.of(
                new Optionally(null, null),
                new Optionally(0, null),
                new Optionally(null, Map.of()),
                new Optionally(null, Map.of("a", 0)));
        stored.set("s", Optionally.class).addAll(keys);
        assertThat(stored.set("s", Optionally.class)).containsExactlyInAnyOrderElementsOf(keys);
    }

    @Test
    void keysMayBeOfAnyLength() {
        String start = "\u00ff".repeat(100_000);
        Map<String, Integer> map = stored.childrenOf(start).map("\u00ff".repeat(127), String.class, Integer.class);
        map.putAll(Map.of(start + "a", 1, start + "b", 2));
        assertThat(map).isEqualTo(Map.of(start + "a", 1, start + "b", 2));
        byte[] widest = new byte[2000];
        Arrays.fill(widest, (byte) 0xF0);
        Map<byte[], Integer> sorted = stored.childrenOf((Object) Arrays.copyOf(widest, 62))
                .sortedMap("n".repeat(255), byte[].class, Integer.class);
        sorted.put(widest, 1);
        assertThat(sorted.get(widest)).isEqualTo(1);
        assertThatThrownBy(() -> stored.bag("n".repeat(256), String.class)).isInstanceOf(LimitException.class);
    }

    @Test
    void objectHoldsAMixOfBuiltInAndRegisteredTypes() {
        reopen(Rize.builder().register("job", Job.class).register("size", Size.class));
        List<Object> mix = List.of(
                7,
                7L,
                7.0,
                7f,
                "7",
                1L << 53,
                (1L << 53) + 1,
                Long.MIN_VALUE,
                Double.NaN,
                0.0,
                -0.0,
                new BigDecimal("7.0"),
                new BigDecimal("7.00"),
                Size.SMALL,
                "SMALL",
                new Job("a", 1),
                List.of(1, 2),
                Set.of(1, 2),
                Map.of("a", 1),
                Instant.MAX);
        Set<Object> set = stored.set("s", Object.class);
        set.addAll(mix);
        assertThat(set).containsExactlyInAnyOrderElementsOf(mix);
        assertThat(set.contains(new TreeSet<>(List.of(1, 2)).descendingSet())).isTrue();
        assertThat(set.contains(new Colour(1))).isFalse();
        assertThatThrownBy(() -> set.add(new Colour(1)))
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining("register");
        reopen();
        assertThatThrownBy(() -> List.copyOf(stored.set("s", Object.class))).isInstanceOf(SchemaException.class);
    }

    @Test
    void sealedSubclassesNeedNoRegistering() {
        stored.set("s", Shape.class).addAll(List.of(new Circle(1), new Square(1)));
        assertThat(stored.set("s", Shape.class)).containsExactlyInAnyOrder(new Circle(1), new Square(1));
    }

    @Test
    void anotherKindOrAnIncompatibleTypeIsRefused() {
        stored.queue("jobs", Job.class).add(new Job("a", 1));
        stored.map("m", Long.class, String.class).put(1L, "1");
        stored.sortedMap("seats", Seat.class, String.class).put(new Seat("A", 1), "Ann");
        List<Runnable> openings = List.of(
                () -> stored.bag("jobs", Job.class),
                () -> stored.queue("jobs", String.class),
                () -> stored.queue("jobs", Colour.class),
                () -> stored.queue("jobs", Object.class),
                () -> stored.map("m", Integer.class, String.class),
                () -> stored.map("m", Long.class, Integer.class),
                () -> stored.sortedMap("seats", LaterSeat.class, String.class),
                () -> stored.sortedMap("new", Object.class, String.class),
                () -> stored.intervalMap("new", String.class, String.class),
                () -> stored.bag("new", Thread.class));
        assertThat(openings)
                .allSatisfy(opening -> assertThatThrownBy(opening::run).isInstanceOf(SchemaException.class));
    }

    @Test
    void valueThatTheClassCannotHoldFailsAndStays() {
        Queue<Integer> narrow = stored.queue("q", Integer.class);
        narrow.add(1);
        stored.queue("q", Long.class).add(Long.MAX_VALUE);
        assertThat(narrow.poll()).isEqualTo(1);
        assertThatThrownBy(narrow::poll).isInstanceOf(SchemaException.class);
        assertThat(stored.queue("q", Long.class)).containsExactly(Long.MAX_VALUE);

        stored.map("m", String.class, Size.class).put("k", Size.LARGE);
        Map<String, FewerSizes> fewer = stored.map("m", String.class, FewerSizes.class);
        assertThatThrownBy(() -> fewer.get("k")).isInstanceOf(SchemaException.class);
        assertThatThrownBy(() -> fewer.putIfAbsent("k", FewerSizes.SMALL)).isInstanceOf(SchemaException.class);
        assertThat(fewer.keySet().remove("k")).isTrue();
    }

    @Test
    void orderDependsOnNoLocale() {
        List<String> keys = List.of("I", "Z", "i", "\u00e4", "\u0130", "\u0131", "\uffff", "\ud83d\ude00");
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr"));
            keys.forEach(key -> stored.sortedMap("m", String.class, Seat.class).put(key, new Seat(key, 1)));
            Locale.setDefault(Locale.forLanguageTag("sv"));
            reopen();
            NavigableMap<String, Seat> map = stored.sortedMap("m", String.class, Seat.class);
            assertThat(map.keySet()).containsExactlyElementsOf(keys);
            assertThat(keys).isSortedAccordingTo(map.comparator());
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void recordKeysSortFieldByField() {
        NavigableMap<Seat, Integer> map = stored.sortedMap("m", Seat.class, Integer.class);
        map.putAll(Map.of(new Seat("B", 1), 4, new Seat("A", 10), 3, new Seat("A", 9), 2, new Seat(null, 99), 1));
        assertThat(map.values()).containsExactly(1, 2, 3, 4);
        assertThat(map.subMap(new Seat("A", 0), new Seat("B", 0)).values()).containsExactly(2, 3);
    }

    @Test
    void backwardRangesAndNaNAreRefused() {
        IntervalMap<Double, String> intervals = stored.intervalMap("i", Double.class, String.class);
        PointMap<String> points = stored.pointMap("p", String.class);
        List<Runnable> uses = List.of(
                () -> intervals.put(2.0, 1.0, "x"),
                () -> intervals.put(1.0, Double.NaN, "x"),
                () -> intervals.overlapping(2.0, 1.0),
                () -> points.put(Double.NaN, 0, "x"),
                () -> points.within(0, 1, 1, 0));
        assertThat(uses).allSatisfy(use -> assertThatThrownBy(use::run).isInstanceOf(IllegalArgumentException.class));
        assertThat(stored.names()).isEmpty();
    }
}
