package dev.rize.dynamic;

import dev.rize.dynamic.rows.TableShape;
import dev.rize.encoding.Column;
import dev.rize.encoding.ValueWriter;
import dev.rize.query.run.Results;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.ForeignKey;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.Traits;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A new table like a given one. Of its relationships, it keeps only those whose targets are sure to be there.
 *
 * @param everyRow whether it gets all the rows, and so all that they refer to in their own table
 */
record TableCopy(String name, TableSpec model, boolean everyRow) {
    TableSpec specIn(Catalog catalog) {
        Definitions.requireFree(name, catalog);
        Traits old = model.traits();
        boolean generates = old.generatesKey() || model.key().equals(List.of(TableShape.ROW_NUMBER));
        // No class has been merged into the copy, so the first to open it adds its relationships again.
        var traits = new Traits(old.version(), generates, old.variants(), old.defaults(), old.settings(), Set.of());
        List<ForeignKey> kept = model.foreignKeys().stream()
                .filter(key -> everyRow && key.target().equals(model.name()))
                .map(key -> key.withTarget(name, column -> column))
                .toList();
        return new TableSpec(name, model.columns(), model.key(), model.indexes(), kept, traits, null);
    }

    /** Takes the values of every column but the row number, which is given anew. */
    void fill(TableWriter writer, Results<@Nullable Object[]> rows) {
        Table table = Objects.requireNonNull(writer.catalog().table(name));
        int[] columns = table.positions(model.columns().stream()
                .map(Column::name)
                .filter(column -> !column.equals(TableShape.ROW_NUMBER))
                .toList());
        int rowNumber = table.position(TableShape.ROW_NUMBER);
        var scratch = new ValueWriter();
        for (long number = 1; rows.next(); number++) {
            @Nullable Object[] given = rows.get();
            @Nullable Object[] values = new Object[table.columns().size()];
            for (int i = 0; i < columns.length; i++) {
                values[columns[i]] = given[i];
            }
            if (rowNumber != Table.NONE) {
                values[rowNumber] = number;
            }
            writer.insert(table, values, scratch);
            writer.settleIfLarge();
        }
    }
}
