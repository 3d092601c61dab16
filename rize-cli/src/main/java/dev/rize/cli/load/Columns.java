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

    /** What a new table calls each column. */
    private final List<String> newNames = new ArrayList<>();

    private final List<@Nullable FieldDefinition> existing = new ArrayList<>();
    private final List<@Nullable Class<?>> declared = new ArrayList<>();
    private final List<Integer> key = new ArrayList<>();
    private final Set<Integer> forced = new HashSet<>();
    private final boolean isNew;

    Columns(List<String> names, @Nullable StoredTable table, CsvImport.Design design, Spelling spelling) {
        isNew = table == null;
        Set<String> taken = new HashSet<>();
        for (String name : names) {
            headings.add(spelling.unguarded(name));
            newNames.add(newName(headings.size() - 1, taken));
            declared.add(null);
        }
        if (table != null) {
            match(table);
        }
        for (Map.Entry<String, Class<?>> type : design.types().entrySet()) {
            int column = position("--type", type.getKey());
            FieldDefinition field = isNew ? null : existing.get(column);
            if (field != null && field.javaType() != type.getValue()) {
                throw new OptionException("--type cannot change the field " + field.name() + ", which is of type "
                        + field.type() + ". Leave it out, or import into a new table.");
            }
            declared.set(column, type.getValue());
            forced.add(column);
        }
        for (String name : design.key()) {
            key.add(position("--primary-key", name));
        }
        if (table != null && !key.isEmpty()) {
            requireSameKey(table);
        }
    }

    /** The columns whose type the user has named. */
    Set<Integer> forced() {
        return forced;
    }

    /** For each column, the class of its field if that is settled. */
    List<@Nullable Class<?>> declared() {
        return declared;
    }

    /** For each column its field, or null if it has neither a heading nor a value. */
    List<@Nullable FieldDefinition> fields(Reading reading) {
        List<@Nullable FieldDefinition> fields = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            Reading.Column column = reading.columns().get(i);
            if (column.isUnused()) {
                fields.add(null);
            } else if (isNew) {
                FieldDefinition field = FieldDefinition.of(newNames.get(i), column.type());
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
            if (field == null || existing.contains(field)) {
                // The table may have been made from a file like this one.
                FieldDefinition renamed = Destination.field(fields, newNames.get(i));
                field = renamed != null ? renamed : field;
            }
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

    private void requireSameKey(StoredTable table) {
        List<String> own = table.fields().stream()
                .filter(FieldDefinition::isKey)
                .map(FieldDefinition::name)
                .toList();
        Set<String> given = new HashSet<>();
        for (int column : key) {
            FieldDefinition field = existing.get(column);
            given.add(field == null ? newNames.get(column) : field.name());
        }
        if (!given.equals(Set.copyOf(own))) {
            throw new OptionException("--primary-key cannot change the table " + table.name()
                    + (own.isEmpty() ? ", which has no key" : ", whose key is " + String.join(", ", own))
                    + ". Leave it out, or import into a new table.");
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
        int position = headings.contains(name) ? headings.indexOf(name) : newNames.indexOf(name);
        if (position < 0) {
            throw new InputException(
                    option + " names " + name + ", but the columns are " + String.join(", ", newNames) + ".");
        }
        return position;
    }
}
