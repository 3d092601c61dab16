package dev.rize.query.run;

import dev.rize.query.plan.Plan;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.Sorter;
import dev.rize.query.plan.Step;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Output;
import dev.rize.query.tree.Page;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.Row;
import dev.rize.table.schema.StoredRow;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table, or the groups of an earlier stage.
 *
 * @param binder binds terms to these rows
 * @param rows the means to read them as often as needed
 * @param clauses how a plan describes the stages up to this one
 */
record Stage(Binder binder, Supplier<Supplier<@Nullable Row>> rows, String clauses) {
    static Stage of(RowBinder binder, Plan plan) {
        Supplier<Supplier<@Nullable Row>> rows = () -> {
            Cursor cursor = plan.open();
            var row = new StoredRow(binder.table);
            return () -> cursor.next() ? row.at(cursor) : null;
        };
        return new Stage(binder, rows, "");
    }

    /** One row that holds the number of rows, which an index may know without reading them. */
    static Stage ofCount(Execution<?> execution) {
        Supplier<Supplier<@Nullable Row>> rows = () -> {
            Long count = execution.count();
            Iterator<Row> only = List.<Row>of(column -> count).iterator();
            return () -> only.hasNext() ? only.next() : null;
        };
        return new Stage(new GroupBinder(execution.binder, List.of()), rows, "");
    }

    boolean isGrouped() {
        return binder instanceof GroupBinder;
    }

    /** Their groups, as far as a page reaches. The terms that are bound to those later say which aggregates to work out. */
    Stage grouped(String clause, Output.Groups groups, Page page) {
        var next = new GroupBinder(binder, groups.keys());
        RowTest having = next.test(groups.having());
        List<Step> order = next.order(groups.order());
        Supplier<Sorter.Input<Row>> pass = () -> new Groups(next, having, rows);
        String text = clauses + clause + (groups.having() == Conditions.ALWAYS ? "" : ", filter the groups");
        if (order.isEmpty()) {
            return new Stage(next, () -> pass.get()::next, text);
        }
        return new Stage(
                next, () -> new Sorter<>(order, page.end(), pass)::next, text + Step.describe(order, page.end()));
    }
}
