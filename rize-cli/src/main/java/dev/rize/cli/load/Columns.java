package dev.rize.cli.load;

import dev.rize.cli.cell.Reading;
import dev.rize.cli.cell.Spelling;
import dev.rize.cli.read.InputException;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The field that each column of a CSV file goes to, in a table that exists or in one that is to be made. */
final class Columns {
    private final List<String> headings = new ArrayList<>();
    private final List<@Nullable FieldDefinition> existing = new ArrayList<>();
    private final List<@Nullable Class<?>> declared = new ArrayList<>();
    private final List<Integer> key = new ArrayList<>();
    private final boolean isNew;

    Columns(List<String> names, @Nullable StoredTable table, CsvImport.Design design, Spelling spelling) {
        isNew = table == null;
        for (String name : names) {
            headings.add(spelling.unguarded(name));
            declared.add(null);
        }
        if (table != null) {
            match(table);
        }
        for (Map.Entry<String, Class<?>> type : design.types().entrySet()) {
            int column = position("--type", type.getKey());
            declared.set(column, isNew ? type.getValue() : declared.get(column));
        }
        for (String name : design.key()) {
            key.add(position("--primary-key", name));
        }
    }

    /** For each column, the class of its field if that is settled. */
    List<@Nullable Class<?>> declared() {
        return declared;
    }

    /** For each column its field, or null if it has neither a heading nor a value. */
    List<@Nullable FieldDefinition> fields(Reading reading) {
        List<@Nullable FieldDefinition> fields = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < headings.size(); i++) {
            Reading.Column column = reading.columns().get(i);
            if (column.isUnused()) {
                fields.add(null);
            } else if (isNew) {
                FieldDefinition field = FieldDefinition.of(newName(i, taken), column.type());
                fields.add(key.contains(i) ? field.key() : field);
            } else if (existing.get(i) == null) {
                throw new InputException(
                        "Column " + (i + 1) + " has values but no heading. Give it the name of a field, or remove it.");
            } else {
                fields.add(existing.get(i));
            }
        }
        return fields;
    }

    private void match(StoredTable table) {
        List<FieldDefinition> fields = table.fields();
        for (int i = 0; i < headings.size(); i++) {
            String heading = headings.get(i);
            FieldDefinition field = heading.isEmpty() ? null : Destination.field(fields, heading);
            if (field == null && !heading.isEmpty()) {
                throw new InputException("Column " + (i + 1) + " (" + heading + "): " + Destination.noField(table));
            } else if (field != null && existing.contains(field)) {
                throw new InputException("Columns " + (existing.indexOf(field) + 1) + " and " + (i + 1)
                        + " both name the field " + field.name() + ". Remove one.");
            }
            existing.add(field);
            declared.set(i, field == null ? String.class : field.javaType());
        }
    }

    /** A heading that is missing, repeated or reserved gets a name that a table can have. */
    private String newName(int column, Set<String> taken) {
        String name = headings.get(column);
        while (name.startsWith("$")) {
            name = name.substring(1).strip();
        }
        name = name.isBlank() ? "column" + (column + 1) : name;
        String unique = name;
        for (int number = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); number++) {
            unique = name + "_" + number;
        }
        return unique;
    }

    private int position(String option, String name) {
        for (int i = 0; !headings.contains(name) && i < headings.size(); i++) {
            if (Destination.loose(headings.get(i)).equals(Destination.loose(name))) {
                return i;
            }
        }
        if (!headings.contains(name)) {
            throw new InputException(
                    option + " names " + name + ", but the columns are " + String.join(", ", headings) + ".");
        }
        return headings.indexOf(name);
    }
}
