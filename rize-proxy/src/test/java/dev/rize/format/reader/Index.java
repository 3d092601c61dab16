package dev.rize.format.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An index as the catalog describes it, and the entries that a row has in it. */
record Index(int space, List<Part> parts, boolean unique) {
    record Part(
            int column,
            List<Integer> path,
            List<Integer> inElement,
            int caseRule,
            boolean descending,
            List<String> leftOut) {
        byte[] keyOf(Object value) {
            byte[] key = Keys.of(caseRule == 13 && value != null ? Keys.folded((String) value) : value);
            return descending ? Output.flipped(key) : key;
        }

        List<byte[]> keysOf(List<Object> row) {
            Object value = follow(row.get(column), path);
            if (leftOut != null) {
                return DocumentEntries.of(Tagged.of(value), leftOut);
            } else if (inElement == null) {
                return List.of(keyOf(value));
            }
            return value == null
                    ? List.of()
                    : ((List<?>) value)
                            .stream()
                                    .map(element -> keyOf(follow(element, inElement)))
                                    .toList();
        }
    }

    static Index read(Input in) {
        return new Index(
                in.whole(),
                in.list(() -> new Part(
                        in.whole(),
                        in.list(in::whole),
                        in.orNull(() -> in.list(in::whole)),
                        in.whole(),
                        in.flag(),
                        in.orNull(() -> in.list(in::text)))),
                in.flag());
    }

    /** What each entry of a row begins with. */
    List<byte[]> valuesOf(List<Object> row) {
        List<byte[]> starts = List.of(new byte[0]);
        for (Part part : parts) {
            starts = starts.stream()
                    .flatMap(start -> part.keysOf(row).stream()
                            .map(key -> new Output().bytes(start).bytes(key).toArray()))
                    .toList();
        }
        return starts.stream()
                .map(whole -> whole.length <= 512
                        ? whole
                        : new Output()
                                .bytes(Output.cut(whole, 512))
                                .bytes(Output.cut(Output.sha256(whole), 16))
                                .toArray())
                .toList();
    }

    private static Object follow(Object start, List<Integer> path) {
        Object value = start;
        for (int field : path) {
            value = value == null ? null : new ArrayList<>(((Map<?, ?>) value).values()).get(field);
        }
        return value;
    }
}
