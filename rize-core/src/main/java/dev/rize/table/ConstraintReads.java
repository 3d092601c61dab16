package dev.rize.table;

import dev.rize.spi.Spaces;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Relation;
import dev.rize.table.schema.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a remote storage of the look-ups that cascades and constraints are about to make, so that it fetches them together. */
final class ConstraintReads {
    private ConstraintReads() {}

    static void announce(Spaces spaces, Catalog catalog, List<RowChange> changes) {
        for (RowChange change : changes) {
            Table table = change.table();
            @Nullable Object[] before = change.before();
            @Nullable Object[] after = change.after();
            if (after != null) {
                ofRow(spaces, catalog, table, before, after);
            }
            for (Relation relation : catalog.relationsTo(table)) {
                if (before != null && relation.withdraws(before, after)) {
                    relation.prefetchChildren(spaces, before);
                }
            }
        }
    }

    private static void ofRow(
            Spaces spaces,
            Catalog catalog,
            Table table,
            @Nullable Object @Nullable [] before,
            @Nullable Object[] after) {
        for (Index index : table.indexes()) {
            if (index.isUnique() && (before == null || !index.agree(before, after))) {
                spaces.prefetchPrefixes(index.space(), index.prefixesOf(after, false), Spaces.NO_ROWS);
            }
        }
        for (Relation relation : catalog.relationsFrom(table)) {
            if (relation.refers(after) && (before == null || !relation.referToSame(before, after))) {
                relation.prefetchParent(spaces, after);
            }
        }
    }
}
