package dev.rize.context;

import dev.rize.query.run.BulkWrite;
import dev.rize.table.TableWriter;

/** One update or delete by filter, which the tracked entities follow. */
final class FilterWrite extends SessionBatch {
    private final BulkWrite bulk;
    private Refresher refresher;
    private long matched;

    FilterWrite(Session session, BulkWrite bulk) {
        super(session);
        this.bulk = bulk;
        refresher = new Refresher(session);
    }

    @Override
    void writeRows(TableWriter writer) {
        writer.observe(refresher);
        matched = bulk.writeTo(writer);
    }

    @Override
    public void reset() {
        refresher = new Refresher(session);
    }

    /** Makes the tracked entities show what was stored, and returns the number of rows that matched. */
    long finish() {
        refresher.apply();
        return matched;
    }
}
