package dev.rize.collections;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_QUERIES;
import static com.google.common.collect.testing.features.CollectionFeature.GENERAL_PURPOSE;
import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.REMOVE_OPERATIONS;
import static com.google.common.collect.testing.features.CollectionFeature.SUPPORTS_ITERATOR_REMOVE;
import static com.google.common.collect.testing.features.CollectionSize.ANY;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.ConcurrentMapTestSuiteBuilder;
import com.google.common.collect.testing.ConcurrentNavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestCollectionGenerator;
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringQueueGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.TestStringSortedMapGenerator;
import com.google.common.collect.testing.features.MapFeature;
import dev.rize.Database;
import dev.rize.collection.Interval;
import dev.rize.collection.MultiMap;
import dev.rize.collection.Point;
import dev.rize.collection.StoredCollections;
import dev.rize.places.Places;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Guava's suites for the interfaces of {@code java.util}, with those that they derive for every view. */
@Tag("slow")
@Tag(Places.MANY_REQUESTS)
class ContractTest {
    private static final Database DB = Places.scratch();
    private static final AtomicLong PARENTS = new AtomicLong();

    @AfterAll
    static void verifyAndClose() {
        assertThat(DB.verify().problems()).isEmpty();
        DB.close();
    }

    @TestFactory
    Stream<DynamicTest> bagIsACollection() {
        return testsOf(ordered("bag", () -> fresh().bag("bag", String.class)));
    }

    @TestFactory
    Stream<DynamicTest> valuesOfOneKeyAreACollection() {
        return testsOf(ordered("values", () -> {
            MultiMap<Integer, String> map = fresh().multiMap("multi", Integer.class, String.class);
            map.put(1, "before");
            map.put(3, "after");
            return map.get(2);
        }));
    }

