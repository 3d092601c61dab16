package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.error.SchemaException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Gives tables, columns, relationships and embedded fields new names, with all that is named after them. */
final class Renames {
    private final Map<String, Blueprint> tables;

    Renames(Map<String, Blueprint> tables) {
        this.tables = tables;
    }

    void table(String from, String to) {
        if (tables.containsKey(to)) {
            throw taken(from, "table " + to);
        }
        Blueprint table = Objects.requireNonNull(tables.remove(from));
        table.name = to;
        tables.put(to, table);
        for (Blueprint child : tables.values()) {
            child.foreignKeys.replaceAll(key -> key.target().equals(from) ? key.withTarget(to, column -> column) : key);
        }
    }

    /** A foreign key that Rize keeps is named after the column that it refers to, and follows it. */
    void column(Blueprint table, String from, String to) {
        if (Column.position(table.columns, to) >= 0) {
            throw taken(table.name + "." + from, "field " + to);
        }
        UnaryOperator<String> rename = name -> name.equals(from) ? to : name;
        table.columns.replaceAll(column -> column.named(rename.apply(column.name())));
        table.foreignKeys.replaceAll(key -> key.withColumns(rename));
        table.traits = table.traits.renaming(from, to);
        for (Blueprint child : tables.values()) {
            for (int i = 0; i < child.foreignKeys.size(); i++) {
                ForeignKey key = child.foreignKeys.get(i);
                if (key.target().equals(table.name) && key.targetColumns().contains(from)) {
                    child.foreignKeys.set(i, key.withTarget(table.name, rename));
                    if (key.columns().contains(key.name() + "." + from)) {
                        column(child, key.name() + "." + from, key.name() + "." + to);
                    }
                }
            }
        }
    }

    /** Says whether the table has such a relationship. */
    boolean relationship(Blueprint table, String from, String to) {
        List<String> names = table.foreignKeys.stream().map(ForeignKey::name).toList();
        int at = names.indexOf(from);
        if (at < 0) {
            return false;
        } else if (names.contains(to)) {
            throw taken(table.name + "." + from, "relationship " + to);
        }
        ForeignKey key = table.foreignKeys.get(at);
        table.foreignKeys.set(at, key.named(to));
        for (String column : key.columns()) {
            if (column.startsWith(from + ".")) {
                column(table, column, to + column.substring(from.length()));
            }
        }
        return true;
    }

    /** Old rows are matched to the column by the names of their fields, so each layout learns the new name too. */
    void embedded(Blueprint table, EmbeddedField field, String to) {
        String name =
                to.startsWith(field.prefix()) ? to.substring(field.prefix().length()) : to;
        if (name.isBlank() || name.contains(".")) {
            throw new SchemaException("Cannot rename " + table.name + "." + field + " to " + to
                    + ": it stays in its embedded value. To move it, use addField, fill and dropField.");
        } else if (EmbeddedField.find(table.columns, field.prefix() + name) != null) {
            throw taken(table.name + "." + field, "field " + name);
        }
        Column old = table.columns.get(field.column());
        table.columns.set(field.column(), old.withType(field.renamedIn(old.type(), name)));
        table.layouts.replaceAll(layout -> {
            StoredType[] types = layout.types.clone();
            for (int i = 0; i < types.length; i++) {
                types[i] = layout.columns[i] == field.column() ? field.renamedIn(types[i], name) : types[i];
            }
            return new Layout(layout.columns, types, table.columns);
        });
        table.traits = table.traits.renaming(old.name(), old.name());
    }

    private static SchemaException taken(String what, String other) {
        return new SchemaException(
                "Cannot rename " + what + ": there is a " + other + " already. Drop that one, or choose another name.");
    }
}
