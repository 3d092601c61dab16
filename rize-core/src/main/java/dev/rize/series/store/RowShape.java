package dev.rize.series.store;

import dev.rize.annotation.Key;
import dev.rize.annotation.StoredAs;
import dev.rize.encoding.Column;
import dev.rize.encoding.Instances;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.StoredType;
import dev.rize.error.QueryException;
import dev.rize.error.SchemaException;
import dev.rize.spi.Kind;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** What a record is to a series: its components as columns, and which of them is the index. Immutable. */
final class RowShape {
    private static final Set<Kind> TIMES = EnumSet.of(
            Kind.DATE,
            Kind.INSTANT,
            Kind.LOCAL_DATE,
            Kind.LOCAL_TIME,
            Kind.LOCAL_DATE_TIME,
            Kind.OFFSET_TIME,
            Kind.OFFSET_DATE_TIME,
            Kind.ZONED_DATE_TIME,
            Kind.DURATION,
            Kind.YEAR,
            Kind.YEAR_MONTH);

    private static final ClassValue<RowShape> KNOWN = new ClassValue<>() {
        @Override
        protected RowShape computeValue(Class<?> type) {
            return new RowShape(type);
        }
    };

    private final String name;
    private final String qualifiedName;
    private final List<String> components;
    private final List<Column> columns;
    private final int index;
    private final RowForm handles;

    private RowShape(Class<?> type) {
        name = type.getSimpleName();
        qualifiedName = type.getName();
        if (!type.isRecord()) {
            throw refusal("it is not a record. Declare the row as one.");
        }
        Map<String, Field> byName = Instances.of(type).fields();
        List<Field> fields = Stream.of(type.getRecordComponents())
                .map(component -> Objects.requireNonNull(byName.get(component.getName())))
                .toList();
        components = fields.stream().map(Field::getName).toList();
        columns = fields.stream().map(this::columnOf).toList();
        if (columns.stream().map(Column::name).distinct().count() < columns.size()) {
            throw refusal("two components have one stored name. Change the @StoredAs of one.");
        }
        index = findIndex(fields);
        handles = new RowHandles(type, fields, columns);
    }

    /** That of a series without a record, whose components are its stored columns. */
    RowShape(String series, List<Column> columns, int index) {
        name = series;
        qualifiedName = series;
        components = columns.stream().map(Column::name).toList();
        this.columns = columns;
        this.index = index;
        handles = new NaturalRows(series, columns, columns.get(index));
    }

    static RowShape of(Class<?> type) {
        return KNOWN.get(type);
    }

    static boolean canBeIndex(StoredType type) {
        return type.isNumber() || TIMES.contains(type.kind());
    }

    String name() {
        return name;
    }

    /** In the order of the components. */
    List<Column> columns() {
        return columns;
    }

    Column index() {
        return columns.get(index);
    }

    RowForm handles() {
        return handles;
    }

    /** The number of a component that is a number, given its name in Java. */
    int numericComponent(String name) {
        List<String> numeric = new ArrayList<>();
        for (int i = 0; i < components.size(); i++) {
            if (columns.get(i).type().isNumber()) {
                if (components.get(i).equals(name)) {
                    return i;
                }
                numeric.add(components.get(i));
            }
        }
        throw new QueryException(name() + " has no numeric component " + name + ". Choose one of " + numeric + ".");
    }

    private Column columnOf(Field field) {
        Kind kind = NaturalTypes.kindOf(field.getType());
        if (kind == null) {
            throw refusal("its component " + field.getName() + " is a "
                    + field.getType().getSimpleName()
                    + ". Use single values: numbers, times, text, enums, UUIDs and byte arrays.");
        }
        StoredAs stored = field.getAnnotation(StoredAs.class);
        String name = stored == null ? field.getName() : stored.value();
        if (name.isBlank() || name.startsWith("$")) {
            throw refusal("the stored name of " + field.getName()
                    + " is blank or begins with $. Give it another with @StoredAs.");
        }
        return new Column(name, StoredType.of(kind), false, 0, field.getType().isPrimitive());
    }

    private int findIndex(List<Field> fields) {
        List<Field> keys = fields.stream()
                .filter(field -> field.isAnnotationPresent(Key.class))
                .toList();
        if (keys.size() != 1) {
            throw refusal("it has " + keys.size() + " @Key components. Put @Key on its index, and on nothing else.");
        }
        int found = fields.indexOf(keys.get(0));
        StoredType stored = columns.get(found).type();
        if (!canBeIndex(stored)) {
            throw refusal("its @Key is of type " + stored + ". Use a number or a time.");
        }
        return found;
    }

    private SchemaException refusal(String reason) {
        return new SchemaException(qualifiedName + " cannot be the row of a series: " + reason);
    }
}
