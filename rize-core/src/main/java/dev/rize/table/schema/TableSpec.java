package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.ValueWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an application needs of a table. The stored table may hold more.
 *
 * @param columns in the order in which the application writes them
 * @param declarer if it comes from a class, the variant that the class is, or "" for the table's own
 */
public record TableSpec(
        String name,
        List<Column> columns,
        List<String> key,
        List<IndexSpec> indexes,
        List<ForeignKey> foreignKeys,
        Traits traits,
        @Nullable String declarer) {
    /** A table that no class declares, with nothing but a key. */
    public TableSpec(String name, List<Column> columns, List<String> key) {
        this(name, columns, key, List.of(), List.of(), Traits.NONE, null);
    }

    /** An index that is needed. */
    public record IndexSpec(List<Part> parts, boolean unique) {
        public static IndexSpec on(List<String> columns, boolean unique) {
            List<Part> parts = new ArrayList<>();
            for (String column : columns) {
                parts.add(new Part(List.of(column), false, false));
            }
            return new IndexSpec(parts, unique);
        }
    }

    /** A column and the fields of records within it. A collection on the way stands for its elements. */
    public record Part(
            List<String> path,
            boolean folded,
            boolean descending,
            @Nullable List<String> unindexed) {
        public Part(List<String> path, boolean folded, boolean descending) {
            this(path, folded, descending, null);
        }

        /** Reads text such as {@code !~address.city}, where {@code !} reverses and {@code ~} ignores case. */
        public static Part parse(String text) {
            int start = 0;
            while (start < text.length() && "!~".indexOf(text.charAt(start)) >= 0) {
                start++;
            }
            String marks = text.substring(0, start);
            return new Part(List.of(text.substring(start).split("\\.", -1)), marks.contains("~"), marks.contains("!"));
        }
    }

    /** What is stored already, as a spec. */
    public static TableSpec of(Table table) {
        List<IndexSpec> indexes = new ArrayList<>();
        for (Index index : table.indexes()) {
            indexes.add(new IndexSpec(
                    index.parts().stream()
                            .map(part -> part.toSpec(table.columns()))
                            .toList(),
                    index.isUnique()));
        }
        return new TableSpec(
                table.name(),
                table.columns(),
                table.names(table.primary().columns()),
                indexes,
                table.foreignKeys(),
                table.traits(),
                null);
    }

    public TableSpec with(
            List<Column> otherColumns, List<IndexSpec> otherIndexes, List<ForeignKey> otherKeys, Traits otherTraits) {
        return new TableSpec(name, otherColumns, key, otherIndexes, otherKeys, otherTraits, declarer);
    }

    /** Whether it is a version of a class that a table has not seen. */
    public boolean isNewTo(Table table) {
        return declarer != null && !table.traits().seen().contains(fingerprint());
    }

    /** Tells this version of a class from others whose columns differ in name, type or constraints. */
    long fingerprint() {
        var out = new ValueWriter();
        out.writeString(declarer);
        Map<String, Column> byName = new TreeMap<>();
        for (Column column : columns) {
            byName.put(column.name(), column);
        }
        TypeFormat.writeColumns(out, new ArrayList<>(byName.values()));
        long hash = 0xCBF29CE484222325L;
        for (byte each : out.toArray()) {
            hash = (hash ^ (each & 0xFF)) * 0x100000001B3L;
        }
        return hash;
    }
}
