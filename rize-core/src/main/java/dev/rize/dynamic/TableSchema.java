package dev.rize.dynamic;

import dev.rize.dynamic.rows.TableShape;
import dev.rize.dynamic.rows.TableSource;
import dev.rize.encoding.Column;
import dev.rize.error.SchemaException;
import dev.rize.plain.DeclaredTypes;
import dev.rize.spi.Draft;
import dev.rize.table.SchemaChange;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.SchemaEdit;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.TableSpec.IndexSpec;
import dev.rize.table.schema.Traits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes the definition of one table. Each change is whole or absent, checks the stored rows, and works on a table that
 * is larger than the heap. It takes the write lock, so it needs a database, an exclusive group or a migration.
 */
public final class TableSchema {
    private final TableSource source;

    TableSchema(TableSource source) {
        this.source = source;
    }

    /** Adds a field. The stored rows take its default, and are rewritten only if it has one. */
    public TableSchema addField(FieldDefinition field) {
        if (field.key) {
            throw new SchemaException(
                    "Cannot add " + field.name() + " as a key. Add it as a field, fill it, and call changeKey.");
        }
        source.store().alter((draft, before) -> {
            Table old = tableIn(before);
            Catalog after =
                    SchemaMerge.merge(before, List.of(Definitions.adding(TableSpec.of(old), List.of(field), before)));
            SchemaChange.apply(draft, before, after);
            if (field.storedDefault != null) {
                Table table = tableIn(after);
                rewrite(draft, after, table.columns(), keyOf(table), values -> {
                    values[values.length - 1] = field.storedDefault;
                    return values;
                });
            }
        });
        return this;
    }

    /** Renames a field, a relationship, or a collection whose links Rize keeps. No row is rewritten. */
    public TableSchema renameField(String from, String to) {
        return edit((edit, table) -> edit.renameField(table, from, FieldDefinition.checked(to)));
    }

    /**
     * Gives the field with a definition's name that definition's type, whether it is required, and its size. Indexes on it
     * are kept where the new type allows them.
     *
     * @param value the new value, given the row as it is
     */
    public TableSchema convertField(FieldDefinition field, Function<DataRow, ?> value) {
        source.store().alter((draft, before) -> {
            TableShape shape = source.shapeIn(before);
            int column = shape.column(field.name());
            List<Column> columns = new ArrayList<>(shape.table().columns());
            String name = columns.get(column).name();
            columns.set(
                    column,
                    field.column
                            .named(name)
                            .requiredIf(field.isRequired() || shape.key().contains(name)));
            int variant = shape.table().variantColumn();
            rewrite(draft, before, columns, shape.key(), values -> {
                @Nullable Object[] converted = values.clone();
                boolean applies = shape.table().has(variant == Table.NONE ? null : values[variant], column);
                converted[column] = applies
                        ? DeclaredTypes.toStored(
                                shape.name() + "." + name, field.column.type(), value.apply(shape.row(values)), false)
                        : null;
                return converted;
            });
        });
        return this;
    }

    /** Sets whether a field is required, and its largest size or 0 for none, whatever earlier classes declared. */
    public TableSchema constrainField(String field, boolean required, int maxSize) {
        return edit((edit, table) -> {
            int column = new TableShape(table, Catalog.EMPTY).column(field);
            if (maxSize < 0 || (maxSize > 0 && !table.type(column).hasSize())) {
                throw new SchemaException("Cannot limit the size of " + table.name() + "." + field
                        + ". A size is 0 or more, and is for text, bytes or a collection.");
            }
            return edit.constrain(table, column, required || keyOf(table).contains(field), maxSize);
        });
    }

    /** Drops a field with its stored values, and the indexes and relationships that it is part of. */
    public TableSchema dropField(String field) {
        source.store().alter((draft, before) -> {
            TableShape shape = source.shapeIn(before);
            int column = shape.column(field);
            List<Column> columns = new ArrayList<>(shape.table().columns());
            if (shape.key().contains(columns.remove(column).name())
                    || column == shape.table().variantColumn()) {
                throw new SchemaException("Cannot drop " + shape.name() + "." + field
                        + ", which tells its rows apart. For a key, call changeKey first.");
            }
            rewrite(draft, before, columns, shape.key(), values -> without(values, column));
        });
        return this;
    }

