package dev.rize.series.store;

import dev.rize.series.block.Batch;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Removes one end of a series. It deletes whole blocks and rows of the tail, and rewrites the one block that the cut meets. */
public final class Truncation {
    private final TableWriter writer;
    private final SeriesTables tables;
    private final Head before;

    Truncation(TableWriter writer, SeriesTables tables) {
        this.writer = writer;
        this.tables = tables;
        before = Head.read(writer.current(), tables);
    }

    /** Removes the rows whose index has a lesser key, and returns their number. */
    public long removeBelow(byte[] key) {
        long sealed = delete(tables.blocks(), Window.START, key, Blocks::rowsOf) + cut(key, true);
        return finish(sealed, delete(tables.tail(), Window.START, key, row -> 1));
    }

    /** Removes the rows whose index has this key or a greater one, and returns their number. */
    public long removeFrom(byte[] key) {
        long sealed = cut(key, false) + delete(tables.blocks(), key, null, Blocks::rowsOf);
        return finish(sealed, delete(tables.tail(), key, null, row -> 1));
    }

    /** Keeps one side of the block that has rows on both sides of a key, if there is one. */
    private long cut(byte[] key, boolean keepsEnd) {
        Cursor first = writer.current().scan(tables.blocks().space(), key, null, false, 1);
        if (!first.next()) {
            return 0;
        }
        var blocks = new Blocks(tables);
        Batch batch = tables.newBatch();
        StoredRow block = new StoredRow(tables.blocks()).at(first);
        blocks.read(block, column -> true, batch);
        int split = tables.firstRowFrom(batch, key);
        if (split == 0) {
            return 0;
        }
        long position = Blocks.positionOf(block);
        writer.delete(tables.blocks(), first.key());
        blocks.write(writer, batch, keepsEnd ? split : 0, keepsEnd ? batch.size() : split, position);
        return keepsEnd ? split : batch.size() - split;
    }

    private long delete(Table table, byte[] from, byte @Nullable [] to, ToLongFunction<StoredRow> rowsOf) {
        long rows = 0;
        var row = new StoredRow(table);
        try (Snapshot snapshot = writer.snapshot()) {
            for (Cursor stored = snapshot.scan(table.space(), from, to); stored.next(); ) {
                rows += rowsOf.applyAsLong(row.at(stored));
                writer.delete(table, stored.key());
                writer.settleIfLarge();
            }
        }
        return rows;
    }

    private long finish(long sealedRows, long tailRows) {
        long removed = sealedRows + tailRows;
        if (removed > 0) {
            Object last = Head.lastIndex(writer.current(), tables);
            new Head(before.revision() + 1, before.count() - removed, before.tailRows() - tailRows, before.next(), last)
                    .write(writer, tables);
        }
        return removed;
    }
}
