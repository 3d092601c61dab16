package dev.rize.timeseries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.TransactionGroup;
import dev.rize.places.Places;
import dev.rize.series.Bucket;
import dev.rize.series.SeriesRange;
import dev.rize.series.TimeSeries;
import dev.rize.timeseries.OnSeries.Tick;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Runs random writes on a series and on a list, and compares random reads after each. */
@Tag(Places.MANY_REQUESTS)
class AgainstAListTest {
    private static final int[] BATCHES = {1, 3, 100, 127, 127, 128, 700, 9000};

    @Property(tries = 25, seed = "11")
    void seriesAgreesWithAList(@ForAll long seed) {
        var random = new Random(seed);
        int sizes = 4 + random.nextInt(BATCHES.length - 3);
        List<Tick> committed = new ArrayList<>();
        try (Database db = Places.scratch()) {
            for (int round = 0; round < 10; round++) {
                List<Tick> list = new ArrayList<>(committed);
                try (TransactionGroup group =
                        random.nextBoolean() ? db.createTransactionGroup() : db.createExclusiveGroup()) {
                    for (int step = 0; step < 4; step++) {
                        write(OnSeries.ticks(group), list, random, BATCHES[random.nextInt(sizes)]);
                        compare(OnSeries.ticks(group), list, random);
                    }
                    if (random.nextInt(4) > 0) {
                        group.commit();
                        committed = list;
                    }
                }
                assertThat(OnSeries.ticks(db).toList()).isEqualTo(committed);
            }
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    private static void write(TimeSeries<Tick> series, List<Tick> list, Random random, int rows) {
        long cut = anIndex(list, random);
        int size = list.size();
        switch (random.nextInt(12)) {
            case 0 -> {
                list.removeIf(row -> row.time() < cut);
                assertThat(series.truncateBefore(cut)).isEqualTo(size - list.size());
            }
            case 1 -> {
                list.removeIf(row -> row.time() > cut);
                assertThat(series.truncateAfter(cut)).isEqualTo(size - list.size());
            }
            default -> {
                long time = size == 0 ? -300 : list.get(size - 1).time();
                int gap = 1 + random.nextInt(4);
                for (int i = 0; i < rows; i++) {
                    time += random.nextInt(gap);
                    list.add(new Tick(time, random.nextInt(1000) / 8.0));
                }
                series.appendAll(list.subList(size, list.size()));
            }
        }
    }

    private static void compare(TimeSeries<Tick> series, List<Tick> list, Random random) {
        assertThat(series.count()).isEqualTo(list.size());
        assertThat(series.first()).isEqualTo(list.stream().findFirst());
        assertThat(series.last())
                .isEqualTo(list.stream().skip(Math.max(0, list.size() - 1)).findFirst());

        SeriesRange<Tick> range = series;
        List<Tick> expected = new ArrayList<>(list);
        for (int bounds = random.nextInt(3); bounds > 0; bounds--) {
            long index = anIndex(list, random);
            int kind = random.nextInt(4);
            range = List.of(range.from(index), range.after(index), range.before(index), range.through(index))
                    .get(kind);
            expected.removeIf(row -> switch (kind) {
                case 0 -> row.time() < index;
                case 1 -> row.time() <= index;
                case 2 -> row.time() >= index;
                default -> row.time() > index;
            });
        }
        if (random.nextBoolean()) {
            range = range.backward();
            Collections.reverse(expected);
        }
        int limit = random.nextBoolean() ? Integer.MAX_VALUE : random.nextInt(expected.size() + 2);
        List<Tick> limited = expected.stream().limit(limit).toList();
        assertThat(range.limit(limit).toList()).isEqualTo(limited);

        long width = 1L + random.nextInt(500);
        assertThat(range.limit(limit).buckets("price", width).toList()).isEqualTo(bucketsOf(limited, width));
    }

    private static List<Bucket> bucketsOf(List<Tick> rows, long width) {
        Map<Long, DoubleSummaryStatistics> groups = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Math.floorDiv(row.time(), width) * width,
                        LinkedHashMap::new,
                        Collectors.summarizingDouble(Tick::price)));
        List<Bucket> buckets = new ArrayList<>();
        groups.forEach((start, of) ->
                buckets.add(new Bucket(start, of.getCount(), of.getMin(), of.getMax(), of.getAverage())));
        return buckets;
    }

    private static long anIndex(List<Tick> list, Random random) {
        return (list.isEmpty() ? 0 : list.get(random.nextInt(list.size())).time()) + random.nextInt(3) - 1;
    }
}
