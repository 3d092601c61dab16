package dev.rize.table.schema;

import dev.rize.encoding.Column;
import java.util.ArrayList;
import java.util.List;

/** A table while it is being changed. */
final class Blueprint {
    long id;
    String name;
    final List<Column> columns = new ArrayList<>();
    final List<Layout> layouts = new ArrayList<>();
    final int space;
    int[] key = {};
    final List<Index> indexes = new ArrayList<>();
    final List<ForeignKey> foreignKeys = new ArrayList<>();
    Traits traits = Traits.NONE;

    Blueprint(long id, String name, int space) {
        this.id = id;
        this.name = name;
        this.space = space;
    }

    Blueprint(Table table) {
        this(table.id(), table.name(), table.space());
        columns.addAll(table.columns());
        layouts.addAll(table.layouts());
        key = table.primary().columns();
        indexes.addAll(table.indexes());
        foreignKeys.addAll(table.foreignKeys());
        traits = table.traits();
    }

    /** The layout in which these columns are written as they are now, added if it is new. */
    void addLayout(int[] order) {
        for (Layout layout : layouts) {
            if (new Layout(layout.columns, layout.types, columns).writes(order)) {
                return;
            }
        }
        layouts.add(Layout.of(order, columns));
    }

    Table build() {
        return new Table(this);
    }
}
