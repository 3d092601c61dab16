package dev.rize.table;

import dev.rize.error.CorruptionException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks that every row decodes, lies under its key, is in each index and nothing else is, and meets its constraints. */
public final class TableCheck {
    private static final byte[] START = new byte[0];

    private final Spaces spaces;
    private final Constraints constraints;
    private final Set<TableProblem> problems = new LinkedHashSet<>();

    private TableCheck(Spaces spaces, Catalog catalog) {
        this.spaces = spaces;
        this.constraints = new Constraints(spaces, catalog);
    }

    /** Each kind of problem in each table, once. */
    public static List<TableProblem> problems(Spaces spaces, Catalog catalog) {
        var check = new TableCheck(spaces, catalog);
        for (Table table : catalog.tables()) {
            try {
                check.table(table);
            } catch (CorruptionException e) {
                check.report(table, "Table " + table.name() + " cannot be read to its end. " + e.getMessage());
            }
        }
        return new ArrayList<>(check.problems);
    }

    private void table(Table table) {
        long rows = 0;
        for (Cursor row = spaces.scan(table.space(), START, null); row.next(); rows++) {
            row(table, row.key(), row.value());
        }
        for (Index index : table.indexes()) {
            long entries = spaces.count(index.space(), START, null);
            if (entries != rows) {
                report(
                        table,
                        "The index on " + table.describe(index.columns()) + " has " + entries + " entries for " + rows
                                + " rows.");
            }
        }
    }

    private void row(Table table, byte[] key, byte[] row) {
        var values = table.decode(row);
        if (!Arrays.equals(key, table.primary().prefixOf(values))) {
            report(table, "A row of " + table.name() + " lies under another row's key.");
        }
        for (Index index : table.indexes()) {
            if (!Arrays.equals(spaces.get(index.space(), index.entryOf(values, key)), Index.entryValue(key))) {
                report(table, "The index on " + table.describe(index.columns()) + " lacks a row.");
            }
        }
        String violation = constraints.violation(table, values, null);
        if (violation != null) {
            report(table, violation);
        }
    }

    private void report(Table table, String problem) {
        problems.add(new TableProblem(table.name(), problem));
    }
}
