package dev.rize.table.schema;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the catalog says of a table beyond its columns, indexes and foreign keys.
 *
 * @param version the column that rises with each update, if there is one
 * @param generatesKey whether a row that is added without a key gets one
 * @param variants the subclasses whose rows it holds, each with its parent, or with "" if that is the table's own class
 * @param defaults by column, the stored value of a row that is added without one
 * @param settings what the data model that owns the table needs to remember
 * @param seen the fingerprint of each version of a class that has been merged into it
 */
public record Traits(
        @Nullable String version,
        boolean generatesKey,
        Map<String, String> variants,
        Map<String, Object> defaults,
        Map<String, String> settings,
        Set<Long> seen) {
    public static final Traits NONE = new Traits(null, false, Map.of(), Map.of(), Map.of(), Set.of());

    /** The setting of a table whose rows listeners are not told of, so that its size leaves a commit complete. */
    public static final String UNREPORTED = "unreported";

    /** The setting of a table that its owner can work out from others. A salvage that loses rows empties it. */
    public static final String DERIVED = "derived";

    /** Sorted, so that equal traits have equal bytes. */
    public Traits {
        variants = new TreeMap<>(variants);
        defaults = new TreeMap<>(defaults);
        settings = new TreeMap<>(settings);
        seen = new TreeSet<>(seen);
    }

    public static Traits of(@Nullable String version, boolean generatesKey, Map<String, String> variants) {
        return new Traits(version, generatesKey, variants, Map.of(), Map.of(), Set.of());
    }

    public Traits withDefaults(Map<String, Object> values) {
        return new Traits(version, generatesKey, variants, values, settings, seen);
    }

    public Traits withSettings(Map<String, String> values) {
        return new Traits(version, generatesKey, variants, defaults, values, seen);
    }

    /** The variant to which a column belongs, or "" if every row has it. */
    public String variantOf(String column) {
        int end = variants.isEmpty() ? -1 : column.indexOf(':');
        return end > 0 && variants.containsKey(column.substring(0, end)) ? column.substring(0, end) : "";
    }

    /** Whether a row of one variant, null for the table's own class, is also one of another. */
    public boolean isA(@Nullable Object actual, String variant) {
        Object step = actual;
        for (int i = 0; i < variants.size() && step != null && !step.equals(variant); i++) {
            step = variants.get(step);
        }
        return variant.isEmpty() || variant.equals(step);
    }

    /** With a column renamed, or dropped if there is no new name. The classes seen so far no longer describe it. */
    Traits renaming(String column, @Nullable String name) {
        Map<String, Object> values = new TreeMap<>(defaults);
        Object value = values.remove(column);
        if (value != null && name != null) {
            values.put(name, value);
        }
        return new Traits(column.equals(version) ? name : version, generatesKey, variants, values, settings, Set.of());
    }
}
