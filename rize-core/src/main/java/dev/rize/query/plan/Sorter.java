package dev.rize.query.plan;

import dev.rize.encoding.KeyWriter;
import dev.rize.table.schema.Row;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sorts any number of rows in bounded memory and with no temporary file. Each pass over the input keeps the least rows
 * that have not been given out, as many as are wanted and fit. Most sorts take one pass.
 *
 * @param <E> what is kept of a row
 */
public final class Sorter<E> {
    /** The heap that one step of one query may take. */
    public static final long BUDGET =
            Long.getLong("dev.rize.queryMemory", Runtime.getRuntime().maxMemory() / 8);

    private static final int BYTES_PER_ENTRY = 112;
    private static final int MIN_BATCH = 64;
    private static final long MAX_SAMPLE = 1 << 16;

    /** Sorting fewer rows than this is quicker than the two passes that leave them out. */
    private static final long WORTH_SKIPPING = Math.min(100_000, BUDGET / BYTES_PER_ENTRY);

    /** One pass over the rows, each of which comes with a key of its own that breaks ties. */
    public interface Input<E> {
        @Nullable
        Row next();

        byte[] key();

        E keep();

        /** The bytes that {@link #keep} takes. */
        int weight();
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Entry<E>(byte[] position, @Nullable Object lead, E kept, long bytes) {}

    private final List<Step> order;
    private final Supplier<Input<E>> input;
    private final KeyWriter scratch = new KeyWriter();
    private long wanted;
    private List<Entry<E>> batch = new ArrayList<>();
    private int given;
    private long bytes;
    private @Nullable Entry<E> floor;
    private @Nullable Entry<E> ceiling;
    private boolean started;

    public Sorter(List<Step> order, long wanted, Supplier<Input<E>> input) {
        this.order = order;
        this.wanted = wanted;
        this.input = input;
    }

    /**
     * Leaves out most of the first rows without sorting them, and returns how many. A sample gives a row a little before the
     * first that is wanted, and a second pass counts the rows up to it. It goes before {@link #next}.
     */
    long skipUpTo(long rows) {
        Entry<E> pivot = rows < WORTH_SKIPPING ? null : sampledBefore(rows);
        if (pivot == null) {
            return 0;
        }
        long before = 0;
        Step first = order.get(0);
        Input<E> all = input.get();
        for (Row row = all.next(); row != null; row = all.next()) {
            Object lead = first.operand().value(row);
            int side = first.compare(lead, pivot.lead);
            if (side < 0 || (side == 0 && Arrays.compareUnsigned(positionOf(all, row, lead), pivot.position) <= 0)) {
                before++;
            }
        }
        if (before > rows) {
            return 0;
        }
        ceiling = pivot;
        wanted -= before;
        return before;
    }

    public @Nullable E next() {
        if (given == batch.size() && wanted > 0 && (!started || ceiling != null)) {
            fill();
        }
        if (given == batch.size() || wanted == 0) {
            return null;
        }
        wanted--;
        return batch.get(given++).kept;
    }

    private void fill() {
        started = true;
        floor = ceiling;
        ceiling = null;
        batch = new ArrayList<>();
        given = 0;
        bytes = 0;
        Step first = order.get(0);
        Input<E> rows = input.get();
        int column = first.operand().wholeColumn();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (column != Table.NONE
                    && row instanceof StoredRow stored
                    && isPastCeiling(stored.whole(column), first.descending())) {
                continue;
            }
            // The first value alone rules out nearly every row once the batch has been full.
            Object lead = first.operand().value(row);
            if ((ceiling == null || first.compare(lead, ceiling.lead) <= 0)
                    && (floor == null || first.compare(lead, floor.lead) >= 0)) {
                offer(rows, row, lead);
            }
        }
        sort();
    }

    /** A row that very likely has no more than so many before it. Each time the sample is full, half of it goes. */
    private @Nullable Entry<E> sampledBefore(long rows) {
        var random = new SplittableRandom(rows);
        List<Entry<E>> sample = new ArrayList<>();
        long oneIn = 1;
        long held = 0;
        Input<E> all = input.get();
        for (Row row = all.next(); row != null; row = all.next()) {
            if (random.nextLong(oneIn) == 0) {
                Object lead = order.get(0).operand().value(row);
                Entry<E> entry = entryOf(all, positionOf(all, row, lead), lead);
                sample.add(entry);
                held += entry.bytes;
            }
            if (sample.size() > 1 && (held > BUDGET || sample.size() > MAX_SAMPLE)) {
                sample.removeIf(entry -> random.nextBoolean());
                held = sample.stream().mapToLong(Entry::bytes).sum();
                oneIn *= 2;
            }
        }
        sample.sort((a, b) -> Arrays.compareUnsigned(a.position, b.position));
        double expected = (double) rows / oneIn;
        int rank = (int) Math.min(sample.size(), expected - 3 * Math.sqrt(expected));
        return rank < 1 ? null : sample.get(rank - 1);
    }

    private boolean isPastCeiling(long value, boolean descending) {
        return ceiling != null
                && ceiling.lead instanceof Long last
                && value != StoredRow.UNKNOWN
                && (descending ? value < last : value > last);
    }

    private byte[] positionOf(Input<E> rows, Row row, @Nullable Object lead) {
        scratch.reset();
        for (int i = 0; i < order.size(); i++) {
            order.get(i).write(scratch, i == 0 ? lead : order.get(i).operand().value(row));
        }
        return scratch.writeEncoded(rows.key()).toArray();
    }

    private Entry<E> entryOf(Input<E> rows, byte[] position, @Nullable Object lead) {
        return new Entry<>(position, lead, rows.keep(), BYTES_PER_ENTRY + 2L * position.length + rows.weight());
    }

    private void offer(Input<E> rows, Row row, @Nullable Object lead) {
        byte[] position = positionOf(rows, row, lead);
        if ((ceiling != null && Arrays.compareUnsigned(position, ceiling.position) > 0)
                || (floor != null && Arrays.compareUnsigned(position, floor.position) <= 0)) {
            return;
        }
        Entry<E> entry = entryOf(rows, position, lead);
        batch.add(entry);
        bytes += entry.bytes;
        if (bytes > BUDGET || (batch.size() > MIN_BATCH && batch.size() / 2 > wanted)) {
            trim();
        }
    }

    private void trim() {
        sort();
        int keep = (int) Math.max(1, Math.min(wanted, batch.size() * 3L / 4));
        while (batch.size() > keep) {
            bytes -= batch.remove(batch.size() - 1).bytes;
        }
        ceiling = batch.get(keep - 1);
    }

    private void sort() {
        batch.sort((a, b) -> Arrays.compareUnsigned(a.position, b.position));
    }
}
