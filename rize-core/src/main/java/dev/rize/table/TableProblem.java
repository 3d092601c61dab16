package dev.rize.table;

import dev.rize.spi.Problem;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Table;
import org.jspecify.annotations.Nullable;

/** Something wrong, and the table that it affects if there is one. */
public record TableProblem(@Nullable String table, String description) {
    /** A problem of a key space, put down to the table that owns it. */
    public static TableProblem of(Problem problem, Catalog catalog) {
        Table table = catalog.ownerOf(problem.space());
        if (table != null) {
            return new TableProblem(
                    table.name(), (table.space() == problem.space() ? "" : "In an index: ") + problem.description());
        }
        boolean inCatalog = problem.space() == Catalog.SPACE || problem.space() == Catalog.COPY_SPACE;
        return new TableProblem(null, (inCatalog ? "In the catalog: " : "") + problem.description());
    }
}
