package dev.rize.series.store;

import dev.rize.encoding.ValueWriter;
import dev.rize.series.block.Batch;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.table.TableWriter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Objects;

/** Appends one batch of rows. Many go straight into blocks. Few join the tail, which becomes a block once it is long. */
final class Appender {
    private static final int MIN_BLOCK_ROWS = 128;
    private static final int MAX_TAIL_ROWS = 1024;

    private final TableWriter writer;
    private final SeriesTables tables;
    private final Blocks blocks;
    private final Head before;
    private final IndexOrder order;
    private final Batch batch;
    private final int[] components;
    private long tailRows;
    private long appended;

    Appender(TableWriter writer, SeriesTables tables) {
        this.writer = writer;
        this.tables = tables;
        blocks = new Blocks(tables);
        before = Head.read(writer.current(), tables);
        order = new IndexOrder(tables, before.last());
        batch = tables.newBatch();
        components = tables.componentColumns();
        tailRows = before.tailRows();
    }

    /** Returns the number of rows. */
    long appendAll(Iterator<?> rows) {
        var slot = new RowSlot(batch, components);
        while (fill(slot, rows)) {
            order.check(batch, appended);
            fillRemovedColumns();
            if (batch.isFull() || appended + batch.size() >= MIN_BLOCK_ROWS) {
                sealTail();
                blocks.write(writer, batch, 0, batch.size(), before.next() + appended + batch.size() - 1);
            } else {
                extendTail();
            }
            appended += batch.size();
            batch.clear();
        }
        new Head(before.revision() + 1, before.count() + appended, tailRows, before.next() + appended, order.last())
                .write(writer, tables);
        return appended;
    }

    /** Takes rows until the batch is full, and says whether there were any. */
    private boolean fill(RowSlot slot, Iterator<?> rows) {
        RowForm handles = tables.definition().shape().handles();
        while (!batch.isFull() && rows.hasNext()) {
            handles.write(slot.at(batch.add()), Objects.requireNonNull(rows.next(), "a row"));
        }
        return batch.size() > 0;
    }

    private void fillRemovedColumns() {
        var declared = new BitSet();
        Arrays.stream(components).forEach(declared::set);
        for (int column = 0; column < batch.columns().size(); column++) {
            if (!declared.get(column)) {
                batch.fillAbsent(column);
            }
        }
    }

    private void extendTail() {
        var scratch = new ValueWriter();
        for (int row = 0; row < batch.size(); row++) {
            writer.insert(tables.tail(), tables.tailRow(batch, row, before.next() + appended + row), scratch);
        }
        tailRows += batch.size();
        if (tailRows >= MAX_TAIL_ROWS) {
            sealTail();
        }
    }

    private void sealTail() {
        if (tailRows == 0) {
            return;
        }
        Batch sealed = tables.newBatch();
        try (Snapshot snapshot = writer.snapshot()) {
            Cursor rows = snapshot.scan(tables.tail().space(), Window.START, null);
            for (boolean more = rows.next(); more; ) {
                long position = tables.addTo(sealed, rows.value());
                writer.delete(tables.tail(), rows.key());
                more = rows.next();
                if (!more || sealed.isFull()) {
                    blocks.write(writer, sealed, 0, sealed.size(), position);
                    sealed.clear();
                }
            }
        }
        tailRows = 0;
    }
}