    /** Makes other fields the key. Relationships go on referring to the fields that they did. */
    public TableSchema changeKey(String first, String... more) {
        source.store().alter((draft, before) -> {
            TableShape shape = source.shapeIn(before);
            List<Column> columns = new ArrayList<>(shape.table().columns());
            List<String> key = new ArrayList<>();
            for (String name :
                    Stream.concat(Stream.of(first), Stream.of(more)).distinct().toList()) {
                int column = shape.column(name);
                if (columns.get(column).type().element() != null) {
                    throw new SchemaException(
                            shape.name() + "." + name + " is a collection, and cannot be a key. Choose another field.");
                }
                columns.set(column, columns.get(column).requiredIf(true));
                key.add(columns.get(column).name());
            }
            int number = shape.table().position(TableShape.ROW_NUMBER);
            columns.removeIf(column -> column.name().equals(TableShape.ROW_NUMBER));
            rewrite(draft, before, columns, key, values -> number == Table.NONE ? values : without(values, number));
        });
        return this;
    }

    /** Adds an index on fields that are given as in a sort string. */
    public TableSchema addIndex(String first, String... more) {
        return addIndex(false, first, more);
    }

    /** Adds an index that refuses two rows the same values. */
    public TableSchema addUniqueIndex(String first, String... more) {
        return addIndex(true, first, more);
    }

    /** Drops an index. If a relationship needs it, it only stops being unique. */
    public TableSchema dropIndex(String first, String... more) {
        return edit((edit, table) -> edit.dropIndex(table, Definitions.index(table, false, first, more)));
    }

    /** Drops a foreign key, and keeps its fields and their index. */
    public TableSchema dropRelationship(String name) {
        return edit((edit, table) -> edit.dropRelationship(table, name));
    }

    /** Renames the table, and returns it under its new name. No row is rewritten. */
    public StoredTable renameTable(String name) {
        edit((edit, table) -> edit.renameTable(table, FieldDefinition.checked(name)));
        return new StoredTable(new TableSource(source.store(), source.refusesScans(), name));
    }

    /** Drops the table with its rows and the links of its collections. Its space is reused. */
    public void dropTable() {
        edit(SchemaEdit::dropTable);
    }

    private TableSchema addIndex(boolean unique, String first, String... more) {
        source.store().alter((draft, before) -> {
            Table table = tableIn(before);
            List<IndexSpec> index = List.of(Definitions.index(table, unique, first, more));
            SchemaChange.apply(
                    draft,
                    before,
                    SchemaMerge.merge(
                            before, List.of(TableSpec.of(table).with(table.columns(), index, List.of(), Traits.NONE))));
        });
        return this;
    }

    private TableSchema edit(BiFunction<SchemaEdit, Table, Catalog> change) {
        source.store()
                .alter((draft, before) ->
                        SchemaChange.apply(draft, before, change.apply(new SchemaEdit(before), tableIn(before))));
        return this;
    }

    private void rewrite(
            Draft draft,
            Catalog before,
            List<Column> columns,
            List<String> key,
            UnaryOperator<@Nullable Object[]> convert) {
        SchemaChange.rewrite(
                draft, before, new SchemaEdit(before).replace(tableIn(before), columns, key), source.name(), convert);
    }

    private Table tableIn(Catalog catalog) {
        return source.shapeIn(catalog).table();
    }

    private static List<String> keyOf(Table table) {
        return table.names(table.primary().columns());
    }

    private static @Nullable Object[] without(@Nullable Object[] values, int column) {
        List<@Nullable Object> rest = new ArrayList<>(Arrays.asList(values));
        rest.remove(column);
        return rest.toArray();
    }
}
