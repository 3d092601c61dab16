package dev.rize.series.store;

import dev.rize.dynamic.rows.TableShape;
import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueWriter;
import dev.rize.series.block.Batch;
import dev.rize.spi.Cursor;
import dev.rize.spi.Kind;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.store.DerivedRows;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a series as those of a table with the columns and the key of its tail: first those in blocks, then the tail's own. */
final class SeriesRows extends DerivedRows {
    private final SeriesTables tables;
    private final Spaces spaces;

    /** Rows that are fetched by key come in order, so most of them lie in the block of the one before. */
    private @Nullable Block fetched;

    SeriesRows(View base, SeriesTables tables) {
        super(
                base,
                spec(
                        tables.name(),
                        tables.valueColumns(),
                        tables.definition().shape().index()));
        this.tables = tables;
        spaces = base.spaces();
    }

    /** A name that begins with a dollar sign would hide the table. */
    static TableSpec spec(String series, List<Column> components, Column index) {
        List<Column> columns = new ArrayList<>(List.of(new Column(TableShape.ROW_NUMBER, StoredType.of(Kind.LONG))));
        columns.addAll(components);
        return new TableSpec(
                series.startsWith("$") ? "series " + series : series,
                columns,
                List.of(index.name(), TableShape.ROW_NUMBER));
    }

    @Override
    public byte @Nullable [] get(int space, byte[] key) {
        fetched = fetched == null ? new Block() : fetched;
        var row = new Range(key, Window.beyond(key), false, fetched);
        return row.next() ? table.encode(table.fullLayout(), row.values(), new ValueWriter()) : null;
    }

    @Override
    public long estimate(int space, byte[] from, byte @Nullable [] to) {
        long rows = (spaces.estimate(tables.blocks().space(), from, to) + 1) * Batch.MAX_ROWS;
        return Math.min(rows, Head.read(spaces, tables).count());
    }

    @Override
    public long count(int space, byte[] from, byte @Nullable [] to) {
        return from.length == 0 && to == null ? Head.read(spaces, tables).count() : super.count(space, from, to);
    }

    @Override
    protected DerivedRows.Rows rows(byte[] from, byte @Nullable [] to, boolean descending) {
        return new Range(from, to, descending, new Block());
    }

    /** One decoded block. Its rows are numbered back from the position of its last. */
    private final class Block {
        private final Batch batch = tables.newBatch();
        private final Blocks format = new Blocks(tables);
        private final StoredRow stored = new StoredRow(tables.blocks());
        private byte[] key = Window.START;
        private long firstPosition;

        void load(Cursor block) {
            if (!Arrays.equals(key, block.key())) {
                key = Window.START;
                format.read(stored.at(block), column -> true, batch);
                firstPosition = Blocks.positionOf(stored) - batch.size() + 1;
                key = block.key();
            }
        }

        @Nullable
        Object[] values(int row) {
            return tables.tailRow(batch, row, firstPosition + row);
        }

        int firstRowFrom(byte[] bound) {
            return SeriesTables.firstRow(
                    0, batch.size(), row -> Arrays.compareUnsigned(table.keyOf(values(row)), bound) >= 0);
        }
    }

    private final class Range implements DerivedRows.Rows {
        private final byte[] from;
        private final byte @Nullable [] to;
        private final boolean descending;
        private final Block block;
        private final Cursor blocks;
        private final Cursor tail;
        private boolean blocksEnded;
        private boolean tailEnded;
        private boolean inTail;
        private int row;
        private int left;

        Range(byte[] from, byte @Nullable [] to, boolean descending, Block block) {
            this.from = from;
            this.to = to;
            this.descending = descending;
            this.block = block;
            blocks = spaces.scan(
                    tables.blocks().space(), from, Scan.endOfBlocks(spaces, tables, to), descending, Long.MAX_VALUE);
            tail = spaces.scan(tables.tail().space(), from, to, descending, Long.MAX_VALUE);
        }

        @Override
        public boolean next() {
            return descending ? nextOfTail() || nextOfBlocks() : nextOfBlocks() || nextOfTail();
        }

        @Override
        public byte[] key() {
            return inTail ? tail.key() : table.keyOf(values());
        }

        @Override
        public @Nullable Object[] values() {
            return inTail ? tables.tail().decode(tail.value()) : block.values(row);
        }

        private boolean nextOfTail() {
            tailEnded = tailEnded || !tail.next();
            inTail = !tailEnded;
            return inTail;
        }

        private boolean nextOfBlocks() {
            while (left == 0) {
                blocksEnded = blocksEnded || !blocks.next();
                if (blocksEnded) {
                    return false;
                }
                block.load(blocks);
                int first = block.firstRowFrom(from);
                int end = to == null ? block.batch.size() : block.firstRowFrom(to);
                left = Math.max(0, end - first);
                row = descending ? end : first - 1;
            }
            left--;
            row += descending ? -1 : 1;
            return true;
        }
    }
}
