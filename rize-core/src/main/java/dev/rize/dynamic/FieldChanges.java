package dev.rize.dynamic;

import dev.rize.dynamic.rows.TableShape;
import dev.rize.dynamic.rows.TableSource;
import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Widening;
import dev.rize.error.SchemaException;
import dev.rize.plain.DeclaredTypes;
import dev.rize.spi.Draft;
import dev.rize.table.SchemaChange;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.EmbeddedField;
import dev.rize.table.schema.ForeignKey;
import dev.rize.table.schema.SchemaEdit;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The changes to the fields of one table that may rewrite its rows, within one alteration. */
final class FieldChanges {
    private final Draft draft;
    private final TableSource source;
    private Catalog catalog;

    FieldChanges(Draft draft, Catalog catalog, TableSource source) {
        this.draft = draft;
        this.catalog = catalog;
        this.source = source;
    }

    void add(FieldDefinition field) {
        merge(Definitions.adding(TableSpec.of(table()), List.of(field), catalog));
        if (field.storedDefault != null) {
            Table table = table();
            int column = table.position(field.name());
            rewrite(column, table.columns().get(column), values -> field.storedDefault);
        }
    }

    void rename(String from, String to) {
        Table old = table();
        apply(new SchemaEdit(catalog).renameField(old, from, to));
        int column = old.position(from);
        if (column != Table.NONE
                && !old.traits().variantOf(from).equals(old.traits().variantOf(to))) {
            // It has moved to another class of the hierarchy, so other rows have it now.
            Column moved = table().columns().get(column);
            rewrite(column, moved, values -> old.rowHas(values, column) ? values[column] : moved.absent());
        }
    }

    void convert(FieldDefinition field, Function<DataRow, ?> value) {
        TableShape shape = source.shapeIn(catalog);
        int column = shape.column(field.name());
        String name = shape.table().columns().get(column).name();
        boolean isKey = shape.key().contains(name);
        if (isKey ? field.column.type().element() != null : field.key) {
            throw new SchemaException("Cannot convert " + shape.name() + "." + name
                    + (isKey ? " to a collection, as it is in the key." : " to a key.") + " Use changeKey.");
        }
        rewrite(
                column,
                field.column.named(name).requiredIf(field.isRequired() || isKey),
                values -> DeclaredTypes.toStored(
                        shape.name() + "." + name, field.column.type(), value.apply(shape.row(values)), false));
        merge(Definitions.withRules(TableSpec.of(table()), List.of(field.named(name)), catalog));
    }

    void drop(String field) {
        Table table = table();
        Table links = new SchemaEdit(catalog).linksOf(table, field);
        EmbeddedField embedded = EmbeddedField.find(table.columns(), field);
        Optional<ForeignKey> relationship = table.foreignKeys().stream()
                .filter(key -> key.name().equals(field))
                .findFirst();
        if (table.position(field) != Table.NONE) {
            dropColumn(field);
        } else if (links != null) {
            apply(new SchemaEdit(catalog).dropTable(links));
        } else if (embedded != null) {
            Column old = table.columns().get(embedded.column());
            StoredType type = embedded.droppedFrom(old.type());
            rewrite(
                    embedded.column(),
                    old.withType(type),
                    values -> Widening.convert(values[embedded.column()], old.type(), type));
        } else if (relationship.isPresent()) {
            apply(new SchemaEdit(catalog).dropRelationship(table, field));
            relationship.get().columns().stream()
                    .filter(column -> column.startsWith(field + "."))
                    .forEach(this::dropColumn);
        } else {
            dropColumn(field); // in another letter case, or an error
        }
    }

    void changeKey(List<String> fields) {
        TableShape shape = source.shapeIn(catalog);
        List<Column> columns = new ArrayList<>(shape.table().columns());
        Set<String> key = new LinkedHashSet<>();
        for (String name : fields) {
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
        rewrite(columns, List.copyOf(key), values -> number == Table.NONE ? values : without(values, number));
    }

    private void dropColumn(String field) {
        TableShape shape = source.shapeIn(catalog);
        int column = shape.column(field);
        List<Column> columns = new ArrayList<>(shape.table().columns());
        String name = columns.remove(column).name();
        if (shape.key().contains(name)) {
            throw new SchemaException(
                    "Cannot drop " + shape.name() + "." + name + ", which is in its key. Call changeKey first.");
        }
        rewrite(columns, shape.key(), values -> without(values, column));
    }

    /** Gives one column a new definition, and a new value in the rows that have it. */
    private void rewrite(int column, Column definition, Function<@Nullable Object[], @Nullable Object> value) {
        TableShape shape = source.shapeIn(catalog);
        List<Column> columns = new ArrayList<>(shape.table().columns());
        columns.set(column, definition);
        rewrite(columns, shape.key(), values -> {
            @Nullable Object[] changed = values.clone();
            changed[column] = shape.table().rowHas(values, column) ? value.apply(values) : null;
            return changed;
        });
    }

    private void rewrite(List<Column> columns, List<String> key, UnaryOperator<@Nullable Object[]> convert) {
        Catalog after = new SchemaEdit(catalog).replace(table(), columns, key);
        SchemaChange.rewrite(draft, catalog, after, source.name(), convert);
        catalog = after;
    }

    private void merge(TableSpec spec) {
        apply(SchemaMerge.merge(catalog, List.of(spec)));
    }

    private void apply(Catalog after) {
        SchemaChange.apply(draft, catalog, after);
        catalog = after;
    }

    private Table table() {
        return source.shapeIn(catalog).table();
    }

    private static @Nullable Object[] without(@Nullable Object[] values, int column) {
        List<@Nullable Object> rest = new ArrayList<>(Arrays.asList(values));
        rest.remove(column);
        return rest.toArray();
    }
}
