package dev.rize.query.plan;

import dev.rize.encoding.KeyWriter;
import dev.rize.table.schema.Row;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    private boolean isPastCeiling(long value, boolean descending) {
        return ceiling != null
                && ceiling.lead instanceof Long last
                && value != StoredRow.UNKNOWN
                && (descending ? value < last : value > last);
    }

    private void offer(Input<E> rows, Row row, @Nullable Object lead) {
        scratch.reset();
        for (int i = 0; i < order.size(); i++) {
            order.get(i).write(scratch, i == 0 ? lead : order.get(i).operand().value(row));
        }
        byte[] position = scratch.writeEncoded(rows.key()).toArray();
        if ((ceiling != null && Arrays.compareUnsigned(position, ceiling.position) > 0)
                || (floor != null && Arrays.compareUnsigned(position, floor.position) <= 0)) {
            return;
        }
        var entry = new Entry<>(position, lead, rows.keep(), BYTES_PER_ENTRY + 2L * position.length + rows.weight());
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
