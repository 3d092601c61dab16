package dev.rize.storage;

import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What the spaces should hold, in plain sorted maps. */
final class Model {
    static final int[] SPACES = {0, 1, 70};

    private final Map<Integer, NavigableMap<byte[], byte[]>> spaces = new TreeMap<>();

    Model() {
        for (int space : SPACES) {
            spaces.put(space, new TreeMap<>(Arrays::compareUnsigned));
        }
    }

    NavigableMap<byte[], byte[]> space(int space) {
        return spaces.get(space);
    }

    Model copy() {
        Model copy = new Model();
        spaces.forEach((space, entries) -> copy.space(space).putAll(entries));
        return copy;
    }

    List<Map.Entry<byte[], byte[]>> range(int space, byte[] from, byte[] to, boolean descending) {
        if (to != null && Arrays.compareUnsigned(from, to) >= 0) {
            return List.of();
        }
        NavigableMap<byte[], byte[]> range =
                to == null ? space(space).tailMap(from, true) : space(space).subMap(from, true, to, false);
        return new ArrayList<>((descending ? range.descendingMap() : range).entrySet());
    }

    boolean matches(Spaces actual) {
        return Arrays.stream(SPACES)
                .allMatch(space -> yields(
                        actual.scan(space, new byte[0], null),
                        new ArrayList<>(space(space).entrySet())));
    }

    static boolean yields(Cursor cursor, List<Map.Entry<byte[], byte[]>> expected) {
        for (Map.Entry<byte[], byte[]> entry : expected) {
            if (!cursor.next() || !Arrays.equals(cursor.key(), entry.getKey())) {
                return false;
            }
            int offset = cursor.valueOffset();
            byte[] value = entry.getValue();
            if (!Arrays.equals(cursor.valueArray(), offset, offset + cursor.valueLength(), value, 0, value.length)) {
                return false;
            }
        }
        boolean ended = !cursor.next();
        return ended && !cursor.next();
    }
}
