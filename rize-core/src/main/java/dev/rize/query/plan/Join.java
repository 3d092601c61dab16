package dev.rize.query.plan;

import dev.rize.encoding.KeyWriter;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Relation;
import dev.rize.table.schema.Row;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The way from a row of one table to the rows of another that have the same values. It serves one run of a query. */
public final class Join {
    private static final int MAX_OUTCOMES = 1 << 16;

    final Table from;
    final int[] columns;
    final Table to;
    final int[] toColumns;

    /** Whether several rows may match, of which only the first counts. */
    final boolean firstOnly;

    /** Whether at most one row counts. */
    final boolean single;

    private final Spaces spaces;
    private final @Nullable Index index;
    private final StoredRow target;
    private byte @Nullable [] lastValues;
    private boolean lastFound;
    private boolean enforced;

    /** Behind another join one row may be met many times, and a path that goes back and forth would take exponential time. */
    private boolean nested;

    private final IdentityHashMap<RowTest, Map<ByteBuffer, Boolean>> outcomes = new IdentityHashMap<>(0);

    public Join(
            Spaces spaces, Table from, int[] columns, Table to, int[] toColumns, boolean single, boolean firstOnly) {
        this.spaces = spaces;
        this.from = from;
        this.columns = columns;
        this.to = to;
        this.toColumns = toColumns;
        this.single = single;
        this.firstOnly = firstOnly;
        index = to.indexOn(toColumns);
        target = new StoredRow(to);
    }

    /** The encoded values of some columns, or null if one of them is null. */
    static byte @Nullable [] valuesOf(Table table, int[] columns, Row row) {
        var key = new KeyWriter();
        for (int column : columns) {
            Object value = row.value(column);
            if (value == null) {
                return null;
            }
            key.write(table.type(column), value);
        }
        return key.toArray();
    }

    /** Notes that it starts from the far end of another join. */
    public Join behindAnother() {
        nested = true;
        return this;
    }

    /** Learns whether a foreign key sees to it that only a row with a null in its columns has no match. */
    public void consult(Catalog catalog) {
        for (Relation relation : catalog.relationsFrom(from)) {
            enforced |= relation.parent().name().equals(to.name())
                    && Arrays.stream(columns).allMatch(relation::uses);
        }
    }

    /** The complement of a test across it, as alternatives that indexes can answer, or null if there are none such. */
    RowTest.@Nullable Junction complementOf(RowTest there) {
        if (!enforced || !single) {
            return null;
        }
        List<RowTest> alternatives = new ArrayList<>();
        for (int column : columns) {
            alternatives.add(RowTests.equalTo(new Operand.Stored(from, column), null));
        }
        alternatives.add(new RowTest.Related(this, RowTests.not(there)));
        return new RowTest.Junction(false, alternatives);
    }

    /** The first matching row, until the next call. Siblings often come together, and share one look-up. */
    @Nullable
    Row first(Row row) {
        byte[] values = valuesOf(from, columns, row);
        if (values != null && !Arrays.equals(values, lastValues)) {
            Cursor rows = rows(row, values);
            lastFound = rows.next();
            lastValues = values;
            if (lastFound) {
                target.at(rows);
            }
        }
        return values != null && lastFound ? target : null;
    }

    boolean any(Row row, RowTest test) {
        if (single) {
            Row only = first(row);
            return only != null && test.test(only);
        }
        byte[] values = valuesOf(from, columns, row);
        if (values == null) {
            return false;
        }
        if (!nested) {
            return any(rows(row, values), test);
        }
        Map<ByteBuffer, Boolean> known = outcomes.computeIfAbsent(test, unused -> new HashMap<>());
        if (known.size() > MAX_OUTCOMES) {
            known.clear();
        }
        return known.computeIfAbsent(ByteBuffer.wrap(values), unused -> any(rows(row, values), test));
    }

    private boolean any(Cursor rows, RowTest test) {
        while (rows.next()) {
            if (test.test(target.at(rows))) {
                return true;
            }
        }
        return false;
    }

    private Cursor rows(Row row, byte[] values) {
        if (index != null) {
            return Planner.rowsAt(spaces, to, index, values);
        }
        @Nullable Object[] own = new Object[from.columns().size()];
        for (int column : columns) {
            own[column] = row.value(column);
        }
        return Planner.lookUp(spaces, to, toColumns, own, columns).open();
    }
}
