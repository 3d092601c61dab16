package dev.rize.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.collection.Interval;
import dev.rize.collection.IntervalMap;
import dev.rize.collection.MultiMap;
import dev.rize.collection.Point;
import dev.rize.collection.PointMap;
import dev.rize.collection.StoredCollections;
import dev.rize.error.SchemaException;
import dev.rize.format.DocumentContent.Job;
import dev.rize.format.DocumentContent.Money;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Every kind of collection, and every type as a key, as a bound and as a parent. A look-up by each proves its position. */
final class CollectionContent implements Content {
    static final List<Class<?>> BOUNDS = List.of(
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigInteger.class,
            BigDecimal.class,
            Character.class,
            Date.class,
            Instant.class,
            LocalDate.class,
            LocalTime.class,
            LocalDateTime.class,
            OffsetDateTime.class,
            ZonedDateTime.class,
            Duration.class,
            Year.class,
            YearMonth.class);

    private static final List<Job> JOBS = List.of(new Job(null, 9), new Job("print", 0), new Job("print", 2));
    private static final List<Object> MIXED =
            List.of(7, 7L, "7", Edges.Colour.RED, new Money(0), List.of(2, 1), Set.of(2, 1), Map.of("b", 1, "a", 2));
    private static final List<Point<String>> POINTS = List.of(
            new Point<>(40.52, 41.02, "Rize"),
            new Point<>(-77.04, -12.05, "Lima"),
            new Point<>(-0.0, 51.48, "Greenwich"));

    @Override
    public void write(Database db) {
        db.inTransaction(group -> {
            StoredCollections all = group.collections();
            all.bag("bag", String.class).addAll(List.of("b", "a", "b"));
            Queue<Integer> queue = all.queue("queue", Integer.class);
            queue.addAll(IntStream.range(0, 70).boxed().toList());
            queue.removeIf(number -> number < 67);
            all.set("mixed", Object.class).addAll(MIXED);
            for (Job job : JOBS) {
                all.map("by job", Job.class, Integer.class).put(job, job.priority());
                all.sortedMap("in job order", Job.class, Integer.class).put(job, job.priority());
                all.multiMap("by parity", Boolean.class, Job.class).put(job.priority() % 2 == 0, job);
            }
            all.pointMap("towns", String.class).addAll(POINTS);
            all.childrenOf("Order", 7).set("flags", String.class).add("urgent");
            all.bag("emptied", String.class).add("gone");
            all.bag("emptied", String.class).clear();
            Edges.BY_CLASS.keySet().forEach(type -> writeEdges(all, type));
        });
    }

    @Override
    public void check(Database db) {
        StoredCollections all = db.collections();
        assertThat(all.names())
                .hasSize(8 + 2 * Edges.BY_CLASS.size() + BOUNDS.size())
                .contains("emptied");
        assertThat(all.bag("bag", String.class)).containsExactly("b", "a", "b");
        assertThat(all.queue("queue", Integer.class)).containsExactly(67, 68, 69);
        assertThat(all.bag("emptied", String.class)).isEmpty();
        Set<Object> mixed = all.set("mixed", Object.class);
        assertThat(List.copyOf(mixed)).containsExactlyInAnyOrderElementsOf(MIXED);
        assertThat(MIXED).allMatch(mixed::contains);
        for (Map<Job, Integer> map : List.of(
                all.map("by job", Job.class, Integer.class), all.sortedMap("in job order", Job.class, Integer.class))) {
            assertThat(List.copyOf(map.keySet())).containsExactlyInAnyOrderElementsOf(JOBS);
            assertThat(JOBS.stream().map(map::get)).containsExactly(9, 0, 2);
        }
        assertThat(all.sortedMap("in job order", Job.class, Integer.class).keySet())
                .containsExactlyElementsOf(JOBS);
        MultiMap<Boolean, Job> byParity = all.multiMap("by parity", Boolean.class, Job.class);
        assertThat(byParity.get(false)).containsExactly(JOBS.get(0));
        assertThat(byParity.get(true)).containsExactly(JOBS.get(1), JOBS.get(2));
        PointMap<String> towns = all.pointMap("towns", String.class);
        assertThat(towns).hasSameSizeAs(POINTS);
        POINTS.forEach(town -> assertThat(towns.within(town.x() - 1, town.y() - 1, town.x(), town.y()))
                .containsExactly(town));
        assertThat(all.childrenOf("Order", 7L).set("flags", String.class)).containsExactly("urgent");
        Edges.BY_CLASS.keySet().forEach(type -> checkEdges(all, type));
    }

