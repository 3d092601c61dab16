package dev.rize.table;

import dev.rize.error.CorruptionException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks that every row decodes, lies under its key, is in each index and nothing else is, and meets its constraints. */
public final class TableCheck {
    private static final byte[] START = new byte[0];

    private final Spaces spaces;
    private final Constraints constraints;
    private final List<TableProblem> problems = new ArrayList<>();
    private final Map<String, Rows> faults = new LinkedHashMap<>();

    /** The rows of the current table that have one fault. */
    private record Rows(String firstKey, long count) {}

    private TableCheck(Spaces spaces, Catalog catalog) {
        this.spaces = spaces;
        this.constraints = new Constraints(spaces, catalog);
    }

    /** Each kind of problem in each table, once, with the first row that has it. */
    public static List<TableProblem> problems(Spaces spaces, Catalog catalog) {
        var check = new TableCheck(spaces, catalog);
        for (Table table : catalog.tables()) {
            try {
                check.table(table);
            } catch (CorruptionException e) {
                check.report(table, "Table " + table.name() + " cannot be read to its end. " + e.getMessage());
            }
            check.reportRows(table);
        }
        return check.problems;
    }

    private void table(Table table) {
        long[] expected = new long[table.indexes().size()];
        for (Cursor row = spaces.scan(table.space(), START, null); row.next(); ) {
            row(table, row.key(), row.value(), expected);
        }
        for (int i = 0; i < expected.length; i++) {
            Index index = table.indexes().get(i);
            long entries = spaces.count(index.space(), START, null);
            if (entries != expected[i]) {
                report(
                        table,
                        "The index on " + table.describe(index) + " has " + entries + " entries for " + expected[i]
                                + (index.hasElements() ? " elements." : " rows."));
            }
        }
    }

    private void row(Table table, byte[] key, byte[] row, long[] entries) {
        var values = table.decode(row);
        if (!Arrays.equals(key, table.primary().prefixOf(values))) {
            note(table, values, "A row of " + table.name() + " lies under another row's key.");
        }
        for (int i = 0; i < entries.length; i++) {
            Index index = table.indexes().get(i);
            for (byte[] prefix : index.prefixesOf(values, true)) {
                entries[i]++;
                if (!Arrays.equals(spaces.get(index.space(), Index.entry(prefix, key)), Index.entryValue(key))) {
                    note(table, values, "The index on " + table.describe(index) + " lacks a row.");
                }
            }
        }
        String violation = constraints.violation(table, values, null);
        if (violation != null) {
            note(table, values, violation);
        }
    }

    private void note(Table table, @Nullable Object[] values, String fault) {
        Rows known = faults.get(fault);
        faults.put(
                fault, known == null ? new Rows(keyOf(table, values), 1) : new Rows(known.firstKey, known.count + 1));
    }

    private static String keyOf(Table table, @Nullable Object[] values) {
        return Arrays.deepToString(Arrays.stream(table.primary().columns())
                .mapToObj(column -> values[column])
                .toArray());
    }

    private void reportRows(Table table) {
        faults.forEach((fault, rows) ->
                report(table, fault + " Rows: " + rows.count + ", the first with the key " + rows.firstKey + "."));
        faults.clear();
    }

    private void report(Table table, String problem) {
        problems.add(new TableProblem(table.name(), problem));
    }
}
