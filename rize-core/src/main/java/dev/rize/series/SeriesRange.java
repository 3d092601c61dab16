package dev.rize.series;

import dev.rize.series.store.Axis;
import dev.rize.series.store.Series;
import dev.rize.series.store.Window;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Some rows of a series, in one direction. It is immutable, and reads nothing until it is asked for a result. Bounds add up,
 * and mean the same in both directions; the limit applies last.
 *
 * <p>An index is given in the type of the {@code @Key} component, or in one that converts to it exactly. Any other is a
 * {@code QueryException}. A stream reads one snapshot, which it holds until it ends or is closed, and serves one thread.
 *
 * @param <R> the record of a row
 */
public sealed class SeriesRange<R> permits TimeSeries {
    final Series<R> series;
    private final Window window;

    SeriesRange(Series<R> series, Window window) {
        this.series = series;
        this.window = window;
    }

    /** The rows with this index or a greater one. */
    public final SeriesRange<R> from(Object index) {
        return with(window.atLeast(series.keyOf(index)));
    }

    /** The rows with a greater index. */
    public final SeriesRange<R> after(Object index) {
        return with(window.atLeast(Window.beyond(series.keyOf(index))));
    }

    /** The rows with a lesser index. */
    public final SeriesRange<R> before(Object index) {
        return with(window.below(series.keyOf(index)));
    }

    /** The rows with this index or a lesser one. */
    public final SeriesRange<R> through(Object index) {
        return with(window.below(Window.beyond(series.keyOf(index))));
    }

    /** The same rows, the last first. */
    public final SeriesRange<R> backward() {
        return with(window.descending());
    }

    /** No more than so many rows. */
    public final SeriesRange<R> limit(long rows) {
        if (rows < 0) {
            throw new IllegalArgumentException("A limit is 0 or more, not " + rows + ".");
        }
        return with(window.atMost(rows));
    }

    /** The rows, decoded a block at a time. Close the stream if you may not reach its end. */
    public final Stream<R> stream() {
        return series.rows(window);
    }

    /** The rows, in a list that cannot be changed. */
    public final List<R> toList() {
        try (Stream<R> rows = stream()) {
            return rows.toList();
        }
    }

    /** The first of these rows, unless there is none. */
    public final Optional<R> first() {
        return limit(1).toList().stream().findFirst();
    }

    /**
     * Sums up a numeric component per stretch of a time index. Buckets start at multiples of the width from 1970-01-01T00:00,
     * in UTC for a time that has a zone or an offset, and from zero for a {@code LocalTime} or {@code Duration}. Those without a
     * value are left out. Only the index and that component are decoded.
     *
     * @throws dev.rize.error.QueryException if there is no such numeric component, or the index has no such width
     */
    public final Stream<Bucket> buckets(String component, Duration width) {
        return series.buckets(window, component, Axis.ofTime(series.indexKind(), width));
    }

    /** The same for a numeric index, whose buckets start at multiples of the width. */
    public final Stream<Bucket> buckets(String component, Number width) {
        return series.buckets(window, component, Axis.ofNumbers(series.indexKind(), width));
    }

    private SeriesRange<R> with(Window other) {
        return new SeriesRange<>(series, other);
    }
}