    @Override
    public Consumer<Database> extend(Database db) {
        StoredCollections all = db.collections();
        assertThatThrownBy(() -> all.queue("bag", String.class)).isInstanceOf(SchemaException.class);
        assertThatThrownBy(() -> all.bag("emptied", UUID.class)).isInstanceOf(SchemaException.class);
        assertThat(all.set("mixed", Object.class).addAll(MIXED)).isFalse();
        all.queue("queue", Integer.class).add(70);
        all.map("by job", Job.class, Integer.class).merge(JOBS.get(2), 10, Integer::sum);
        return reopened -> {
            assertThat(reopened.collections().queue("queue", Integer.class)).containsExactly(67, 68, 69, 70);
            assertThat(reopened.collections()
                            .map("by job", Job.class, Integer.class)
                            .values())
                    .containsExactlyInAnyOrder(9, 0, 12);
        };
    }

    private static <T> void writeEdges(StoredCollections all, Class<T> type) {
        List<T> edges = edgesOf(type);
        for (int i = 0; i < edges.size(); i++) {
            all.map("by " + type.getSimpleName(), type, Integer.class).put(edges.get(i), i);
            all.childrenOf(type.getSimpleName(), edges.get(i))
                    .bag("child", Integer.class)
                    .add(i);
        }
        List<T> ordered = orderedEdgesOf(type);
        for (int i = 0; i < ordered.size(); i++) {
            all.sortedMap("sorted " + type.getSimpleName(), type, Integer.class).put(ordered.get(i), i);
            if (i > 0 && BOUNDS.contains(type)) {
                all.intervalMap("between " + type.getSimpleName(), type, Integer.class)
                        .put(ordered.get(i - 1), ordered.get(i), i);
            }
        }
    }

    private static <T> void checkEdges(StoredCollections all, Class<T> type) {
        String name = type.getSimpleName();
        List<T> edges = edgesOf(type);
        Map<T, Integer> map = all.map("by " + name, type, Integer.class);
        assertThat(map.keySet().stream().map(Edges::exact))
                .as(name)
                .containsExactlyInAnyOrderElementsOf(
                        edges.stream().map(Edges::exact).toList());
        for (int i = 0; i < edges.size(); i++) {
            assertThat(map.get(edges.get(i))).as(name).isEqualTo(i);
            assertThat(all.childrenOf(name, edges.get(i)).bag("child", Integer.class))
                    .as(name)
                    .containsExactly(i);
        }
        List<T> ordered = orderedEdgesOf(type);
        Map<T, Integer> sorted = all.sortedMap("sorted " + name, type, Integer.class);
        assertThat(Edges.exact(List.copyOf(sorted.keySet()))).as(name).isEqualTo(Edges.exact(ordered));
        for (int i = 0; i < ordered.size(); i++) {
            assertThat(sorted.get(ordered.get(i))).as(name).isEqualTo(i);
            if (i > 0 && BOUNDS.contains(type)) {
                IntervalMap<T, Integer> intervals = all.intervalMap("between " + name, type, Integer.class);
                var interval = new Interval<>(ordered.get(i - 1), ordered.get(i), i);
                assertThat(intervals.contains(interval)).as(name).isTrue();
                assertThat(List.copyOf(intervals.containing(ordered.get(i))))
                        .as(name)
                        .contains(interval)
                        .hasSize(i + 1 < ordered.size() ? 2 : 1);
            }
        }
    }

    private static <T> List<T> edgesOf(Class<T> type) {
        return Edges.BY_CLASS.get(type).stream().map(type::cast).toList();
    }

    /** Those that each have a place of their own on a line. */
    private static <T> List<T> orderedEdgesOf(Class<T> type) {
        return edgesOf(type).stream()
                .filter(edge -> !Edges.isNaN(edge) && !Edges.isNegativeZero(edge))
                .toList();
    }
}
