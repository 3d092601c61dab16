package dev.rize.dynamic;

import dev.rize.annotation.OnDelete;
import dev.rize.dynamic.rows.TableShape;
import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.error.SchemaException;
import dev.rize.spi.Kind;
import dev.rize.table.KeySequences;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.ForeignKey;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.TableSpec.IndexSpec;
import dev.rize.table.schema.TableSpec.Part;
import dev.rize.table.schema.Traits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns field definitions into the specs of tables, and stored tables back into definitions. */
final class Definitions {
    private Definitions() {}

    static void requireFree(String name, Catalog catalog) {
        if (catalog.table(FieldDefinition.checked(name)) != null) {
            throw new SchemaException("There is a table " + name + " already. Use get, or choose another name.");
        }
    }

    static TableSpec newTable(String name, List<FieldDefinition> fields, Catalog catalog) {
        requireFree(name, catalog);
        List<FieldDefinition> keys = fields.stream().filter(field -> field.key).toList();
        boolean generates = keys.stream().anyMatch(field -> field.generated);
        if (fields.isEmpty() || (generates && keys.size() > 1)) {
            throw new SchemaException("Cannot create " + name + ": "
                    + (fields.isEmpty()
                            ? "it has no fields. Give it one."
                            : "an auto-increment field has to be its only key."));
        }
        List<Column> numbered = keys.isEmpty()
                ? List.of(new Column(TableShape.ROW_NUMBER, StoredType.of(Kind.LONG), true, 0, false))
                : List.of();
        Traits traits = Traits.of(null, generates || keys.isEmpty(), Map.of());
        if (generates) {
            traits = traits.withSettings(Map.of(KeySequences.FIRST_KEY, Long.toString(keys.get(0).firstKey)));
        }
        List<String> key = keys.isEmpty()
                ? List.of(TableShape.ROW_NUMBER)
                : keys.stream().map(FieldDefinition::name).toList();
        return adding(new TableSpec(name, numbered, key, List.of(), List.of(), traits, null), fields, catalog);
    }

    static TableSpec adding(TableSpec spec, List<FieldDefinition> fields, Catalog catalog) {
        List<Column> columns = new ArrayList<>(spec.columns());
        for (FieldDefinition field : fields) {
            if (Column.position(columns, field.name()) >= 0) {
                throw new SchemaException(
                        spec.name() + " has a field " + field.name() + " already. Choose another name.");
            }
            columns.add(field.column);
        }
        return withRules(spec.with(columns, spec.indexes(), spec.foreignKeys(), spec.traits()), fields, catalog);
    }

    /** Adds the defaults, indexes and relationships of fields whose columns the spec has. */
    static TableSpec withRules(TableSpec spec, List<FieldDefinition> fields, Catalog catalog) {
        List<IndexSpec> indexes = new ArrayList<>(spec.indexes());
        List<ForeignKey> foreignKeys = new ArrayList<>(spec.foreignKeys());
        Map<String, Object> defaults = new HashMap<>(spec.traits().defaults());
        for (FieldDefinition field : fields) {
            if (field.storedDefault != null) {
                defaults.put(field.name(), field.storedDefault);
            }
            if (field.indexed) {
                indexes.add(IndexSpec.on(List.of(field.name()), field.unique));
            }
            if (field.target != null) {
                foreignKeys.add(foreignKey(spec, field, field.target, foreignKeys, catalog));
            }
        }
        return spec.with(spec.columns(), indexes, foreignKeys, spec.traits().withDefaults(defaults));
    }

    /** Takes parts as in a sort string. A name with a dot is a path only if no column has it. */
    static IndexSpec index(Table table, boolean unique, String first, String... more) {
        List<Part> parts = new ArrayList<>();
        for (String text : Stream.concat(Stream.of(first), Stream.of(more)).toList()) {
            Part part = Part.parse(text);
            String whole = String.join(".", part.path());
            parts.add(
                    table.position(whole) == Table.NONE
                            ? part
                            : new Part(List.of(whole), part.folded(), part.descending()));
        }
        return new IndexSpec(parts, unique);
    }

    static List<FieldDefinition> of(TableShape shape) {
        Table table = shape.table();
        List<FieldDefinition> fields = new ArrayList<>();
        for (String name : shape.fieldNames()) {
            var field = new FieldDefinition(table.columns().get(table.position(name)));
            field.key = shape.key().contains(name);
            field.generated = field.key && table.traits().generatesKey();
            field.storedDefault = table.traits().defaults().get(name);
            fields.add(field);
        }
        return List.copyOf(fields);
    }

    private static ForeignKey foreignKey(
            TableSpec spec, FieldDefinition field, String name, List<ForeignKey> others, Catalog catalog) {
        Table target = catalog.table(name);
        List<String> key = name.equals(spec.name())
                ? spec.key()
                : target == null ? List.of() : target.names(target.primary().columns());
        if (key.size() != 1 || key.contains(TableShape.ROW_NUMBER)) {
            throw new SchemaException(spec.name() + "." + field.name() + " cannot refer to " + name
                    + ". Create that table first, with a key of one field.");
        } else if (field.onDelete == OnDelete.SET_NULL && field.isRequired()) {
            throw new SchemaException(
                    spec.name() + "." + field.name()
                            + " cannot be set to null on delete, as it is required or a primitive. Use a box, or another action.");
        }
        boolean taken = others.stream().anyMatch(other -> other.name().equals(name));
        return new ForeignKey(
                taken ? name + "_" + field.name() : name, List.of(field.name()), name, key, field.onDelete);
    }
}
