package dev.rize.series.block;

import dev.rize.encoding.Column;
import java.util.Arrays;
import java.util.List;

/** Up to a block of rows in memory, by column. It serves one block after another. */
public final class Batch {
    public static final int MAX_ROWS = 8192;

    /** Wide rows make shorter blocks, so that a batch stays within a processor's cache. */
    private static final int MAX_CELLS = 1 << 16;

    private static final int MIN_ROWS = 256;
    private static final long MAX_WEIGHT = 1 << 20;

    private final List<Column> columns;
    private final Cells[] cells;
    private final Cells[] boxed;
    private final int fullSize;
    private int capacity;
    private int size;

    public Batch(List<Column> columns) {
        this.columns = columns;
        cells = columns.stream().map(column -> new Cells(column.type().kind())).toArray(Cells[]::new);
        boxed = Arrays.stream(cells).filter(each -> !each.primitive).toArray(Cells[]::new);
        fullSize = Math.max(MIN_ROWS, Math.min(MAX_ROWS, Integer.highestOneBit(MAX_CELLS / cells.length)));
    }

    public List<Column> columns() {
        return columns;
    }

    public Cells cells(int column) {
        return cells[column];
    }

    public int size() {
        return size;
    }

    /** Adds a row whose cells are yet to be set, and returns its number. */
    public int add() {
        if (size == capacity) {
            resize(Math.min(fullSize, Math.max(1, 8 * capacity)));
        }
        return size++;
    }

    /** Whether it has the rows, or the bytes, of a block. */
    public boolean isFull() {
        long weight = 0;
        for (Cells each : boxed) {
            weight += each.weight;
        }
        return size >= fullSize || weight >= MAX_WEIGHT;
    }

    /** Gives a column, in every row, the value of a row that was written without it. */
    public void fillAbsent(int column) {
        Object absent = columns.get(column).absent();
        for (int row = 0; row < size; row++) {
            cells[column].set(row, absent);
        }
    }

    public void clear() {
        reset(0);
    }

    /** Starts again with so many rows, whose cells are yet to be set. */
    void reset(int rows) {
        for (Cells each : cells) {
            each.clear();
        }
        if (rows > capacity) {
            resize(rows);
        }
        size = rows;
    }

    private void resize(int rows) {
        capacity = rows;
        for (Cells each : cells) {
            each.resize(rows);
        }
    }
}
