package dev.rize.series.store;

import dev.rize.query.run.Results;
import dev.rize.series.Bucket;
import dev.rize.series.block.Cells;
import dev.rize.spi.Spaces;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;

/** The buckets of a window. It finds where one ends by bisection, so only a few indexes of each are placed on the axis. */
final class BucketResults extends Results<Bucket> {
    private final SeriesTables tables;
    private final Axis axis;
    private final boolean backward;
    private final Scan scan;
    private final Cells values;

    /** The rows of the scan's stretch that are in no bucket yet. */
    private int from;

    private int to;
    private BigDecimal start = BigDecimal.ZERO;
    private DoubleSummaryStatistics figures = new DoubleSummaryStatistics();

    BucketResults(Spaces spaces, SeriesTables tables, Window window, int component, Axis axis) {
        this.tables = tables;
        this.axis = axis;
        backward = window.backward();
        int column = tables.componentColumns()[component];
        scan = new Scan(spaces, tables, window, each -> each == column || each == tables.indexColumn());
        values = scan.batch().cells(column);
    }

    @Override
    public boolean next() {
        figures = new DoubleSummaryStatistics();
        while (hasRows()) {
            BigDecimal bucket = axis.startOf(placeOf(backward ? to - 1 : from));
            if (figures.getCount() > 0 && bucket.compareTo(start) != 0) {
                break;
            }
            start = bucket;
            BigDecimal edge = backward ? bucket : axis.endOf(bucket);
            int split = SeriesTables.firstRow(from, to, row -> placeOf(row).compareTo(edge) >= 0);
            if (backward) {
                add(split, to);
                to = split;
            } else {
                add(from, split);
                from = split;
            }
        }
        return figures.getCount() > 0;
    }

    @Override
    public Bucket get() {
        return new Bucket(
                axis.indexAt(start), figures.getCount(), figures.getMin(), figures.getMax(), figures.getAverage());
    }

    private boolean hasRows() {
        if (from == to && scan.next()) {
            from = scan.from();
            to = scan.to();
        }
        return from < to;
    }

    private BigDecimal placeOf(int row) {
        return axis.placeOf(tables.indexAt(scan.batch(), row));
    }

    private void add(int first, int end) {
        for (int row = first; row < end; row++) {
            if (!values.isNull(row)) {
                figures.accept(values.toDouble(row));
            }
        }
    }
}
