package dev.rize.query.plan;

import dev.rize.query.tree.Page;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Table;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which rows of a table are wanted.
 *
 * @param judge has the last word on each row that passes the test
 * @param order null if any will do; otherwise ascending key breaks every tie
 * @param avoidsScans whether any index is to be preferred to a scan, however many rows it lets through
 */
public record Selection(
        Spaces spaces,
        Table table,
        RowTest test,
        @Nullable Predicate<Cursor> judge,
        @Nullable List<Step> order,
        Page page,
        boolean avoidsScans) {
    /** The steps of the order. */
    List<Step> steps() {
        return order == null ? List.of() : order;
    }

    /** Whether its order is the one in which a position lies. That of a least or greatest value is not. */
    boolean isInOrderOf(RowTest.After after) {
        return order != null
                && (order.isEmpty()
                        || order.get(0).order().equals(after.order().get(0).order()));
    }

    /** All rows of another table, or of this one, that pass a test, in any order. */
    Selection of(Table other, RowTest otherTest) {
        return new Selection(spaces, other, otherTest, null, null, Page.ALL, avoidsScans);
    }

    /** The rows that pass these tests and the judge. */
    Cursor filter(Cursor rows, List<RowTest> tests) {
        return tests.isEmpty() && judge == null
                ? rows
                : new FilterCursor(
                        rows, table, tests.size() == 1 ? tests.get(0) : new RowTest.Junction(true, tests), judge);
    }
}
