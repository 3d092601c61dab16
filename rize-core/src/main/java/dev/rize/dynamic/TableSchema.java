package dev.rize.dynamic;

import dev.rize.dynamic.rows.TableShape;
import dev.rize.dynamic.rows.TableSource;
import dev.rize.error.SchemaException;
import dev.rize.table.SchemaChange;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.SchemaEdit;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.TableSpec.IndexSpec;
import dev.rize.table.schema.Traits;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Changes the definition of one table. Each change is whole or absent, checks the stored rows, and works on a table
 * that is larger than the heap. It takes the write lock, so it needs a database, an exclusive group or a migration. It
 * is thread-safe on a database.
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
        return change(fields -> fields.add(field));
    }

    /**
     * Renames a field, a relationship, a collection whose links Rize keeps, or a field of an embedded value, as in {@code
     * renameField("address.zip", "postcode")}. Rows are rewritten only if it moves to another class of a hierarchy, as from
     * {@code "Dog:name"} to {@code "name"}.
     */
    public TableSchema renameField(String from, String to) {
        return change(fields -> fields.rename(FieldDefinition.checked(from), FieldDefinition.checked(to)));
    }

    /**
     * Gives the field with a definition's name that definition. Its indexes and its default are kept where the new type
     * allows them.
     *
     * @param value the new value, given the row as it is
     */
    public TableSchema convertField(FieldDefinition field, Function<DataRow, ?> value) {
        return change(fields -> fields.convert(field, value));
    }

    /** Sets whether a field is required, and its largest size or 0 for none, whatever earlier classes declared. */
    public TableSchema constrainField(String field, boolean required, int maxSize) {
        return edit((edit, table) -> {
            int column = new TableShape(table, Catalog.EMPTY).column(field);
            boolean isKey = Arrays.stream(table.primary().columns()).anyMatch(part -> part == column);
            if (maxSize < 0 || (maxSize > 0 && !table.type(column).hasSize())) {
                throw new SchemaException("Cannot limit the size of " + table.name() + "." + field
                        + ". A size is 0 or more, and is for text, bytes or a collection.");
            }
            return edit.constrain(table, column, required || isKey, maxSize);
        });
    }

    /**
     * Drops a field with its stored values, and the indexes and relationships that it is part of. It takes the names that
     * {@link #renameField} does.
     */
    public TableSchema dropField(String field) {
        return change(fields -> fields.drop(FieldDefinition.checked(field)));
    }

    /** Makes other fields the key. Relationships go on referring to the fields that they did. */
    public TableSchema changeKey(String first, String... more) {
        List<String> key = Stream.concat(Stream.of(first), Stream.of(more))
                .map(FieldDefinition::checked)
                .toList();
        return change(fields -> fields.changeKey(key));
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
            TableSpec spec = TableSpec.of(table).with(table.columns(), index, List.of(), Traits.NONE);
            SchemaChange.apply(draft, before, SchemaMerge.merge(before, List.of(spec)));
        });
        return this;
    }

    private TableSchema edit(BiFunction<SchemaEdit, Table, Catalog> change) {
        source.store()
                .alter((draft, before) ->
                        SchemaChange.apply(draft, before, change.apply(new SchemaEdit(before), tableIn(before))));
        return this;
    }

    private TableSchema change(Consumer<FieldChanges> change) {
        source.store().alter((draft, before) -> change.accept(new FieldChanges(draft, before, source)));
        return this;
    }

    private Table tableIn(Catalog catalog) {
        return source.shapeIn(catalog).table();
    }
}
