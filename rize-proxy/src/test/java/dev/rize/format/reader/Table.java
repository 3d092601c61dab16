package dev.rize.format.reader;

import dev.rize.format.reader.Type.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A table as the catalog describes it. */
final class Table {
    record Layout(List<Integer> columns, List<Type> types) {}

    record ForeignKey(
            String name,
            List<String> columns,
            List<String> cleared,
            String target,
            String subclass,
            List<String> targetColumns,
            String onDelete,
            String owning) {}

    final String name;
    final int space;
    final List<Column> columns;
    final List<Integer> key;
    final List<Layout> layouts;
    final List<Index> indexes;
    final List<ForeignKey> foreignKeys;

    /** Its version column, subclasses, defaults and settings, each as a line of text. */
    final List<String> traits = new ArrayList<>();

    Table(Input in) {
        in.number();
        name = in.text();
        space = in.whole();
        columns = in.list(() -> Column.read(in));
        key = in.list(in::whole);
        layouts = in.list(() -> layout(in));
        indexes = in.list(() -> Index.read(in));
        foreignKeys = in.list(() -> new ForeignKey(
                in.text(),
                in.list(in::text),
                in.list(in::text),
                in.text(),
                in.text(),
                in.list(in::text),
                in.text(),
                in.text()));
        traits.add("version " + in.orNull(in::text));
        traits.add("generates keys " + in.flag());
        traits.addAll(in.list(() -> in.text() + " extends " + in.text()));
        traits.addAll(in.list(() -> defaultValue(in)));
        traits.addAll(in.list(() -> in.text() + "=" + in.text()));
        in.list(in::number);
        in.requireEnd();
    }

    /** The values by column, each in the type that it was written in. */
    List<Object> row(byte[] stored) {
        List<Object> values = new ArrayList<>();
        columns.forEach(column -> values.add(column.zeroIfAbsent() ? zero(column.type()) : null));
        var in = new Input(stored);
        Layout layout = layouts.get((int) in.varint());
        for (int i = 0; i < layout.columns().size(); i++) {
            values.set(layout.columns().get(i), layout.types().get(i).value(in));
        }
        in.requireEnd();
        return values;
    }

    private static Object zero(Type type) {
        return Type.single(
                type.kind(), new Input(type.kind().equals("FLOAT") ? new byte[] {2, 0, 0, 0, 0} : new byte[] {1, 1}));
    }

    private Layout layout(Input in) {
        List<Integer> positions = in.list(in::whole);
        List<Type> types = new ArrayList<>();
        for (int position : positions) {
            types.add(Objects.requireNonNullElse(
                    in.orNull(() -> Type.read(in)), columns.get(position).type()));
        }
        return new Layout(positions, types);
    }

    private String defaultValue(Input in) {
        String column = in.text();
        Type type = columns.stream()
                .filter(each -> each.name().equals(column))
                .findFirst()
                .orElseThrow()
                .type();
        return column + " defaults to " + type.value(in);
    }
}
