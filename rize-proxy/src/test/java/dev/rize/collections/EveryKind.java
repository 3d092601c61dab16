package dev.rize.collections;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.collection.Interval;
import dev.rize.collection.Point;
import dev.rize.collection.StoredCollections;
import java.util.List;
import java.util.Map;

/** One small collection of each kind. */
final class EveryKind {
    static final String TEXT = "a text to look for";

    private EveryKind() {}

    static void fill(StoredCollections in) {
        in.bag("bag", String.class).addAll(List.of(TEXT, TEXT));
        in.queue("queue", String.class).addAll(List.of("z", TEXT));
        in.set("set", String.class).add(TEXT);
        in.map("map", String.class, Integer.class).put(TEXT, 1);
        in.sortedMap("sorted", Integer.class, String.class).putAll(Map.of(2, "b", -1, TEXT));
        in.multiMap("multi", Integer.class, String.class).get(1).addAll(List.of("z", TEXT));
        in.intervalMap("intervals", Integer.class, String.class).put(1, 5, TEXT);
        in.pointMap("points", String.class).put(1, 2, TEXT);
    }

    static void assertFilled(StoredCollections in) {
        assertThat(in.names()).containsExactly("bag", "intervals", "map", "multi", "points", "queue", "set", "sorted");
        assertThat(in.bag("bag", String.class)).containsExactly(TEXT, TEXT);
        assertThat(in.queue("queue", String.class)).containsExactly("z", TEXT);
        assertThat(in.set("set", String.class)).containsExactly(TEXT);
        assertThat(in.map("map", String.class, Integer.class)).isEqualTo(Map.of(TEXT, 1));
        assertThat(in.sortedMap("sorted", Integer.class, String.class).values()).containsExactly(TEXT, "b");
        assertThat(in.multiMap("multi", Integer.class, String.class).get(1)).containsExactly("z", TEXT);
        assertThat(in.intervalMap("intervals", Integer.class, String.class).containing(5))
                .containsExactly(new Interval<>(1, 5, TEXT));
        assertThat(in.pointMap("points", String.class).within(0, 0, 1, 2)).containsExactly(new Point<>(1, 2, TEXT));
    }
}
