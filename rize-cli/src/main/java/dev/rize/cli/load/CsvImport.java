package dev.rize.cli.load;

import dev.rize.Database;
import dev.rize.TransactionGroup;
import dev.rize.cli.cell.Reading;
import dev.rize.cli.cell.Spelling;
import dev.rize.cli.cell.Survey;
import dev.rize.cli.read.CsvFile;
import dev.rize.cli.read.InputException;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import dev.rize.error.ConstraintException;
import dev.rize.error.LimitException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads a CSV file into a table. Types depend on whole columns, but the first rows nearly always show them. So the load
 * starts from those and surveys each row as it goes. Only if the whole file turns out otherwise is it read again.
 */
public final class CsvImport {
    private static final int FIRST_ROWS = 2000;

    /** What the user has said about the table: the types of some columns, and those that are its key. */
    public record Design(Map<String, Class<?>> types, List<String> key) {}

    private final Database db;
    private final String name;
    private final boolean isNew;
    private final CsvFile file;
    private final Spelling spelling;
    private final Columns columns;

    public CsvImport(Database db, String name, CsvFile file, Spelling spelling, Design design) {
        StoredTable table = Destination.table(db, name);
        if (table == null && Destination.collection(db, name) != null) {
            throw new InputException(
                    name + " is a document collection, which takes JSON. Import the CSV file under another name.");
        }
        this.db = db;
        this.name = table == null ? name : table.name();
        this.isNew = table == null;
        this.file = file;
        this.spelling = spelling;
        this.columns = new Columns(file.names(), table, design, spelling);
    }

    public Imported run() {
        Survey start = newSurvey();
        if (start.run(FIRST_ROWS)) {
            return load(start.reading(), null);
        }
        try {
            return load(start.reading(), newSurvey());
        } catch (InputException e) {
            // Nothing was stored. A fault of the file is met again below, and judged by the whole of it.
            Survey whole = newSurvey();
            whole.run(Long.MAX_VALUE);
            return load(whole.reading(), null);
        }
    }

    private Survey newSurvey() {
        return new Survey(file, columns.declared(), columns.forced(), spelling);
    }

    /** With a survey, the reading is a guess that the survey has to confirm. */
    private Imported load(Reading reading, @Nullable Survey survey) {
        try (var feed = new RowFeed(file, columns.fields(reading), reading, spelling, survey);
                TransactionGroup group = db.createExclusiveGroup()) {
            StoredTable table = isNew
                    ? group.tables().create(name, feed.fields())
                    : group.tables().get(name);
            List<String> names = new ArrayList<>();
            for (FieldDefinition field : feed.fields()) {
                names.add(field.name());
            }
            try {
                long count = table.addAll(names, () -> feed);
                group.commit();
                return report(survey == null ? reading : survey.reading(), count);
            } catch (ConstraintException e) {
                throw e.position().isEmpty()
                        ? e
                        : feed.refusal(e.position().getAsLong(), table, String.valueOf(e.getMessage()));
            } catch (LimitException e) {
                throw InputException.at(feed.line(), String.valueOf(e.getMessage()));
            }
        }
    }

    private Imported report(Reading reading, long count) {
        List<@Nullable FieldDefinition> fields = columns.fields(reading);
        int width = 0;
        for (FieldDefinition field : fields) {
            width = Math.max(width, field == null ? 0 : field.name().length());
        }
        List<String> detected = new ArrayList<>(List.of("Detected CSV in " + file + "."));
        for (int i = 0; i < fields.size(); i++) {
            FieldDefinition field = fields.get(i);
            String note = reading.columns().get(i).note();
            if (field != null) {
                detected.add("  " + field.name()
                        + " ".repeat(width + 2 - field.name().length()) + field.type() + (field.isKey() ? ", key" : "")
                        + (note.isEmpty() ? "" : " (" + note + ")"));
            }
        }
        if (isNew && file.headerIsAssumed()) {
            detected.add(
                    "The header is plain words, as the rows are. If it is a row itself, import the file under another name with --columns.");
        }
        return new Imported(
                detected, Imported.count(count, "row") + " into the " + (isNew ? "new " : "") + "table " + name);
    }
}
