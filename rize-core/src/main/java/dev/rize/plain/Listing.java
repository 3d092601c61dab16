package dev.rize.plain;

import dev.rize.encoding.KeyWriter;
import dev.rize.table.schema.StoredRow;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How some rows of a hidden table look to a tool that has no classes.
 *
 * @param prefix what the keys of those rows begin with
 * @param from the least of their keys, which may leave out the first of those with the prefix
 * @param shown whether a row is one of them
 * @param fields the tagged values of a row, by name
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and the arrays are never changed
public record Listing(
        String table,
        byte[] prefix,
        byte[] from,
        Predicate<StoredRow> shown,
        Function<@Nullable Object[], Map<String, byte[]>> fields) {
    /** The names that a field may have. */
    public static final List<String> NAMES = List.of("parent", "key", "start", "end", "x", "y", "value", "length");

    /** Of all the rows of a table that pass a test. */
    public Listing(String table, Predicate<StoredRow> shown, Function<@Nullable Object[], Map<String, byte[]>> fields) {
        this(table, new byte[0], new byte[0], shown, fields);
    }

    /** A value of a built-in type, or a list of them, in its tagged bytes. */
    public static byte[] tagged(@Nullable Object value) {
        return PlainWriter.encode(Objects.requireNonNull(value), Object.class, KnownTypes.NONE, false);
    }

    /** The key after the last of the rows, or null for the end of the table. */
    public byte @Nullable [] to() {
        return prefix.length == 0 ? null : KeyWriter.after(prefix);
    }
}
