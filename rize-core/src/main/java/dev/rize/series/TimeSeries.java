package dev.rize.series;

import dev.rize.series.store.Series;
import dev.rize.series.store.Window;
import java.util.List;
import java.util.Optional;

/**
 * Records in the order of their {@code @Key} component, the index, which is a number or a time and never decreases. Every
 * value comes back exactly. A series may be larger than the heap. It is thread-safe on a database, where each write is one
 * commit. Of two ordinary groups that write to one series, the later to commit gets a {@code ConflictException}.
 *
 * <pre>{@code
 * record Tick(@Key Instant time, double bid, double ask) {}
 *
 * TimeSeries<Tick> ticks = db.series("ticks", Tick.class);
 * ticks.appendAll(feed);
 * List<Tick> latest = ticks.backward().limit(10).toList();
 * }</pre>
 *
 * @param <R> the record of a row
 */
public final class TimeSeries<R> extends SeriesRange<R> {
    /**
     * Called by {@code DataStore.series}.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public TimeSeries(Series<R> series) {
        super(series, Window.ALL);
    }

    /**
     * Adds a row at the end. It rewrites no block.
     *
     * @throws dev.rize.error.ConstraintException if it is out of order
     */
    public void append(R row) {
        appendAll(List.of(row));
    }

    /**
     * Adds rows at the end, all or none. It holds one block of them in memory at a time. On a database it holds the write
     * lock while it iterates, so the iterator must not write.
     *
     * @throws dev.rize.error.ConstraintException if an index is null, not finite, less than the one before it, or equal to it
     *     in a unique series. The message gives the row's position and both indexes
     */
    public void appendAll(Iterable<? extends R> rows) {
        series.append(rows);
    }

    /** The number of rows, which is stored. */
    public long count() {
        return series.count();
    }

    /** The last row, unless there is none. */
    public Optional<R> last() {
        return backward().first();
    }

    /** Removes the rows whose index is less than this one, and returns their number. */
    public long truncateBefore(Object index) {
        byte[] first = series.keyOf(index);
        return series.truncate(truncation -> truncation.removeBelow(first));
    }

    /** Removes the rows whose index is greater than this one, and returns their number. Appending goes on from the rest. */
    public long truncateAfter(Object index) {
        byte[] beyond = Window.beyond(series.keyOf(index));
        return series.truncate(truncation -> truncation.removeFrom(beyond));
    }
}
