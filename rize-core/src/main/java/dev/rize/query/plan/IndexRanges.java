package dev.rize.query.plan;

import dev.rize.encoding.CaseFold;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.IndexPart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Works out ranges of one index: a value for each of its first parts, then values or bounds for the next. */
final class IndexRanges {
    private final Index index;
    private final int maxBytes;
    private byte[] prefix = new byte[0];

    /** How many leading parts are fixed to one value. */
    int fixed;

    /** Whether the ranges hold only what was asked for. What a cut bound lets through has to be checked. */
    boolean exact = true;

    /** Whether some value is longer than the index holds. */
    boolean anyLong;

    IndexRanges(Index index) {
        this.index = index;
        maxBytes = index.isPrimary() ? Index.MAX_KEY_BYTES : Index.MAX_VALUE_BYTES;
    }

    void fix(@Nullable Object value) {
        prefix = with(value);
        fixed++;
    }

    /** The entries with the fixed values. */
    KeyRange all() {
        return KeyRange.startingWith(fixed == index.columns().length ? index.shorten(prefix) : cut(prefix));
    }

    /** Those of them whose next part has one of these values, in order. */
    List<KeyRange> each(List<@Nullable Object> values) {
        Set<byte[]> starts = new TreeSet<>(Arrays::compareUnsigned);
        for (Object value : values) {
            byte[] encoded = with(value);
            anyLong |= encoded.length > maxBytes;
            starts.add(fixed == index.columns().length - 1 ? index.shorten(encoded) : cut(encoded));
        }
        List<KeyRange> ranges = new ArrayList<>(starts.size());
        for (byte[] start : starts) {
            ranges.add(KeyRange.startingWith(start));
        }
        return ranges;
    }

    /** Narrows a range by a bound on the next part. */
    KeyRange narrow(KeyRange range, Operator operator, @Nullable Object value) {
        if (operator == Operator.STARTS_WITH) {
            byte[] start = cut(startOf((String) Objects.requireNonNull(value)));
            return range.atLeast(start).below(KeyWriter.after(start));
        }
        byte[] encoded = with(value);
        boolean inclusive = operator == Operator.AT_LEAST || operator == Operator.AT_MOST || encoded.length > maxBytes;
        boolean lower = (operator == Operator.AT_LEAST || operator == Operator.GREATER) != part().descending();
        byte[] start = cut(encoded);
        if (!lower) {
            return range.below(inclusive ? KeyWriter.after(start) : start);
        }
        byte[] from = inclusive ? start : KeyWriter.after(start);
        return from == null ? range.below(range.from()) : range.atLeast(from);
    }

    /** What the entries begin with that have this value in the next part, or in the key if all parts are fixed. */
    byte[] positionOf(StoredType type, @Nullable Object value) {
        if (fixed == index.columns().length) {
            byte[] key = KeyWriter.of(type, Objects.requireNonNull(value));
            return Index.entry(index.shorten(prefix), Arrays.copyOf(key, Math.min(key.length, Index.MAX_KEY_BYTES)));
        }
        byte[] encoded = with(value);
        return Arrays.copyOf(encoded, Math.min(encoded.length, maxBytes));
    }

    private byte[] startOf(String text) {
        String start = part().folded() ? CaseFold.of(text) : text;
        if (!start.isEmpty() && Character.isHighSurrogate(start.charAt(start.length() - 1))) {
            exact = false; // half a surrogate pair is a prefix to Java, but not in the index
            start = start.substring(0, start.length() - 1);
        }
        KeyWriter key = new KeyWriter().writeEncoded(prefix).writeStringStart(start);
        return key.invertFrom(part().descending() ? prefix.length : key.size()).toArray();
    }

    private IndexPart part() {
        return index.parts().get(fixed);
    }

    private byte[] with(@Nullable Object value) {
        return index.write(new KeyWriter().writeEncoded(prefix), fixed, value).toArray();
    }

    private byte[] cut(byte[] encoded) {
        if (encoded.length <= maxBytes) {
            return encoded;
        }
        exact = false;
        return Arrays.copyOf(encoded, maxBytes);
    }
}
