package dev.rize.series.store;

import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.rows.TableShape;
import dev.rize.encoding.Column;
import dev.rize.plain.DeclaredTypes;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.SchemaMerge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a series that has no record, as {@link DataRow}s. */
final class NaturalRows implements RowForm {
    private final List<Column> columns;
    private final TableShape shape;

    NaturalRows(String series, List<Column> columns, Column index) {
        this.columns = columns;
        shape = new TableShape(
                SchemaMerge.preview(Catalog.EMPTY, SeriesRows.spec(series, columns, index)), Catalog.EMPTY);
    }

    @Override
    public void write(RowSlot slot, Object row) {
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            Object value = ((DataRow) row).get(column.name());
            slot.setStored(i, DeclaredTypes.toStored(shape.name() + "." + column.name(), column.type(), value, true));
        }
    }

    @Override
    public Object read(RowSlot slot) {
        @Nullable Object[] values = new Object[SeriesTables.FIRST_VALUE + columns.size()];
        for (int i = 0; i < columns.size(); i++) {
            values[SeriesTables.FIRST_VALUE + i] = slot.getStored(i);
        }
        return shape.row(values);
    }
}
