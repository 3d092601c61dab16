package dev.rize.series.store;

import dev.rize.series.block.Batch;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.StoredRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Goes through the rows of a window one stretch at a time: part of a block, or some rows of the tail. */
final class Scan {
    /** Few, since a reader may want only the last row. */
    private static final int TAIL_ROWS_AT_ONCE = 64;

    private static final int TAIL_BYTES_AT_ONCE = 1 << 20;

    private final SeriesTables tables;
    private final Window window;
    private final IntPredicate wanted;
    private final Batch batch;
    private final Blocks blocks;
    private final StoredRow block;
    private @Nullable Cursor blockRows;
    private @Nullable Cursor tailRows;
    private long left;
    private int from;
    private int to;

    /** Takes the columns that are wanted of a batch, among which is the index. */
    Scan(Spaces spaces, SeriesTables tables, Window window, IntPredicate wanted) {
        this.tables = tables;
        this.window = window;
        this.wanted = wanted;
        batch = tables.newBatch();
        blocks = new Blocks(tables);
        block = new StoredRow(tables.blocks());
        if (!window.isEmpty()) {
            left = window.limit();
            blockRows = spaces.scan(
                    tables.blocks().space(),
                    window.from(),
                    endOfBlocks(spaces, tables, window.to()),
                    window.backward(),
                    left);
            tailRows = spaces.scan(tables.tail().space(), window.from(), window.to(), window.backward(), left);
        }
    }

    /** Holds each stretch in turn, in ascending order whatever the direction. */
    Batch batch() {
        return batch;
    }

    /** The first row of the stretch. */
    int from() {
        return from;
    }

    /** The row after the last of the stretch. */
    int to() {
        return to;
    }

    /** Moves to the next stretch, which has a row at least. */
    boolean next() {
        while (left > 0 && (window.backward() ? readTail() || readBlock() : readBlock() || readTail())) {
            int rows = (int) Math.min(left, to - from);
            if (rows > 0) {
                from = window.backward() ? to - rows : from;
                to = from + rows;
                left -= rows;
                return true;
            }
        }
        return false;
    }

    private boolean readBlock() {
        if (blockRows == null || !blockRows.next()) {
            blockRows = null;
            return false;
        }
        blocks.read(block.at(blockRows), wanted, batch);
        byte[] end = window.to();
        from = window.from().length == 0 ? 0 : tables.firstRowFrom(batch, window.from());
        to = end == null ? batch.size() : tables.firstRowFrom(batch, end);
        return true;
    }

    private boolean readTail() {
        List<byte[]> rows = new ArrayList<>();
        long bytes = 0;
        while (tailRows != null && rows.size() < TAIL_ROWS_AT_ONCE && bytes < TAIL_BYTES_AT_ONCE) {
            if (tailRows.next()) {
                bytes += tailRows.valueLength();
                rows.add(window.backward() ? 0 : rows.size(), tailRows.value());
            } else {
                tailRows = null;
            }
        }
        if (rows.isEmpty()) {
            return false;
        }
        batch.clear();
        rows.forEach(row -> tables.addTo(batch, row));
        from = 0;
        to = batch.size();
        return true;
    }

    /** The first block that ends past the window may begin within it. */
    static byte @Nullable [] endOfBlocks(Spaces spaces, SeriesTables tables, byte @Nullable [] end) {
        if (end == null) {
            return null;
        }
        Cursor past = spaces.scan(tables.blocks().space(), end, null, false, 1);
        return past.next() ? Window.beyond(past.key()) : null;
    }
}
