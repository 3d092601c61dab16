package dev.rize.table.schema;

import dev.rize.encoding.CaseFold;
import dev.rize.encoding.Column;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.PathEntries;
import dev.rize.encoding.PathKeys;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Values;
import dev.rize.error.CorruptionException;
import dev.rize.spi.Cursor;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * An order of a table's rows, in a key space of its own. The primary index maps keys to rows. An entry of any other is
 * the indexed values followed by the row's key, and its value is the length of that key.
 *
 * <p>Indexed values longer than {@link #MAX_VALUE_BYTES} are cut there and followed by a hash of the whole. Equal values
 * still have equal entries, but values that differ only past the cut are in no useful order.
 */
public final class Index {
    public static final int MAX_KEY_BYTES = 1024;
    public static final int MAX_VALUE_BYTES = 512;
    private static final int HASH_BYTES = 16;
    private static final byte[][] SHORT_LENGTHS = new byte[256][];

    static {
        for (int i = 0; i < SHORT_LENGTHS.length; i++) {
            SHORT_LENGTHS[i] = new byte[] {(byte) i};
        }
    }

    private final int space;
    private final List<IndexPart> parts;
    private final int[] columns;
    private final StoredType[] types;
    private final boolean unique;
    private final boolean primary;
    private final boolean plain;
    private final int elementPart;

    /** If it indexes every value of a document, the hashes of the paths that it leaves out. */
    private final long @Nullable [] unindexed;

    Index(int space, List<IndexPart> parts, List<Column> all, boolean unique, boolean primary) {
        this.space = space;
        this.parts = List.copyOf(parts);
        this.unique = unique;
        this.primary = primary;
        columns = new int[parts.size()];
        types = new StoredType[parts.size()];
        boolean allPlain = true;
        int elements = Table.NONE;
        for (int i = 0; i < columns.length; i++) {
            IndexPart part = parts.get(i);
            columns[i] = part.place().column();
            types[i] = part.typeIn(all);
            allPlain &= part.isPlain();
            elements = part.element() == null ? elements : i;
        }
        plain = allPlain;
        elementPart = elements;
        List<String> paths = parts.isEmpty() ? null : parts.get(0).unindexed();
        unindexed = paths == null
                ? null
                : paths.stream()
                        .mapToLong(path -> PathKeys.of(List.of(path.split("\\.", -1))))
                        .sorted()
                        .toArray();
    }

    public int space() {
        return space;
    }

    public List<IndexPart> parts() {
        return parts;
    }

    /** The column in which each part lies. Callers do not change the array. */
    public int[] columns() {
        return columns;
    }

    public StoredType type(int part) {
        return types[part];
    }

    public boolean isUnique() {
        return unique;
    }

    public boolean isPrimary() {
        return primary;
    }

    /** Whether its parts are whole columns as they stand. */
    public boolean isPlain() {
        return plain;
    }

    /** Whether a row has an entry for each distinct element of a collection, and not exactly one. */
    public boolean hasElements() {
        return elementPart != Table.NONE || unindexed != null;
    }

    /** In a plain index, what the entries of a row, and of every row with the same indexed values, begin with. */
    public byte[] prefixOf(@Nullable Object[] row) {
        return prefixOf(row, columns);
    }

    /** The same, for the first indexed columns, with their values taken from the given positions. */
    public byte[] prefixOf(@Nullable Object[] values, int[] positions) {
        if (positions.length == 1) {
            return shorten(KeyWriter.of(types[0], values[positions[0]]));
        }
        var key = new KeyWriter();
        for (int i = 0; i < positions.length; i++) {
            key.write(types[i], values[positions[i]]);
        }
        return shorten(key.toArray());
    }

    /**
     * In any index, what each entry of a row begins with.
     *
     * @param withNulls whether to include entries in which a value is null
     */
    public List<byte[]> prefixesOf(@Nullable Object[] row, boolean withNulls) {
        if (plain) {
            return withNulls || !anyNull(row, columns) ? List.of(prefixOf(row)) : List.of();
        }
        if (unindexed != null) {
            return row[columns[0]] instanceof byte[] document ? PathEntries.of(document, unindexed) : List.of();
        }
        @Nullable Object[] values = new Object[parts.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = parts.get(i).place().within(row[columns[i]]);
        }
        List<?> elements = hasElements() ? (List<?>) values[elementPart] : Collections.singletonList(null);
        Set<byte[]> prefixes = new TreeSet<>(Arrays::compareUnsigned);
        for (Object element : elements == null ? List.of() : elements) {
            if (hasElements()) {
                values[elementPart] =
                        Objects.requireNonNull(parts.get(elementPart).element()).within(element);
            }
            if (withNulls || !Arrays.asList(values).contains(null)) {
                var key = new KeyWriter();
                for (int i = 0; i < values.length; i++) {
                    write(key, i, values[i]);
                }
                prefixes.add(shorten(key.toArray()));
            }
        }
        return new ArrayList<>(prefixes);
    }

    /** Appends a value as one part holds it. */
    public KeyWriter write(KeyWriter key, int part, @Nullable Object value) {
        int start = key.size();
        key.write(types[part], value != null && parts.get(part).folded() ? CaseFold.of((String) value) : value);
        return parts.get(part).descending() ? key.invertFrom(start) : key;
    }

    /** The form in which whole encoded values stand in this index. */
    public byte[] shorten(byte[] encoded) {
        if (primary) {
            // No row has a longer key, so one byte more than the limit finds none as surely as the whole.
            return encoded.length <= MAX_KEY_BYTES ? encoded : Arrays.copyOf(encoded, MAX_KEY_BYTES + 1);
        }
        if (encoded.length <= MAX_VALUE_BYTES) {
            return encoded;
        }
        byte[] cut = Arrays.copyOf(encoded, MAX_VALUE_BYTES + HASH_BYTES);
        try {
            System.arraycopy(MessageDigest.getInstance("SHA-256").digest(encoded), 0, cut, MAX_VALUE_BYTES, HASH_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JDK has SHA-256", e);
        }
        return cut;
    }

    /** The entry that begins with a prefix and stands for the row with a key. */
    public static byte[] entry(byte[] prefix, byte[] key) {
        byte[] entry = Arrays.copyOf(prefix, prefix.length + key.length);
        System.arraycopy(key, 0, entry, prefix.length, key.length);
        return entry;
    }

    /** The value of the entry of a row with this key. */
    public static byte[] entryValue(byte[] key) {
        return key.length < SHORT_LENGTHS.length
                ? SHORT_LENGTHS[key.length]
                : new byte[] {(byte) key.length, (byte) (key.length >> 8)};
    }

    /** Where the row's key starts in the entry under the cursor, which is given. */
    public static int rowKeyStart(Cursor entry, byte[] key) {
        byte[] value = entry.valueArray();
        int at = entry.valueOffset();
        int bytes = entry.valueLength();
        int length = bytes == 0 ? 0 : (value[at] & 0xFF) | (bytes > 1 ? (value[at + 1] & 0xFF) << 8 : 0);
        if (length == 0 || length >= key.length) {
            throw new CorruptionException(
                    "An entry of an index names no row. Salvage the file, which builds its indexes again.");
        }
        return key.length - length;
    }

    /** The key of the row that the entry under the cursor stands for. */
    public byte[] rowKey(Cursor entry) {
        byte[] key = entry.key();
        return primary ? key : Arrays.copyOfRange(key, rowKeyStart(entry, key), key.length);
    }

    /** Whether two states of a row have the same entries. */
    public boolean agree(@Nullable Object[] left, @Nullable Object[] right) {
        return plain
                ? agree(left, right, columns)
                : Arrays.deepEquals(
                        prefixesOf(left, true).toArray(),
                        prefixesOf(right, true).toArray());
    }

    boolean hasParts(List<IndexPart> others) {
        boolean same = parts.size() == others.size();
        for (int i = 0; same && i < parts.size(); i++) {
            same = parts.get(i).isSame(others.get(i));
        }
        return same;
    }

    /** Whether two rows are equal in the given columns, which stand for the first parts of a plain index. */
    boolean agree(@Nullable Object[] left, @Nullable Object[] right, int[] positions) {
        for (int i = 0; i < positions.length; i++) {
            if (Values.compare(types[i], left[positions[i]], right[positions[i]]) != 0) {
                return false;
            }
        }
        return true;
    }

    public static boolean anyNull(@Nullable Object[] values, int[] positions) {
        for (int position : positions) {
            if (values[position] == null) {
                return true;
            }
        }
        return false;
    }
}
