package dev.rize.query.plan;

import dev.rize.cursor.ForwardingCursor;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The rows that pass a test, which reads their bytes in place, and then a judge, which may build objects. Bounds on whole
 * numbers, the commonest tests, first rule rows out in a loop of their own.
 */
final class FilterCursor extends ForwardingCursor {
    private final StoredRow row;
    private final RowTest test;
    private final @Nullable Predicate<Cursor> judge;
    private final Span[] spans;

    /** The values of a column, both ends included, outside which no row passes. */
    private record Span(int column, long least, long greatest) {}

    FilterCursor(Cursor rows, Table table, RowTest test, @Nullable Predicate<Cursor> judge) {
        super(rows);
        this.row = new StoredRow(table);
        this.test = test;
        this.judge = judge;
        List<Span> found = new ArrayList<>();
        for (RowTest part : RowTests.conjuncts(test)) {
            addSpan(part, found);
        }
        spans = found.toArray(new Span[0]);
    }

    @Override
    public boolean next() {
        Cursor rows = source;
        while (rows.next()) {
            if (isWithinSpans(row.at(rows)) && test.test(row) && (judge == null || judge.test(rows))) {
                return true;
            }
        }
        return false;
    }

    private boolean isWithinSpans(StoredRow values) {
        for (Span span : spans) {
            long value = values.whole(span.column);
            if ((value < span.least || value > span.greatest) && value != StoredRow.UNKNOWN) {
                return false;
            }
        }
        return true;
    }

    private static void addSpan(RowTest test, List<Span> spans) {
        if (test instanceof RowTest.Compared compared && compared.operand().wholeColumn() != Table.NONE) {
            boolean upper = compared.operator() == Operator.LESS || compared.operator() == Operator.AT_MOST;
            spans.add(new Span(
                    compared.operand().wholeColumn(),
                    upper ? Long.MIN_VALUE : (Long) compared.value(),
                    upper ? (Long) compared.value() : Long.MAX_VALUE));
        } else if (test instanceof RowTest.OneOf among
                && among.operand().wholeColumn() != Table.NONE
                && !among.values().isEmpty()
                && among.values().get(0) instanceof Long least
                && among.values().get(among.values().size() - 1) instanceof Long greatest) {
            spans.add(new Span(among.operand().wholeColumn(), least, greatest));
        }
    }
}
