package dev.rize.dynamic;

import dev.rize.annotation.OnDelete;
import dev.rize.dynamic.rows.TableShape;
import dev.rize.encoding.Column;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.StoredType;
import dev.rize.error.SchemaException;
import dev.rize.plain.DeclaredTypes;
import dev.rize.spi.Kind;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A field of a table without a class. It is immutable, and each step returns a new definition.
 *
 * <pre>{@code
 * FieldDefinition.of("id", long.class).autoIncrement(1000)
 * FieldDefinition.of("name", String.class).required().maxSize(50).unique()
 * FieldDefinition.of("scores", int[].class)
 * }</pre>
 */
public final class FieldDefinition {
    Column column;
    boolean key;
    boolean generated;
    long firstKey = 1;
    boolean indexed;
    boolean unique;

    @Nullable
    Object storedDefault;

    @Nullable
    String target;

    OnDelete onDelete = OnDelete.RESTRICT;

    FieldDefinition(Column column) {
        this.column = column;
    }

    /**
     * A field of any stored type, an array, or a record or class to embed. A primitive is never null, and is zero by default.
     *
     * @throws SchemaException if the type cannot be stored
     */
    public static FieldDefinition of(String name, Class<?> type) {
        return new FieldDefinition(
                new Column(checked(name), DeclaredTypes.of(type), type.isPrimitive(), 0, type.isPrimitive()));
    }

    /** A list of elements. */
    public static FieldDefinition listOf(String name, Class<?> element) {
        return new FieldDefinition(new Column(checked(name), StoredType.of(Kind.LIST, DeclaredTypes.of(element))));
    }

    /** A set of elements. */
    public static FieldDefinition setOf(String name, Class<?> element) {
        return new FieldDefinition(new Column(checked(name), StoredType.of(Kind.SET, DeclaredTypes.of(element))));
    }

    /** A map. */
    public static FieldDefinition mapOf(String name, Class<?> key, Class<?> value) {
        return new FieldDefinition(
                new Column(checked(name), StoredType.mapOf(DeclaredTypes.of(key), DeclaredTypes.of(value))));
    }

    /** Makes it part of the key. Several make a composite key, in their order. */
    public FieldDefinition key() {
        require(column.type().element() == null, "a collection cannot be a key");
        return required().with(copy -> copy.key = true);
    }

    /** Makes it the key, numbered from 1 in rows that are inserted without one. */
    public FieldDefinition autoIncrement() {
        return autoIncrement(1);
    }

    /** Makes it the key, numbered from a start value in rows that are inserted without one. */
    public FieldDefinition autoIncrement(long start) {
        require(
                column.type().isWhole() && start > 0,
                "auto-increment takes a whole-number type and a start above zero");
        return key().with(copy -> {
            copy.generated = true;
            copy.firstKey = start;
        });
    }

    /** Refuses null. */
    public FieldDefinition required() {
        return with(copy -> copy.column = column.requiredIf(true));
    }

    /** Refuses more than so many code points, bytes or elements. */
    public FieldDefinition maxSize(int size) {
        require(size > 0 && column.type().hasSize(), "a size is a number above zero, for text, bytes or a collection");
        return with(copy ->
                copy.column = new Column(column.name(), column.type(), column.required(), size, column.zeroIfAbsent()));
    }

    /** Gives rows that are inserted without this field a value. */
    public FieldDefinition defaultValue(Object value) {
        Object stored = TableShape.copyOf(DeclaredTypes.toStored(name(), column.type(), value, false));
        return with(copy -> copy.storedDefault = stored);
    }

    /** Indexes it, or the elements of a collection. */
    public FieldDefinition indexed() {
        return with(copy -> copy.indexed = true);
    }

    /** Indexes it, and refuses two rows the same value. */
    public FieldDefinition unique() {
        return indexed().with(copy -> copy.unique = true);
    }

    /** Makes it a foreign key to the key of a table, which may be its own. The relationship is named after that table. */
    public FieldDefinition references(String table, OnDelete action) {
        return with(copy -> {
            copy.target = table;
            copy.onDelete = action;
        });
    }

    public String name() {
        return column.name();
    }

    /** The stored type in words, such as {@code "list of local date"}. */
    public String type() {
        return column.type().toString();
    }

    /** The class of the values that a {@link DataRow} gives for it. */
    public Class<?> javaType() {
        return NaturalTypes.of(column.type()).javaType();
    }

    /**
     * What its values are made of: the fields of an embedded value, the {@code key} and {@code value} of a map, or the
     * {@code element} of any other collection. Empty for a single value.
     */
    public List<FieldDefinition> parts() {
        StoredType type = column.type();
        if (type.element() != null && type.kind() != Kind.MAP) {
            return List.of(new FieldDefinition(new Column("element", type.elements())));
        }
        return (type.kind() == Kind.MAP ? type.elements() : type)
                .fields().stream().map(FieldDefinition::new).toList();
    }

    public boolean isKey() {
        return key;
    }

    /** Whether a row that is inserted without it gets a new key. */
    public boolean isGenerated() {
        return generated;
    }

    public boolean isRequired() {
        return column.required();
    }

    /** The largest size, or 0 for no limit. */
    public int maxSize() {
        return column.maxSize();
    }

    /** What a row that is inserted without it gets. */
    public @Nullable Object defaultValue() {
        Object stored = storedDefault == null && !key && isRequired() ? column.absent() : storedDefault;
        return TableShape.natural(NaturalTypes.of(column.type()), stored);
    }

    @Override
    public String toString() {
        return name() + ": " + type() + (key ? ", key" : isRequired() ? ", required" : "")
                + (generated ? ", generated" : "") + (maxSize() > 0 ? ", size " + maxSize() : "");
    }

    FieldDefinition named(String name) {
        return with(copy -> copy.column = column.named(name));
    }

    /** Names that begin with a dollar sign are Rize's own. */
    static String checked(String name) {
        if (name.isBlank() || name.startsWith("$")) {
            throw new SchemaException(
                    "\"" + name + "\" cannot be a name. Use one that is not blank and does not begin with $.");
        }
        return name;
    }

    private void require(boolean condition, String rule) {
        if (!condition) {
            throw new SchemaException("Cannot define " + name() + ", of type " + type() + ": " + rule + ".");
        }
    }

    private FieldDefinition with(Consumer<FieldDefinition> change) {
        var copy = new FieldDefinition(column);
        copy.key = key;
        copy.generated = generated;
        copy.firstKey = firstKey;
        copy.indexed = indexed;
        copy.unique = unique;
        copy.storedDefault = storedDefault;
        copy.target = target;
        copy.onDelete = onDelete;
        change.accept(copy);
        return copy;
    }
}
