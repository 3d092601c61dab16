package dev.rize.processor.read;

import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.StoredType;
import dev.rize.processor.model.Trait;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds fields by the names that JPA gives their columns. SQL ignores case, and so does this. */
public final class Columns {
    private Columns() {}

    /** The column of a field, without a naming strategy. */
    static String nameOf(Member.Value value) {
        return value.column().flatMap(Jpa::nameIn).orElse(value.name());
    }

    /** Whether two names mean one column, as they are or once a naming strategy has put them in snake case. */
    public static boolean same(String one, String other) {
        return one.equalsIgnoreCase(other) || snakeCase(one).equalsIgnoreCase(snakeCase(other));
    }

    private static String snakeCase(String name) {
        return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_");
    }

    /** The dotted path of the field on a column, looking into embedded values. */
    public static Optional<String> pathOf(String column, List<Member.Value> values) {
        return byPath(values).entrySet().stream()
                .filter(entry -> same(entry.getValue(), column))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The column of each dotted path. */
    static Map<String, String> byPath(List<Member.Value> values) {
        Map<String, String> columns = new LinkedHashMap<>();
        for (Member.Value value : values) {
            if (value.stored() instanceof StoredType.Embedded embedded) {
                byPath(embedded.parts()).forEach((path, column) -> columns.put(value.name() + "." + path, column));
            } else if (!Jpa.ELEMENT_COLLECTION.isOn(value.field())) {
                columns.put(value.name(), nameOf(value));
            }
        }
        return columns;
    }

    /** The same for the fields of the key. */
    static Map<String, String> ofKey(List<Member.Value> values) {
        return byPath(values.stream().filter(value -> value.is(Trait.KEY)).toList());
    }
}
