package dev.rize.document.search;

import static dev.rize.encoding.PathKeys.FLOAT;
import static dev.rize.encoding.PathKeys.NUMBER;
import static dev.rize.encoding.PathKeys.NUMERAL;
import static dev.rize.encoding.PathKeys.OTHER;
import static dev.rize.encoding.PathKeys.TEXT;

import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.Numerals;
import dev.rize.encoding.PathKeys;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Tagged;
import dev.rize.query.plan.KeyRange;
import dev.rize.spi.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The entries at one path of every stored value that reads as some kind and then lies between two bounds. Values of another
 * class are narrowed where they can be, and are otherwise all taken; a field that never changed type has none.
 */
final class PathRanges {
    private static final int CLASSES = 0xFF;

    /** Beyond what a float and its digits differ by. */
    private static final double FLOAT_SLACK = 0x1p-22;

    private final long path;
    private final Kind kind;
    private final List<KeyRange> ranges = new ArrayList<>();
    private final Set<Integer> whole = new TreeSet<>();

    PathRanges(long path, Kind kind) {
        this.path = path;
        this.kind = kind == Kind.ENUM || kind == Kind.CHAR ? Kind.STRING : kind;
    }

    /** Adds the values from one stored value to another, both included. Null is no bound. */
    void addBetween(@Nullable Object low, @Nullable Object high) {
        if (StoredType.of(kind).isNumber()) {
            double from = low == null ? Double.NEGATIVE_INFINITY : ((Number) low).doubleValue();
            double to = high == null ? Double.POSITIVE_INFINITY : ((Number) high).doubleValue();
            addNumbers(NUMERAL, from, to);
            addNumbers(NUMBER, from, to);
            addNumbers(FLOAT, from, to);
        } else if (kind == Kind.STRING) {
            add(TEXT, Kind.STRING, low == null ? null : low.toString(), high == null ? null : high.toString());
            addNumbersShownAs(low != null && low.equals(high) ? low.toString() : null);
        } else {
            add(OTHER + Tagged.tagOf(kind), kind, low, high);
            whole.add(TEXT);
        }
    }

    void addStartingWith(String text) {
        ranges.add(KeyRange.startingWith(PathKeys.textStartingWith(path, text)));
        addNumbersShownAs(null);
    }

    List<KeyRange> ranges() {
        List<KeyRange> all = new ArrayList<>(ranges);
        whole.forEach(valueClass -> all.add(classes(valueClass, valueClass + 1)));
        if (kind == Kind.STRING) {
            all.add(classes(OTHER, CLASSES));
        } else if (!StoredType.of(kind).isNumber()) {
            all.add(classes(OTHER, OTHER + Tagged.tagOf(kind)));
            all.add(classes(OTHER + Tagged.tagOf(kind) + 1, CLASSES));
        }
        return all;
    }

    /** Adds the numbers whose text is this, or with null, any text. */
    private void addNumbersShownAs(@Nullable String text) {
        if (text != null && Numerals.isNumber(text)) {
            double number = Double.parseDouble(text);
            addNumbers(NUMBER, number, number);
            addNumbers(FLOAT, number, number);
        } else if (text == null || text.equals("NaN") || text.endsWith("Infinity") || Numerals.isOversized(text)) {
            whole.addAll(List.of(NUMBER, FLOAT));
        }
    }

    private void addNumbers(int valueClass, double from, double to) {
        boolean slack = valueClass == FLOAT || kind == Kind.FLOAT;
        add(valueClass, Kind.DOUBLE, slack ? widened(from, -1) : from, slack ? widened(to, 1) : to);
    }

    private static double widened(double bound, int direction) {
        return Double.isFinite(bound) ? bound + direction * (Math.abs(bound) * FLOAT_SLACK + Float.MIN_VALUE) : bound;
    }

    private void add(int valueClass, Kind stored, @Nullable Object low, @Nullable Object high) {
        KeyRange range = classes(valueClass, valueClass + 1);
        range = low == null ? range : range.atLeast(PathKeys.key(path, valueClass, stored, low));
        range = high == null ? range : range.below(KeyWriter.after(PathKeys.key(path, valueClass, stored, high)));
        if (!range.isEmpty()) {
            ranges.add(range);
        }
    }

    private KeyRange classes(int from, int to) {
        return new KeyRange(
                PathKeys.start(path, from).toArray(), PathKeys.start(path, to).toArray());
    }
}
