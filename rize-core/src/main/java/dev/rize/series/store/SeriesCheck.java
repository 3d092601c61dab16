package dev.rize.series.store;

import dev.rize.error.CorruptionException;
import dev.rize.error.SchemaException;
import dev.rize.series.block.Batch;
import dev.rize.spi.Cursor;
import dev.rize.table.TableProblem;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Decodes every column of every block, but for those that only an application's own codec can read. */
public final class SeriesCheck {
    private SeriesCheck() {}

    /** The first problem of each series, unless its blocks are known to have one. */
    public static List<TableProblem> problems(Store store, List<TableProblem> known) {
        List<TableProblem> problems = new ArrayList<>();
        try (View view = store.read()) {
            for (Table table : view.catalog().tables()) {
                if (table.name().startsWith(Definition.BLOCKS)
                        && known.stream().noneMatch(problem -> table.name().equals(problem.table()))) {
                    try {
                        decode(view, table.name().substring(Definition.BLOCKS.length()));
                    } catch (CorruptionException | SchemaException e) {
                        problems.add(new TableProblem(table.name(), String.valueOf(e.getMessage())));
                    }
                }
            }
        } catch (CorruptionException e) {
            // The check of the tables reports a catalog that cannot be read.
        }
        return problems;
    }

    private static void decode(View view, String name) {
        SeriesTables tables =
                Objects.requireNonNull(Definition.stored(name, view.catalog()).in(view.catalog()));
        var blocks = new Blocks(tables);
        var block = new StoredRow(tables.blocks());
        Batch batch = tables.newBatch();
        for (Cursor row = view.spaces().scan(tables.blocks().space(), Window.START, null); row.next(); ) {
            if (!Blocks.needsCodec(block.at(row))) {
                blocks.read(block, column -> true, batch);
            }
        }
    }
}
