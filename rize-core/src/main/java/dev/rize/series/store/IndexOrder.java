package dev.rize.series.store;

import dev.rize.encoding.StoredType;
import dev.rize.encoding.Values;
import dev.rize.error.ConstraintException;
import dev.rize.series.block.Batch;
import dev.rize.series.block.Cells;
import org.jspecify.annotations.Nullable;

/** Checks that the indexes of new rows follow the last stored one, and each other. */
final class IndexOrder {
    private final SeriesTables tables;
    private @Nullable Object last;

    IndexOrder(SeriesTables tables, @Nullable Object last) {
        this.tables = tables;
        this.last = last;
    }

    @Nullable
    Object last() {
        return last;
    }

    /** Checks the rows of a batch, given how many of the same append came before them. */
    void check(Batch batch, long offset) {
        StoredType type = tables.indexType();
        Cells indexes = batch.cells(tables.indexColumn());
        for (int row = 0; row < batch.size(); row++) {
            Object index = indexes.get(row);
            if (index == null || (type.isBinary() && !Double.isFinite(indexes.toDouble(row)))) {
                throw refusal(offset + row, index, "which has no place in the order. Give every row a finite index.");
            }
            int order = last == null ? 1 : Values.compare(type, index, last);
            if (order < 0) {
                throw refusal(
                        offset + row,
                        index,
                        "which is before the last index, " + last + ". Sort the rows, or call truncateAfter first.");
            } else if (order == 0 && tables.unique()) {
                throw refusal(
                        offset + row,
                        index,
                        "which equals the last index, " + last
                                + ", and the series is unique. Leave out the repeated row.");
            }
            last = index;
        }
    }

    private ConstraintException refusal(long position, @Nullable Object index, String reason) {
        return new ConstraintException(
                "Cannot append to the series " + tables.name() + ": the row at position "
                        + position + " of the batch, counting from 0, has the index " + index + ", " + reason
                        + " Nothing of the batch was stored.",
                null,
                position);
    }
}
