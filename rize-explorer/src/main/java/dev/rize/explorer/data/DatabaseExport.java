package dev.rize.explorer.data;

import dev.rize.DataStore;
import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.StoredTable;
import dev.rize.error.QueryException;
import dev.rize.series.TimeSeries;
import java.util.List;
import java.util.stream.Stream;

/**
 * Copies a selection into another database under the same name, a few rows at a time. To make a new file that appears whole or
 * not at all, run it in {@code Rize.builder().file(path).create(...)}, or in {@code Database.createLike} to encrypt that as the source is.
 *
 * <p>Values keep their types, and whole rows of a table also their key and indexes. Documents stay documents and keep their ids. A
 * series stays one unless fields are chosen or it is sorted, which makes it a table.
 */
public record DatabaseExport(Selection selection) {
    /** Refuses what cannot become a database, with a {@link QueryException}. */
    public DatabaseExport {
        if (!selection.item().section().canBeSaved()) {
            throw new QueryException("Only tables, documents and series can become a new database, and "
                    + selection.item().name()
                    + " is none of them. Export it as CSV or JSON, or back up the whole database.");
        }
    }

    /** Returns the number of rows. */
    public long copyTo(DataStore target) {
        return copyTo(target, selection.item().name());
    }

    /** The same under another name, which a series cannot have. */
    public long copyTo(DataStore target, String name) {
        boolean whole = selection.fields().isEmpty();
        if (selection.item().section() == Section.DOCUMENTS) {
            try (Stream<?> documents = whole
                    ? selection.query().stream()
                    : selection.select(withId()).rows()) {
                return target.documents().storeAll(name, once(documents));
            }
        } else if (selection.item().section() == Section.SERIES
                && whole
                && selection.sort().isBlank()) {
            TimeSeries<DataRow> series =
                    target.contents().seriesLike(name, selection.store().contents());
            try (Stream<DataRow> rows = selection.query().stream()) {
                series.appendAll(once(rows));
            }
            return series.count();
        }
        return target.tables().create(name, selection.tabular()).allowScans().count();
    }

    /** The names of the foreign keys that the copy of whole rows lacks, as it may lack the rows that they refer to. */
    public List<String> lostRelationships() {
        if (selection.item().section() != Section.TABLE || !selection.fields().isEmpty()) {
            return List.of();
        }
        boolean everyRow = selection.filter().isBlank() && selection.skip() == 0 && selection.limit() == Long.MAX_VALUE;
        return selection.item().tableIn(selection.store()).relationships().stream()
                .filter(key ->
                        !everyRow || !key.target().equals(selection.item().name()))
                .map(StoredTable.RelationshipDefinition::name)
                .toList();
    }

    private List<String> withId() {
        return Stream.concat(Stream.of("id"), selection.fields().stream()).toList();
    }

    @SuppressWarnings("StreamToIterable") // each of its users iterates once
    private static <T> Iterable<T> once(Stream<T> rows) {
        return rows::iterator;
    }
}
