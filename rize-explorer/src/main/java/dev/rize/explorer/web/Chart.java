package dev.rize.explorer.web;

import dev.rize.dynamic.DataRow;
import dev.rize.error.QueryException;
import dev.rize.explorer.data.Section;
import dev.rize.explorer.data.Selection;
import dev.rize.explorer.data.ValueText;
import dev.rize.series.Bucket;
import dev.rize.series.SeriesRange;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One numeric component of a series, summed up in about as many points as a screen can tell apart. */
final class Chart {
    private static final int POINTS = 600;

    /** Up to this many rows are read one by one, so that each point begins at a stored index. */
    private static final int FEW = 20_000;

    private final Selection rows;
    private final String index;
    private final String field;

    private Chart(Selection series, String field) {
        this.index = Span.indexOf(series);
        this.field = field;
        rows = series.orderBy("").select(List.of(index, field));
    }

    static Object of(Selection series, Call call) {
        String field = call.text("field");
        if (series.item().section() != Section.SERIES
                || series.item().tableIn(series.store()).fields().stream()
                        .noneMatch(
                                each -> each.name().equals(field) && Number.class.isAssignableFrom(each.javaType()))) {
            throw new QueryException("A chart needs a series and one of its numeric components.");
        }
        return new Chart(series, field).describe(call);
    }

    private Object describe(Call call) {
        Object first = firstIndexOf(rows);
        Object last = firstIndexOf(rows.orderBy("!" + FilterText.name(index)));
        if (first == null || last == null) {
            return Map.of("points", List.of());
        }
        double width = (Places.of(last) - Places.of(first)) / POINTS;
        boolean plain =
                call.text("filter").isBlank() && width > 0 && rows.page(0, FEW).count() == FEW;
        List<Bucket> buckets = plain ? stored(Span.of(call), first, width) : List.of();
        // One NaN hides the other values of its bucket.
        boolean usable = !buckets.isEmpty() && buckets.stream().allMatch(bucket -> Double.isFinite(bucket.mean()));
        return Map.of(
                "axis",
                Places.axisOf(first),
                "points",
                (usable ? buckets : read(Places.of(first), width))
                        .stream().map(Chart::point).toList());
    }

    private @Nullable Object firstIndexOf(Selection selection) {
        return selection.page(0, 1).rows().toList().stream()
                .findFirst()
                .map(row -> row.get(index))
                .orElse(null);
    }

    /** Decodes two columns and makes no rows. It gives nothing for an index that has no buckets. */
    private List<Bucket> stored(Span span, Object first, double width) {
        SeriesRange<DataRow> range =
                span.narrow(rows.store().contents().series(rows.item().name()));
        Object step = Places.widthFor(first, width);
        try (Stream<Bucket> buckets = step instanceof Duration time
                ? range.buckets(field, time)
                : step instanceof Number number ? range.buckets(field, number) : Stream.empty()) {
            return buckets.toList();
        }
    }

    private List<Bucket> read(double start, double width) {
        Map<Long, Object> starts = new TreeMap<>();
        Map<Long, DoubleSummaryStatistics> figures = new HashMap<>();
        try (Stream<Map<String, @Nullable Object>> found = rows.rows()) {
            found.forEach(row -> {
                if (row.get(field) instanceof Number value && Double.isFinite(value.doubleValue())) {
                    Object at = Objects.requireNonNull(row.get(index));
                    Long slot = width > 0 ? (long) ((Places.of(at) - start) / width) : 0;
                    starts.putIfAbsent(slot, at);
                    figures.computeIfAbsent(slot, unused -> new DoubleSummaryStatistics())
                            .accept(value.doubleValue());
                }
            });
        }
        return starts.entrySet().stream()
                .map(slot -> {
                    DoubleSummaryStatistics sum = Objects.requireNonNull(figures.get(slot.getKey()));
                    return new Bucket(slot.getValue(), sum.getCount(), sum.getMin(), sum.getMax(), sum.getAverage());
                })
                .toList();
    }

    private static Object point(Bucket bucket) {
        return Map.of(
                "at",
                ValueText.of(bucket.start()),
                "x",
                Places.of(bucket.start()),
                "count",
                bucket.count(),
                "min",
                bucket.min(),
                "max",
                bucket.max(),
                "mean",
                bucket.mean());
    }
}
