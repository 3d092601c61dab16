package dev.rize.format.reader;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A value that describes itself.
 *
 * @param name that of an object's class or a constant's enum, or null
 * @param content a single value, or a list of the parts, in which names or keys and their values take turns
 * @param bytes all of it as it is stored
 */
@SuppressWarnings("ArrayRecordComponent")
record Tagged(int tag, String name, Object content, byte[] bytes) {
    static final List<String> KINDS = List.of(
            ("- BOOLEAN BYTE SHORT INT LONG FLOAT DOUBLE BIG_INTEGER BIG_DECIMAL CHAR STRING UUID BYTES DATE INSTANT"
                            + " LOCAL_DATE LOCAL_TIME LOCAL_DATE_TIME OFFSET_TIME OFFSET_DATE_TIME ZONED_DATE_TIME DURATION PERIOD YEAR"
                            + " YEAR_MONTH MONTH_DAY ZONE_ID ZONE_OFFSET")
                    .split(" "));

    static Tagged of(Object stored) {
        var in = new Input((byte[]) stored);
        Tagged value = read(in);
        in.requireEnd();
        return value;
    }

    static Tagged read(Input in) {
        int start = in.buffer.position();
        int tag = (int) in.varint();
        String name = tag == 66 || tag == 68 ? in.orNull(in::text) : null;
        Object content = switch (tag) {
            case 0 -> null;
            case 64, 65 -> in.list(() -> read(in));
            case 66, 67 ->
                in.list(() -> List.of(tag == 66 ? new Tagged(11, null, in.text(), null) : read(in), read(in))).stream()
                        .flatMap(List::stream)
                        .toList();
            case 68, 69 -> in.text();
            default -> Type.single(KINDS.get(tag), in);
        };
        return new Tagged(tag, name, content, Arrays.copyOfRange(in.buffer.array(), start, in.buffer.position()));
    }

    boolean isWhole() {
        return tag >= 2 && tag <= 5;
    }

    List<Tagged> parts() {
        return content instanceof List<?> parts
                ? parts.stream().map(Tagged.class::cast).toList()
                : List.of();
    }

    Stream<Tagged> withAllParts() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(Tagged::withAllParts));
    }

    /** As lists, maps and single values. */
    Object plain() {
        List<Object> parts = parts().stream().map(Tagged::plain).toList();
        if (tag != 66 && tag != 67) {
            return content instanceof List<?> ? parts : content;
        }
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i += 2) {
            map.put(parts.get(i), parts.get(i + 1));
        }
        return map;
    }
}
