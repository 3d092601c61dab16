package dev.rize.encoding;

import dev.rize.spi.Kind;
import java.util.Arrays;
import java.util.List;

/**
 * The keys of an index on every value of a document: a hash of the value's path, its class, and the value. They only find
 * candidates, which a query then tests, so a number may stand as its nearest double and long text is cut.
 */
public final class PathKeys {
    /** The hash of the empty path. */
    public static final long ROOT = 0x9E3779B97F4A7C15L;

    /** Text that reads as a number has a second entry in this class. */
    public static final int NUMERAL = 1;

    public static final int TEXT = 2;
    public static final int NUMBER = 3;

    /** A float reads as two numbers, its digits and its exact value, and so has a class of its own. */
    public static final int FLOAT = 4;

    /** Added to the tag of any other single value. */
    public static final int OTHER = 16;

    private static final int PATH_BYTES = 4;
    private static final int MAX_BYTES = 96;

    private PathKeys() {}

    /** The path to a field, by the loose form of its name. The elements of a collection have the path of the collection. */
    public static long child(long path, String name) {
        return hash(path, Tagged.loose(name));
    }

    public static long of(List<String> names) {
        long path = ROOT;
        for (String name : names) {
            path = child(path, name);
        }
        return path;
    }

    static long hash(long start, String text) {
        long hash = start;
        for (int i = 0; i < text.length(); i++) {
            hash = mix(hash, text.charAt(i));
        }
        return mix(hash, -1);
    }

    static long mix(long hash, long value) {
        long mixed = (hash ^ value) * 0xBF58476D1CE4E5B9L;
        return mixed ^ mixed >>> 29;
    }

    /** What the entries of one class at a path begin with. */
    public static KeyWriter start(long path, int valueClass) {
        var key = new KeyWriter();
        key.putFixed(path >>> Integer.SIZE, PATH_BYTES);
        key.put(valueClass);
        return key;
    }

    /** What the entries begin with that each document has one of, for the names and kinds of its numbers and booleans. */
    public static KeyWriter outlines() {
        return start(0, 0);
    }

    /** The beginning of the entry of a stored value. */
    public static byte[] key(long path, int valueClass, Kind kind, Object value) {
        return cut(start(path, valueClass).write(kind, value instanceof String text ? shortened(text) : value));
    }

    /** What the entries of all text with some beginning begin with. */
    public static byte[] textStartingWith(long path, String text) {
        String whole = shortened(text);
        boolean halfPair = !whole.isEmpty() && Character.isHighSurrogate(whole.charAt(whole.length() - 1));
        return cut(start(path, TEXT).writeStringStart(halfPair ? whole.substring(0, whole.length() - 1) : whole));
    }

    private static String shortened(String text) {
        return text.length() <= MAX_BYTES ? text : text.substring(0, MAX_BYTES);
    }

    private static byte[] cut(KeyWriter key) {
        return Arrays.copyOf(key.bytes, Math.min(key.size, MAX_BYTES));
    }
}
