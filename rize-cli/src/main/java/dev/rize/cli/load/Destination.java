package dev.rize.cli.load;

import dev.rize.DataStore;
import dev.rize.cli.read.InputException;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what a name stands for in a database. A name in another letter case means the same, so that no twin is made. */
final class Destination {
    private Destination() {}

    static @Nullable StoredTable table(DataStore store, String name) {
        String found = among(store.tables().names(), name);
        if (found == null && among(store.seriesNames(), name) != null) {
            throw new InputException(
                    name + " is a time series, to which only its application can append. Import under another name.");
        }
        return found == null ? null : store.tables().get(found);
    }

    static @Nullable String collection(DataStore store, String name) {
        return among(store.documents().collectionNames(), name);
    }

    /** The field that a heading names: exactly, or else without letter case, spaces, hyphens and underscores. */
    static @Nullable FieldDefinition field(List<FieldDefinition> fields, String heading) {
        List<FieldDefinition> similar = new ArrayList<>();
        for (FieldDefinition field : fields) {
            if (field.name().equals(heading)) {
                return field;
            } else if (loose(field.name()).equals(loose(heading))) {
                similar.add(field);
            }
        }
        return similar.size() == 1 ? similar.get(0) : null;
    }

    static String noField(StoredTable table) {
        return "the table " + table.name() + " has no such field. Its fields are "
                + table.fields().stream().map(FieldDefinition::name).collect(Collectors.joining(", ")) + ".";
    }

    static String loose(String name) {
        var loose = new StringBuilder();
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (c != '_' && c != '-' && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                loose.append(c);
            }
        }
        return loose.toString();
    }

    private static @Nullable String among(List<String> names, String name) {
        String found = null;
        for (String other : names) {
            found = other.equals(name) || (found == null && other.equalsIgnoreCase(name)) ? other : found;
        }
        return found;
    }
}
