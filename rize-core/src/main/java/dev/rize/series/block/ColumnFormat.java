package dev.rize.series.block;

import dev.rize.spi.Kind;
import java.util.Arrays;
import java.util.Objects;

/** One column of a block: which rows are null, if any is, and then the values of the others. */
final class ColumnFormat {
    private final Lanes format;
    private long[] lane = {};

    ColumnFormat(Lanes format) {
        this.format = format;
    }

    void write(Cells cells, int from, int to, BlockOutput out) {
        int rows = to - from;
        reserve(rows);
        int present = 0;
        for (int row = from; row < to; row++) {
            present += cells.isNull(row) ? 0 : 1;
        }
        out.writeByte(present < rows ? 1 : 0);
        if (present < rows) {
            for (int row = from; row < to; row++) {
                lane[row - from] = cells.isNull(row) ? 0 : 1;
            }
            format.write(Kind.BOOLEAN, lane, rows, out);
        }
        if (present == 0) {
            return;
        }
        if (cells.primitive) {
            System.arraycopy(cells.numbers, from, lane, 0, rows);
            for (int row = from, at = 0; present < rows && row < to; row++) {
                if (!cells.nulls[row]) {
                    lane[at++] = cells.numbers[row];
                }
            }
            format.write(cells.kind(), lane, present, out);
        } else {
            Object[] values = Arrays.stream(cells.objects, from, to)
                    .filter(Objects::nonNull)
                    .toArray();
            new ValueParts(cells.kind(), format, present).write(values, out);
        }
    }

    /** Reads a whole section into cleared cells. */
    void read(BlockInput in, Cells cells, int rows) {
        int present = in.readFlag() ? readPresence(in, rows) : rows;
        if (present > 0 && cells.primitive) {
            format.read(cells.kind(), in, cells.numbers, present);
        } else if (present > 0) {
            new ValueParts(cells.kind(), format, present).read(in, cells.objects);
        }
        BlockInput.check(!in.hasMore(), "a column is longer than its rows");
        spread(cells, present, rows);
    }

    private int readPresence(BlockInput in, int rows) {
        reserve(rows);
        format.read(Kind.BOOLEAN, in, lane, rows);
        int present = 0;
        for (int row = 0; row < rows; row++) {
            BlockInput.check(lane[row] == 0 || lane[row] == 1, "a row is neither null nor present");
            present += (int) lane[row];
        }
        return present;
    }

    /** Moves the values up to their rows, from the last down to where no null is left below. */
    private void spread(Cells cells, int present, int rows) {
        for (int row = rows - 1, left = present; row >= left; row--) {
            if (lane[row] == 0) {
                cells.set(row, null);
            } else if (cells.primitive) {
                cells.numbers[row] = cells.numbers[--left];
            } else {
                cells.objects[row] = cells.objects[--left];
            }
        }
    }

    private void reserve(int rows) {
        if (lane.length < rows) {
            lane = new long[rows];
        }
    }
}
