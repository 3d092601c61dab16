package dev.rize.query.plan;

import dev.rize.table.schema.Table;
import java.util.List;

/** Which rows of a table are wanted, and in what order. Ascending key breaks every tie. */
public record Selection(Table table, RowTest test, List<Step> order, long skip, long limit) {
    /** One step of an order. */
    public record Step(int column, boolean descending) {}

    /** How many matching rows have to be found. */
    long end() {
        return limit > Long.MAX_VALUE - skip ? Long.MAX_VALUE : skip + limit;
    }
}
