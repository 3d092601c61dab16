package dev.rize.collections;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.collection.Interval;
import dev.rize.collection.IntervalMap;
import dev.rize.collection.MultiMap;
import dev.rize.collection.Point;
import dev.rize.collection.PointMap;
import dev.rize.places.Places;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** Random work on the collections with a structure of their own, beside plain models. Each holds several pages. */
@Tag(Places.MANY_REQUESTS)
class ModelTest {
    private static final long[] EXTREMES = {
        Long.MIN_VALUE, Long.MIN_VALUE + 1, -1, 0, Long.MAX_VALUE - 1, Long.MAX_VALUE
    };
    private static final double[] EDGES = {
        Double.NEGATIVE_INFINITY, -0.0, 0.0, Double.MIN_VALUE, 1e300, Double.POSITIVE_INFINITY
    };

    @Property(tries = 3, seed = "1", shrinking = ShrinkingMode.OFF)
    void multiMapAgreesWithAMapOfLists(@ForAll long seed) {
        var random = new Random(seed);
        try (Database db = Places.scratch()) {
            MultiMap<String, Integer> map = db.collections().multiMap("m", String.class, Integer.class);
            Map<String, List<Integer>> model = new HashMap<>();
            for (int step = 0; step < 2500; step++) {
                int id = random.nextInt(random.nextBoolean() ? 3 : 900);
                String key = "k".repeat(id % 2 == 0 ? 1 : 90) + id;
                Integer value = random.nextInt(5);
                List<Integer> values = model.computeIfAbsent(key, unused -> new ArrayList<>());
                int action = random.nextInt(100);
                if (action == 0) {
                    assertThat(map.keySet().remove(key)).isEqualTo(!values.isEmpty());
                    values.clear();
                } else if (action < 20) {
                    assertThat(map.entries().remove(Map.entry(key, value))).isEqualTo(values.remove(value));
                } else {
                    map.put(key, value);
                    values.add(value);
                }
            }
            model.forEach((key, values) -> assertThat(List.copyOf(map.get(key))).isEqualTo(values));
            model.values().removeIf(List::isEmpty);
            assertThat(map.keySet().stream().sorted().toList())
                    .isEqualTo(model.keySet().stream().sorted().toList());
            assertThat(map.keySet().size()).isEqualTo(model.size());
            assertThat(map.entries().stream()
                            .collect(Collectors.groupingBy(
                                    Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList()))))
                    .isEqualTo(model);
        }
    }

    @Property(tries = 2, seed = "2", shrinking = ShrinkingMode.OFF)
    void intervalsAgreeWithAScan(@ForAll long seed) {
        var random = new Random(seed);
        LongSupplier whole = () -> random.nextInt(20) == 0
                ? EXTREMES[random.nextInt(EXTREMES.length)]
                : random.nextLong() >> (52 + random.nextInt(10));
        checkIntervals(Long.class, whole::getAsLong);
        checkIntervals(Double.class, () -> random.nextGaussian() * Math.pow(10, random.nextInt(4)));
        checkIntervals(BigDecimal.class, () -> BigDecimal.ONE.add(BigDecimal.valueOf(whole.getAsLong(), 18)));
        checkIntervals(
                Instant.class,
                () -> random.nextInt(20) == 0
                        ? Instant.MAX.minusSeconds(random.nextInt(3))
                        : Instant.EPOCH.plusNanos(whole.getAsLong()));
    }

    @Property(tries = 4, seed = "3", shrinking = ShrinkingMode.OFF)
    void pointsAgreeWithAScan(@ForAll long seed) {
        var random = new Random(seed);
        Supplier<Double> coordinate = () -> switch (random.nextInt(8)) {
            case 0 -> EDGES[random.nextInt(EDGES.length)];
            case 1, 2, 3 -> random.nextGaussian() * 5;
            default -> random.nextInt(17) - 8.0;
        };
        try (Database db = Places.scratch()) {
            PointMap<Integer> points = db.collections().pointMap("p", Integer.class);
            List<Point<Integer>> model = new ArrayList<>();
            IntStream.range(0, 900).forEach(i -> model.add(new Point<>(coordinate.get(), coordinate.get(), i)));
            points.addAll(model);
            for (int query = 0; query < 60; query++) {
                List<Double> xs = ends(coordinate);
                List<Double> ys = ends(coordinate);
                Predicate<Point<Integer>> inside = point -> point.x() >= xs.get(0)
                        && point.x() <= xs.get(1)
                        && point.y() >= ys.get(0)
                        && point.y() <= ys.get(1);
                check(points.within(xs.get(0), ys.get(0), xs.get(1), ys.get(1)), model, inside, Point::value, query);
            }
        }
    }

    @Property(tries = 2, seed = "4", shrinking = ShrinkingMode.OFF)
    void sortedMapKeepsKeysInOrderThatDifferOnlyFarIn(@ForAll long seed) {
        var random = new Random(seed);
        int[] lengths = {0, 252, 253, 254, 255, 256, 3000};
        Supplier<String> key =
                () -> (random.nextInt(4) == 0 ? "a" : "b").repeat(lengths[random.nextInt(lengths.length)])
                        + Integer.toString(random.nextInt(random.nextBoolean() ? 36 : 5000), 36);
        try (Database db = Places.scratch()) {
            NavigableMap<String, Integer> map = db.collections().sortedMap("s", String.class, Integer.class);
            NavigableMap<String, Integer> model = new TreeMap<>();
            IntStream.range(0, 1500).forEach(i -> model.put(key.get(), i));
            map.putAll(model);
            for (int query = 0; query < 12; query++) {
                List<String> ends = ends(key);
                boolean inclusive = random.nextBoolean();
                NavigableMap<String, Integer> part = map.subMap(ends.get(0), inclusive, ends.get(1), !inclusive);
                NavigableMap<String, Integer> expected = model.subMap(ends.get(0), inclusive, ends.get(1), !inclusive);
                assertThat(part.values().stream().toList()).isEqualTo(List.copyOf(expected.values()));
                assertThat(List.copyOf(part.descendingMap().values()))
                        .isEqualTo(List.copyOf(expected.descendingMap().values()));
                assertThat(part.size()).isEqualTo(expected.size());
                assertThat(map.lowerEntry(ends.get(0))).isEqualTo(model.lowerEntry(ends.get(0)));
                assertThat(part.pollLastEntry()).isEqualTo(expected.pollLastEntry());
            }
        }
    }

    private static <P extends Comparable<? super P>> void checkIntervals(Class<P> type, Supplier<P> bound) {
        try (Database db = Places.scratch()) {
            IntervalMap<P, Integer> intervals = db.collections().intervalMap("i", type, Integer.class);
            List<Interval<P, Integer>> model = new ArrayList<>();
            for (int i = 0; i < 700; i++) {
                List<P> ends = ends(bound);
                model.add(new Interval<>(ends.get(0), ends.get(i % 10 == 0 ? 0 : 1), i));
            }
            intervals.addAll(model);
            for (int query = 0; query < 30; query++) {
                List<P> ends = ends(bound);
                P from = ends.get(0);
                P to = ends.get(query % 2);
                check(
                        query % 2 == 0 ? intervals.containing(from) : intervals.overlapping(from, to),
                        model,
                        each -> each.start().compareTo(to) <= 0 && each.end().compareTo(from) >= 0,
                        Interval::value,
                        query);
            }
        }
    }

    /** Compares a view with the model, then removes a few of its elements from both. */
    private static <E> void check(
            Collection<E> view, List<E> model, Predicate<E> shown, Function<E, Integer> id, int round) {
        List<E> expected = model.stream().filter(shown).toList();
        assertThat(view.stream().sorted(Comparator.comparing(id)).toList()).isEqualTo(expected);
        assertThat(view.size()).isEqualTo(expected.size());
        assertThat(view.contains(model.get(round))).isEqualTo(shown.test(model.get(round)));
        Predicate<E> doomed = each -> id.apply(each) % 97 == round;
        assertThat(view.removeIf(doomed)).isEqualTo(model.removeIf(shown.and(doomed)));
    }

    private static <P extends Comparable<? super P>> List<P> ends(Supplier<P> bound) {
        return Stream.of(bound.get(), bound.get()).sorted().toList();
    }
}
