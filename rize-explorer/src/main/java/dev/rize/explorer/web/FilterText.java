package dev.rize.explorer.web;

import dev.rize.explorer.data.ValueText;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes names and values so that a filter string reads them back as they are, and a person can edit them. */
final class FilterText {
    private static final Pattern BARE =
            Pattern.compile("(?i)(?!(?:not|and|or|null|in|is|like|between|contains|notin|notlike)$)[a-z][a-z0-9_]*");

    private FilterText() {}

    static String name(String field) {
        return BARE.matcher(field).matches() ? field : "[" + field.replace("]", "]]") + "]";
    }

    static String literal(Object value) {
        if (value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return value.toString();
        }
        String text = value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : ValueText.of(value);
        return "'" + text.replace("'", "''") + "'";
    }

    /** The filter for rows whose fields equal some fields of this one, or null if one of those is null and so refers to nothing. */
    static @Nullable String matching(List<String> fields, Map<String, @Nullable Object> row, List<String> fieldsOfRow) {
        var conditions = new StringJoiner(" AND ");
        for (int i = 0; i < fields.size(); i++) {
            Object value = row.get(fieldsOfRow.get(i));
            if (value == null) {
                return null;
            }
            conditions.add(name(fields.get(i)) + " = " + literal(value));
        }
        return conditions.toString();
    }
}