    @TestFactory
    Stream<DynamicTest> queueIsAQueue() {
        return testsOf(QueueTestSuiteBuilder.using(new TestStringQueueGenerator() {
                    @Override
                    protected Queue<String> create(String[] elements) {
                        return filled(fresh().queue("queue", String.class), elements);
                    }
                })
                .named("queue")
                .withFeatures(ANY, GENERAL_PURPOSE, KNOWN_ORDER, ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }

    @TestFactory
    Stream<DynamicTest> setIsASet() {
        return testsOf(SetTestSuiteBuilder.using(new TestStringSetGenerator() {
                    @Override
                    protected Set<String> create(String[] elements) {
                        return filled(fresh().set("set", String.class), elements);
                    }
                })
                .named("set")
                .withFeatures(ANY, GENERAL_PURPOSE, ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }

    @TestFactory
    Stream<DynamicTest> keysOfAMultiMapAreASet() {
        return testsOf(SetTestSuiteBuilder.using(new TestStringSetGenerator() {
                    @Override
                    protected Set<String> create(String[] elements) {
                        MultiMap<String, Integer> map = fresh().multiMap("keys", String.class, Integer.class);
                        Stream.of(elements).forEach(key -> map.get(key).addAll(List.of(1, 2)));
                        return map.keySet();
                    }
                })
                .named("keys")
                .withFeatures(ANY, REMOVE_OPERATIONS, ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }

    @TestFactory
    Stream<DynamicTest> mapIsAConcurrentMap() {
        return testsOf(ConcurrentMapTestSuiteBuilder.using(new TestStringMapGenerator() {
                    @Override
                    protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                        return filled(fresh().map("map", String.class, String.class), entries);
                    }
                })
                .named("map")
                .withFeatures(
                        ANY, MapFeature.GENERAL_PURPOSE, MapFeature.ALLOWS_ANY_NULL_QUERIES, SUPPORTS_ITERATOR_REMOVE)
                .createTestSuite());
    }

    @TestFactory
    Stream<DynamicTest> sortedMapIsAConcurrentNavigableMap() {
        return testsOf(ConcurrentNavigableMapTestSuiteBuilder.using(new TestStringSortedMapGenerator() {
                    @Override
                    protected SortedMap<String, String> create(Map.Entry<String, String>[] entries) {
                        return filled(fresh().sortedMap("sorted", String.class, String.class), entries);
                    }
                })
                .named("sorted map")
                .withFeatures(
                        ANY,
                        MapFeature.GENERAL_PURPOSE,
                        MapFeature.ALLOWS_ANY_NULL_QUERIES,
                        SUPPORTS_ITERATOR_REMOVE,
                        KNOWN_ORDER)
                .createTestSuite());
    }

    @TestFactory
    Stream<DynamicTest> intervalMapIsACollection() {
        return testsOf(unordered(
                "intervals",
                () -> fresh().intervalMap("intervals", Integer.class, String.class),
                i -> new Interval<>(i / 2, 1 + i / 3, "v" + i)));
    }

    @TestFactory
    Stream<DynamicTest> pointMapIsACollection() {
        return testsOf(unordered(
                "points", () -> fresh().pointMap("points", String.class), i -> new Point<>(i % 2, -1, "v" + i)));
    }

    private static TestSuite ordered(String name, Supplier<Collection<String>> empty) {
        return CollectionTestSuiteBuilder.using(new TestStringCollectionGenerator() {
                    @Override
                    protected Collection<String> create(String[] elements) {
                        return filled(empty.get(), elements);
                    }
                })
                .named(name)
                .withFeatures(ANY, GENERAL_PURPOSE, KNOWN_ORDER, ALLOWS_NULL_QUERIES)
                .createTestSuite();
    }

    private static <E> TestSuite unordered(String name, Supplier<Collection<E>> empty, IntFunction<E> sample) {
        return CollectionTestSuiteBuilder.using(new Samples<>(empty, sample))
                .named(name)
                .withFeatures(ANY, GENERAL_PURPOSE, ALLOWS_NULL_QUERIES)
                .createTestSuite();
    }

    private static StoredCollections fresh() {
        return DB.collections().childrenOf(PARENTS.incrementAndGet());
    }

    private static <E, C extends Collection<E>> C filled(C collection, E[] elements) {
        collection.addAll(Arrays.asList(elements));
        return collection;
    }

    private static <M extends Map<String, String>> M filled(M map, Map.Entry<String, String>[] entries) {
        Stream.of(entries).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
        return map;
    }

    /** One dynamic test for each of Guava's testers, as a report of their tens of thousands of cases takes longer than they do. */
    private static Stream<DynamicTest> testsOf(TestSuite suite) {
        Map<String, List<TestCase>> byTester = casesOf(suite)
                .collect(Collectors.groupingBy(
                        test -> test.getClass().getSimpleName(), TreeMap::new, Collectors.toList()));
        assertThat(byTester).isNotEmpty();
        return byTester.entrySet().stream()
                .map(tester -> DynamicTest.dynamicTest(
                        tester.getKey(), () -> tester.getValue().forEach(ContractTest::run)));
    }

    private static Stream<TestCase> casesOf(junit.framework.Test test) {
        return test instanceof TestSuite suite
                ? Collections.list(suite.tests()).stream().flatMap(ContractTest::casesOf)
                : Stream.of((TestCase) test);
    }

    private static void run(TestCase test) {
        try {
            test.runBare();
        } catch (Throwable e) {
            throw new AssertionError(test.getName() + ": " + e, e);
        }
    }

    @SuppressWarnings("unchecked") // the arrays hold only samples
    private record Samples<E>(Supplier<Collection<E>> empty, IntFunction<E> sample)
            implements TestCollectionGenerator<E> {
        @Override
        public SampleElements<E> samples() {
            return new SampleElements<>(
                    sample.apply(0), sample.apply(1), sample.apply(2), sample.apply(3), sample.apply(4));
        }

        @Override
        public Collection<E> create(Object... elements) {
            return filled(empty.get(), (E[]) elements);
        }

        @Override
        public E[] createArray(int length) {
            return (E[]) java.lang.reflect.Array.newInstance(sample.apply(0).getClass(), length);
        }

        @Override
        public Iterable<E> order(List<E> insertionOrder) {
            return insertionOrder;
        }
    }
}
