package dev.rize.cli.load;

import dev.rize.cli.cell.CellReader;
import dev.rize.cli.cell.LossException;
import dev.rize.cli.cell.Reading;
import dev.rize.cli.cell.Spelling;
import dev.rize.cli.cell.Survey;
import dev.rize.cli.read.CsvFile;
import dev.rize.cli.read.CsvRows;
import dev.rize.cli.read.InputException;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file as values of their fields, in one array that is filled again for each. */
final class RowFeed implements Iterator<@Nullable Object[]>, AutoCloseable {
    private final CsvFile file;
    private final CsvRows rows;
    private final Reading reading;
    private final @Nullable Survey survey;
    private final List<FieldDefinition> fields = new ArrayList<>();
    private final int[] columns;
    private final CellReader[] readers;
    private final @Nullable Object[] values;
    private boolean ahead;

    /** If there is a survey, it is shown every row, and the feed fails at its end unless it agrees with the reading. */
    RowFeed(
            CsvFile file,
            List<@Nullable FieldDefinition> byColumn,
            Reading reading,
            Spelling spelling,
            @Nullable Survey survey) {
        this.file = file;
        this.reading = reading;
        this.survey = survey;
        columns = new int[byColumn.size()];
        readers = new CellReader[byColumn.size()];
        for (int i = 0; i < byColumn.size(); i++) {
            FieldDefinition field = byColumn.get(i);
            if (field != null) {
                columns[fields.size()] = i;
                readers[fields.size()] = new CellReader(field, file, reading, i, spelling);
                fields.add(field);
            }
        }
        values = new Object[fields.size()];
        rows = file.rows(true);
    }

    List<FieldDefinition> fields() {
        return fields;
    }

    @Override
    public boolean hasNext() {
        while (!ahead && rows.next()) {
            if (survey != null) {
                survey.add(rows);
            }
            ahead = counts(rows);
        }
        if (!ahead && survey != null && !reading.agreesWith(survey.reading())) {
            throw new InputException("The first rows are not like the rest.");
        }
        return ahead;
    }

    @Override
    public @Nullable Object[] next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        ahead = false;
        if (rows.isRowOfNulls()) {
            Arrays.fill(values, null);
            return values;
        }
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = readers[i].read(rows.cell(columns[i]));
            } catch (IllegalArgumentException e) {
                throw misfit(i, e);
            }
        }
        return values;
    }

    long line() {
        return rows.line();
    }

    /** The table's refusal of a row, with its place in the file. */
    InputException refusal(long position, StoredTable table, String message) {
        long line;
        try (CsvRows again = file.rows(false)) {
            long passed = 0;
            while (passed <= position && again.next()) {
                passed += counts(again) ? 1 : 0;
            }
            line = again.line();
        }
        int named = -1;
        for (int i = 0; i < fields.size(); i++) {
            String name = fields.get(i).name();
            boolean longer =
                    named < 0 || name.length() > fields.get(named).name().length();
            named = longer && (message.contains(table.name() + "." + name) || isForeignKeyIn(message, table, name))
                    ? i
                    : named;
        }
        return named < 0
                ? InputException.at(line, message)
                : InputException.at(line, columns[named], file.names().get(columns[named]), message);
    }

    @Override
    public void close() {
        rows.close();
    }

    /** A message names a foreign key by its relationship. */
    private static boolean isForeignKeyIn(String message, StoredTable table, String field) {
        return table.relationships().stream()
                .anyMatch(key ->
                        key.fields().contains(field) && message.contains(table.name() + "." + key.name() + " refers"));
    }

    private boolean counts(CsvRows row) {
        return !row.isBlank() || (reading.isExact() && (row.isRowOfNulls() || holdsBlankText(row)));
    }

    /** An export puts a blank in quotes only where it is a value. */
    private boolean holdsBlankText(CsvRows row) {
        boolean found = false;
        for (int i = 0; i < fields.size(); i++) {
            if (row.cell(columns[i]).isQuoted()) {
                Class<?> type = fields.get(i).javaType();
                if (type != String.class && type != Character.class && type != byte[].class) {
                    return false;
                }
                found = true;
            }
        }
        return found;
    }

    private InputException misfit(int field, IllegalArgumentException reason) {
        int column = columns[field];
        return InputException.at(
                rows.line(),
                column,
                file.names().get(column),
                InputException.quote(rows.cell(column).text()) + " " + reason.getMessage()
                        + ", and the field is of type " + fields.get(field).type()
                        + (reason instanceof LossException
                                        && fields.get(field).parts().isEmpty()
                                ? ". Mend the cell, or name the column and that type with --type to accept the loss."
                                : ". Mend the cell, or pass --null if it stands for no value."));
    }
}
