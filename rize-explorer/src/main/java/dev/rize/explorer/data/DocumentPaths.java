package dev.rize.explorer.data;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads dotted paths from documents. A path passes through lists, and gives null where it leads nowhere. */
final class DocumentPaths {
    private DocumentPaths() {}

    /** The value at each path, under that path. */
    static Map<String, @Nullable Object> pick(Map<String, @Nullable Object> document, List<String> paths) {
        Map<String, @Nullable Object> picked = new LinkedHashMap<>();
        paths.forEach(path -> picked.put(path, valueAt(document, path)));
        return picked;
    }

    private static @Nullable Object valueAt(@Nullable Object value, String path) {
        if (value instanceof Collection<?> elements) {
            return elements.stream().map(element -> valueAt(element, path)).toList();
        } else if (value instanceof Map<?, ?> fields) {
            Object whole = keyFor(fields, path);
            int dot = path.indexOf('.');
            if (whole != null || dot < 0) {
                return whole == null ? null : fields.get(whole);
            }
            Object first = keyFor(fields, path.substring(0, dot));
            return first == null ? null : valueAt(fields.get(first), path.substring(dot + 1));
        }
        return null;
    }

    /** As in a filter, a name matches exactly, or else without its case, spaces and underscores. */
    private static @Nullable Object keyFor(Map<?, ?> fields, String name) {
        if (fields.containsKey(name)) {
            return name;
        }
        String wanted = bare(name);
        return fields.keySet().stream()
                .filter(key -> key != null && bare(key.toString()).equalsIgnoreCase(wanted))
                .findFirst()
                .orElse(null);
    }

    private static String bare(String name) {
        return name.replace("_", "").replace(" ", "");
    }
}
