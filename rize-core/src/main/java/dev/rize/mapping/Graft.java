package dev.rize.mapping;

import dev.rize.encoding.Column;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Widening;
import dev.rize.spi.Kind;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts an embedded value of a class into a column that has more fields than the class knows, and keeps what is stored in
 * those. An element of a collection keeps them if it is unchanged, if it is the value of the same key, or if it was
 * edited where it stands.
 */
final class Graft {
    private Graft() {}

    static @Nullable Object onto(@Nullable Object stored, StoredType column, @Nullable Object value, StoredType own) {
        if (value == null || stored == null || StoredType.isSingle(own.kind())) {
            return Widening.convert(value, own, column);
        }
        return own.kind() == Kind.RECORD
                ? fields((List<?>) stored, column, (List<?>) value, own)
                : elements((List<?>) stored, column, (List<?>) value, own);
    }

    private static List<@Nullable Object> fields(List<?> stored, StoredType column, List<?> value, StoredType own) {
        List<@Nullable Object> fields = new ArrayList<>(stored);
        for (int i = 0; i < value.size(); i++) {
            Column field = own.fields().get(i);
            int at = Column.position(column.fields(), field.name());
            fields.set(at, onto(stored.get(at), column.fields().get(at).type(), value.get(i), field.type()));
        }
        return fields;
    }

    private static List<@Nullable Object> elements(List<?> stored, StoredType column, List<?> value, StoredType own) {
        Map<ByteBuffer, Deque<Integer>> unclaimed = new HashMap<>();
        for (int i = 0; i < stored.size(); i++) {
            unclaimed
                    .computeIfAbsent(
                            identity(Widening.convert(stored.get(i), column.elements(), own.elements()), own),
                            unused -> new ArrayDeque<>())
                    .add(i);
        }
        @Nullable Integer[] origins = new Integer[value.size()];
        var claimed = new BitSet();
        for (int i = 0; i < origins.length; i++) {
            Integer origin = unclaimed
                    .getOrDefault(identity(value.get(i), own), new ArrayDeque<>())
                    .poll();
            origins[i] = origin;
            if (origin != null) {
                claimed.set(origin);
            }
        }
        List<@Nullable Object> elements = new ArrayList<>();
        for (int i = 0; i < origins.length; i++) {
            boolean editedInPlace = own.kind() != Kind.MAP && stored.size() == value.size() && !claimed.get(i);
            Integer origin = origins[i];
            Object earlier = origin != null ? stored.get(origin) : editedInPlace ? stored.get(i) : null;
            elements.add(onto(earlier, column.elements(), value.get(i), own.elements()));
        }
        return elements;
    }

    private static ByteBuffer identity(@Nullable Object element, StoredType container) {
        StoredType type = container.elements();
        return ByteBuffer.wrap(
                container.kind() == Kind.MAP && element instanceof List<?> entry
                        ? KeyWriter.of(type.fields().get(0).type(), entry.get(0))
                        : KeyWriter.of(type, element));
    }
}
