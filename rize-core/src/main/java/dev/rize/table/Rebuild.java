package dev.rize.table;

import dev.rize.encoding.KeyWriter;
import dev.rize.spi.Cursor;
import dev.rize.spi.Problem;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Transaction;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.CatalogFormat;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Relation;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.Traits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes tables of salvaged key spaces: mends the catalog from its copy, and builds every index again from the rows. */
public final class Rebuild {
    private static final byte[] START = new byte[0];

    private final Transaction transaction;
    private final List<TableProblem> losses = new ArrayList<>();

    private Rebuild(Transaction transaction) {
        this.transaction = transaction;
    }

    /** Returns the losses that remain, given those of the key spaces. A lost index page loses nothing. */
    public static List<TableProblem> run(Transaction transaction, int[] spaces, List<Problem> unread) {
        var rebuild = new Rebuild(transaction);
        Catalog catalog = CatalogFormat.mend(transaction);
        for (Problem problem : unread) {
            Table table = catalog.ownerOf(problem.space());
            boolean redundant =
                    table == null ? problem.space() == Catalog.COPY_SPACE : table.space() != problem.space();
            if (!redundant) {
                rebuild.losses.add(TableProblem.of(problem, catalog));
            }
        }
        rebuild.dropUnowned(spaces, catalog);
        for (Table table : catalog.tables()) {
            if (!rebuild.losses.isEmpty() && table.traits().settings().containsKey(Traits.DERIVED)) {
                transaction.clear(table.space());
            }
            rebuild.reindex(table);
        }
        for (Table table : catalog.tables()) {
            for (Relation relation : catalog.relationsFrom(table)) {
                rebuild.findOrphans(relation);
            }
        }
        return rebuild.losses;
    }

    /** Entries without a table cannot be decoded, and a later table that got their space would take them for its own. */
    private void dropUnowned(int[] spaces, Catalog catalog) {
        long entries = 0;
        for (int space : spaces) {
            if (space > Catalog.COPY_SPACE && catalog.ownerOf(space) == null) {
                entries += transaction.count(space, START, null);
                transaction.clear(space);
            }
        }
        if (entries > 0) {
            losses.add(new TableProblem(
                    null,
                    entries + " rows and index entries are lost, since neither copy of the catalog has their tables."));
        }
    }

    private void reindex(Table table) {
        long lostRows = 0;
        for (Index index : table.indexes()) {
            long lost = countLostRows(table, index);
            lostRows = Math.max(lostRows, index.hasElements() ? Math.min(lost, 1) : lost);
            transaction.clear(index.space());
        }
        if (lostRows > 0) {
            losses.add(new TableProblem(
                    table.name(), "At least " + lostRows + " rows are lost, by what the indexes listed."));
        }
        SchemaChange.build(transaction, table, table.indexes());
    }

    /** The keys of lost rows are also kept from being generated again. */
    private long countLostRows(Table table, Index index) {
        long lost = 0;
        try (Snapshot salvaged = transaction.snapshot()) {
            for (Cursor entry = salvaged.scan(index.space(), START, null); entry.next(); ) {
                byte[] key = index.rowKey(entry);
                if (salvaged.get(table.space(), key) == null) {
                    lost++;
                    retire(table, key);
                }
            }
        }
        return lost;
    }

    private void findOrphans(Relation relation) {
        Table child = relation.child();
        long orphans = 0;
        try (Snapshot salvaged = transaction.snapshot()) {
            for (Cursor row = salvaged.scan(child.space(), START, null); row.next(); ) {
                var values = child.decode(row.value());
                if (relation.refers(values) && !relation.parentExists(salvaged, values)) {
                    orphans++;
                    retire(relation.parent(), relation.parentKey(values));
                }
            }
        }
        if (orphans > 0) {
            losses.add(new TableProblem(
                    child.name(),
                    orphans + " rows refer through " + relation + " to lost rows of "
                            + relation.parent().name()
                            + ". They are kept: add those rows again, or change or delete these."));
        }
    }

    private void retire(Table table, byte @Nullable [] key) {
        if (key != null && table.numericKey() != Table.NONE) {
            CatalogFormat.noteDeletedKey(transaction, table, KeyWriter.positiveNumber(key));
        }
    }
}
