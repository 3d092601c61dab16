package dev.rize.cli.load;

import dev.rize.Database;
import dev.rize.TransactionGroup;
import dev.rize.cli.read.InputException;
import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.StoredTable;
import dev.rize.error.ConstraintException;
import dev.rize.error.QueryException;
import dev.rize.error.SchemaException;
import dev.rize.explorer.data.DatabaseExport;
import dev.rize.explorer.data.Inventory;
import dev.rize.explorer.data.Item;
import dev.rize.explorer.data.Section;
import dev.rize.explorer.data.Selection;
import dev.rize.query.Query;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads a table, document collection or series of another database, with every type and id as it is there. */
public final class DatabaseImport {
    private final Selection rows;
    private final String name;
    private final boolean replace;

    /**
     * Chooses what has the name in the source, or else the only thing there, as in an export.
     *
     * @param replace whether a document takes the place of one with its id
     */
    public DatabaseImport(Database source, String name, boolean replace) {
        List<Item> items = Inventory.items(source);
        this.rows = Selection.of(source, items.size() == 1 ? items.get(0).id() : name);
        this.name = name.equals(rows.item().id()) ? rows.item().name() : name;
        this.replace = replace;
        Item item = rows.item();
        if (!item.section().canBeSaved()) {
            throw new OptionException("Only tables, documents and series can be imported, and " + item.name()
                    + " is none of them. To move a whole database, use rize backup or rize copy.");
        } else if (replace && item.section() != Section.DOCUMENTS) {
            throw new OptionException(
                    "--replace is for documents, and " + item.name() + " is a " + item.kind() + ". Leave it out.");
        } else if (item.section() == Section.SERIES && !item.name().equalsIgnoreCase(this.name)) {
            throw new OptionException("A series keeps its name. Import it as " + item.name() + ".");
        }
    }

    public Imported into(Database db) {
        try (TransactionGroup group = db.createExclusiveGroup()) {
            String outcome = switch (rows.item().section()) {
                case DOCUMENTS -> loadDocuments(group);
                case SERIES -> loadSeries(group);
                default -> loadTable(group);
            };
            group.commit();
            return new Imported(List.of(), outcome);
        } catch (ConstraintException e) {
            throw new InputException(
                    (e.position().isPresent() ? "Row " + (e.position().getAsLong() + 1) + ": " : "") + e.getMessage());
        } catch (SchemaException | QueryException misfit) {
            throw new InputException(String.valueOf(misfit.getMessage()));
        }
    }

    @SuppressWarnings("StreamToIterable") // it is iterated once
    private String loadTable(TransactionGroup group) {
        StoredTable table = Destination.table(group, name);
        if (table == null) {
            return Imported.count(new DatabaseExport(rows).copyTo(group, name), "row") + " into the new table " + name;
        }
        try (Stream<Map<String, @Nullable Object>> each = rows.rows()) {
            Iterable<Map<String, @Nullable Object>> once = each::iterator;
            return Imported.count(table.addAll(once), "row") + " into the table " + table.name();
        }
    }

    private String loadDocuments(TransactionGroup group) {
        String existing = Destination.collection(group, name);
        String collection = Objects.requireNonNullElse(existing, name);
        Query<DataRow> all = group.documents().query(collection, DataRow.class);
        long before = all.count();
        long count = new DatabaseExport(rows).copyTo(group, collection);
        long replaced = before + count - all.count();
        if (replaced > 0 && !replace) {
            throw new InputException(collection + " has the id of " + Imported.count(replaced, "document")
                    + " already. Pass --replace to keep those of the file.");
        }
        return Imported.count(count, "document") + " into the " + (existing == null ? "new " : "") + "collection "
                + collection + (replaced == 0 ? "" : ", of which " + replaced + " replaced another");
    }

    private String loadSeries(TransactionGroup group) {
        String series = rows.item().name();
        boolean isNew = !group.seriesNames().contains(series);
        new DatabaseExport(rows).copyTo(group);
        return Imported.count(rows.count(), "row") + " into the " + (isNew ? "new " : "") + "series " + series;
    }
}
