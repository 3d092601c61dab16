package dev.rize.series.block;

import dev.rize.encoding.StoredType;
import dev.rize.encoding.Widening;
import java.util.List;
import java.util.function.IntPredicate;

/** Turns rows of a batch into a block, which has a section for each column, and back. It serves one thread. */
public final class BlockFormat {
    public static final int MAX_BYTES = 256 << 20;

    private final ColumnFormat packed = new ColumnFormat(Lanes.PACKED);
    private final ColumnFormat plain = new ColumnFormat(Lanes.RAW);
    private final BlockOutput out = new BlockOutput();

    /** The block of one row or more. In a raw one, every number takes eight bytes. */
    public byte[] encode(Batch batch, int from, int to, boolean raw) {
        out.writeByte(raw ? 1 : 0);
        out.writeUnsigned(to - from);
        for (int column = 0; column < batch.columns().size(); column++) {
            int section = out.startSection();
            (raw ? plain : packed).write(batch.cells(column), from, to, out);
            out.endSection(section);
        }
        return out.finish();
    }

    /**
     * Replaces the rows of a batch with those of a block.
     *
     * @param written the types that the block was written in, which are those of the batch's first columns or narrower
     * @param wanted the columns to decode; the cells of the others mean nothing
     */
    public void decode(byte[] block, List<StoredType> written, IntPredicate wanted, Batch batch) {
        var in = new BlockInput(block);
        ColumnFormat format = in.readFlag() ? plain : packed;
        int rows = in.readUpTo(Batch.MAX_ROWS);
        BlockInput.check(rows > 0, "it has no rows");
        batch.reset(rows);
        for (int column = 0; column < written.size(); column++) {
            BlockInput section = in.section();
            if (wanted.test(column)) {
                read(format, section, written.get(column), batch, column);
            }
        }
        BlockInput.check(!in.hasMore(), "it is longer than its columns");
        for (int column = written.size(); column < batch.columns().size(); column++) {
            if (wanted.test(column)) {
                batch.fillAbsent(column);
            }
        }
    }

    private static void read(ColumnFormat format, BlockInput in, StoredType written, Batch batch, int column) {
        StoredType type = batch.columns().get(column).type();
        if (type.reads(written)) {
            format.read(in, batch.cells(column), batch.size());
            return;
        }
        var narrow = new Cells(written.kind());
        narrow.resize(batch.size());
        format.read(in, narrow, batch.size());
        for (int row = 0; row < batch.size(); row++) {
            batch.cells(column).set(row, Widening.convert(narrow.get(row), written, type));
        }
    }
}
