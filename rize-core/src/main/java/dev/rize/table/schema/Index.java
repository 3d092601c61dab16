package dev.rize.table.schema;

import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Values;
import dev.rize.spi.Cursor;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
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
    private final int[] columns;
    private final StoredType[] types;
    private final boolean unique;
    private final boolean primary;

    Index(int space, int[] columns, List<Column> all, boolean unique, boolean primary) {
        this.space = space;
        this.columns = columns;
        this.unique = unique;
        this.primary = primary;
        types = new StoredType[columns.length];
        for (int i = 0; i < columns.length; i++) {
            types[i] = all.get(columns[i]).type();
        }
    }

    public int space() {
        return space;
    }

    /** The positions of the indexed columns. Callers do not change the array. */
    public int[] columns() {
        return columns;
    }

    public boolean isUnique() {
        return unique;
    }

    public boolean isPrimary() {
        return primary;
    }

    /** What the entries of a row, and of every row with the same indexed values, begin with. */
    public byte[] prefixOf(@Nullable Object[] row) {
        return prefixOf(row, columns);
    }

    /** The same, for the first indexed columns, with their values taken from the given positions. */
    public byte[] prefixOf(@Nullable Object[] values, int[] positions) {
        if (positions.length == 1) {
            return shorten(KeyWriter.of(types[0].kind(), values[positions[0]]));
        }
        var key = new KeyWriter();
        for (int i = 0; i < positions.length; i++) {
            key.write(types[i].kind(), values[positions[i]]);
        }
        return shorten(key.toArray());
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

    public byte[] entryOf(@Nullable Object[] row, byte[] key) {
        byte[] prefix = prefixOf(row);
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

    /** The length of the row's key, at the end of the entry under the cursor. */
    public static int keyLength(Cursor entry) {
        byte[] value = entry.valueArray();
        int at = entry.valueOffset();
        return (value[at] & 0xFF) | (entry.valueLength() > 1 ? (value[at + 1] & 0xFF) << 8 : 0);
    }

    /** The key of the row that the entry under the cursor stands for. */
    public byte[] rowKey(Cursor entry) {
        byte[] key = entry.key();
        return primary ? key : Arrays.copyOfRange(key, key.length - keyLength(entry), key.length);
    }

    /** Whether two rows are equal in the given columns, which stand for the first indexed ones. */
    public boolean agree(@Nullable Object[] left, @Nullable Object[] right, int[] positions) {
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
