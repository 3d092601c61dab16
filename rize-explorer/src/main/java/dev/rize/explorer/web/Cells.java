package dev.rize.explorer.web;

import dev.rize.explorer.data.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The values of one row as the page shows them. A single value is sent as text, since JavaScript would round a long or a decimal.
 * What is too large to show is cut, and says how large it is.
 */
final class Cells {
    private static final int MOST_FIELDS = 2000;

    private final int mostChars;
    private int partsLeft;
    private int charsLeft;
    private boolean cut;

    private Cells(int mostChars, int mostParts) {
        this.mostChars = mostChars;
        partsLeft = mostParts;
        charsLeft = mostChars * 20;
    }

    static Cells forPage() {
        return new Cells(1000, 500);
    }

    static Cells forOneRow() {
        return new Cells(200_000, 50_000);
    }

    boolean hasCut() {
        return cut;
    }

    /** Each field as its name and its value. */
    List<Object> fieldsOf(Map<String, @Nullable Object> row) {
        cut |= row.size() > MOST_FIELDS;
        return row.entrySet().stream()
                .limit(MOST_FIELDS)
                .<Object>map(field -> List.of(field.getKey(), of(field.getValue())))
                .toList();
    }

    private Object of(@Nullable Object value) {
        if (value == null) {
            return Map.of("kind", "null", "text", "null");
        } else if (value instanceof Map<?, ?> map) {
            return container(
                    "object",
                    map.entrySet(),
                    (entry, position) -> List.of(
                            entry.getKey() == null ? "null" : shortened(ValueText.of(entry.getKey())),
                            of(entry.getValue())));
        } else if (value instanceof Collection<?> elements) {
            return container("list", elements, (element, position) -> List.of(position.toString(), of(element)));
        } else if (value instanceof byte[] bytes) {
            byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, mostChars));
            return Map.of("kind", "bytes", "text", shortened(HexFormat.of().formatHex(start)), "size", bytes.length);
        }
        String text = ValueText.of(value);
        String shown = shortened(text);
        String kind = value instanceof Number
                ? "number"
                : value instanceof Boolean ? "boolean" : ValueText.isText(value) ? "text" : "other";
        return shown.length() == text.length()
                ? Map.of("kind", kind, "text", text)
                : Map.of("kind", kind, "text", shown, "size", text.length());
    }

    private <T extends @Nullable Object> Object container(
            String kind, Collection<T> all, BiFunction<T, Integer, Object> part) {
        List<Object> parts = new ArrayList<>();
        for (Iterator<T> each = all.iterator(); each.hasNext() && partsLeft > 0; ) {
            partsLeft--;
            parts.add(part.apply(each.next(), parts.size()));
        }
        cut |= parts.size() < all.size();
        return Map.of("kind", kind, "parts", parts, "size", all.size());
    }

    /** Even a row that has used up its share shows the start of each value, and all of a number or a time. */
    private String shortened(String text) {
        int end = Math.min(text.length(), Math.max(100, Math.min(mostChars, charsLeft)));
        end -= end < text.length() && Character.isHighSurrogate(text.charAt(end - 1)) ? 1 : 0;
        charsLeft -= end;
        cut |= end < text.length();
        return text.substring(0, end);
    }
}
