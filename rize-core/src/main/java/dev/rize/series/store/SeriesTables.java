package dev.rize.series.store;

import dev.rize.encoding.Column;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.error.CorruptionException;
import dev.rize.series.block.Batch;
import dev.rize.table.schema.Table;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The tables of one series in one catalog. The first column of the tail is a row's position, which orders the rows of one
 * index. Its other columns are those of a batch.
 *
 * @param writable whether the catalog has the record's columns already, and not only in this preview
 */
record SeriesTables(Definition definition, Table heads, Table tail, Table blocks, boolean unique, boolean writable) {
    static final int POSITION = 0;
    static final int FIRST_VALUE = 1;

    String name() {
        return definition.name();
    }

    Batch newBatch() {
        return new Batch(valueColumns());
    }

    List<Column> valueColumns() {
        return tail.columns().subList(FIRST_VALUE, tail.columns().size());
    }

    /** The batch's column of each component. */
    int[] componentColumns() {
        return definition.shape().columns().stream()
                .mapToInt(column -> tail.position(column.name()) - FIRST_VALUE)
                .toArray();
    }

    /** The batch's column of the index. */
    int indexColumn() {
        return tail.primary().columns()[0] - FIRST_VALUE;
    }

    StoredType indexType() {
        return definition.shape().index().type();
    }

    /** The index of a row of a batch, which has one unless it is damaged. */
    Object indexAt(Batch batch, int row) {
        Object index = batch.cells(indexColumn()).get(row);
        if (index == null) {
            throw tail.undecodable(new IllegalStateException("it has no index"));
        }
        return index;
    }

    /** The first row of a batch whose index has this key or a greater one, or else the batch's size. */
    int firstRowFrom(Batch batch, byte[] key) {
        return firstRow(
                0,
                batch.size(),
                row -> Arrays.compareUnsigned(KeyWriter.of(indexType(), indexAt(batch, row)), key) >= 0);
    }

    /** Adds a row of the tail to a batch, and returns its position. */
    long addTo(Batch batch, byte[] tailRow) {
        @Nullable Object[] values = tail.decode(tailRow);
        int row = batch.add();
        for (int column = FIRST_VALUE; column < values.length; column++) {
            batch.cells(column - FIRST_VALUE).set(row, values[column]);
        }
        return number(values[POSITION]);
    }

    /** The values of a row of a batch as a row of the tail. */
    @Nullable
    Object[] tailRow(Batch batch, int row, long position) {
        @Nullable Object[] values = new Object[tail.columns().size()];
        values[POSITION] = position;
        for (int column = FIRST_VALUE; column < values.length; column++) {
            values[column] = batch.cells(column - FIRST_VALUE).get(row);
        }
        return values;
    }

    /** A count or a position, which is there unless its row is damaged. */
    static long number(@Nullable Object stored) {
        if (stored instanceof Long number) {
            return number;
        }
        throw new CorruptionException("A row of a series lacks its position or its count. Restore a backup.");
    }

    /** The first row that passes a test which all later rows pass too, or else {@code to}. */
    static int firstRow(int from, int to, IntPredicate test) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
