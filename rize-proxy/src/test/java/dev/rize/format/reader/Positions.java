package dev.rize.format.reader;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Where the element of a collection lies, worked out from its key. */
@SuppressWarnings("JavaUtilDate")
final class Positions {
    private Positions() {}

    /** The position without its serial number, given the signature of the keys. */
    static byte[] of(int kind, Tagged key, String signature) {
        return switch (kind) {
            case 0, 1 -> new byte[0];
            case 2, 3, 5 -> shortened(identity(key, signature));
            case 4 -> Keys.of(key.plain());
            case 6 -> {
                long start = place(key.parts().get(0));
                yield new Output()
                        .oneByte(64L
                                - Long.numberOfLeadingZeros(place(key.parts().get(1)) - start))
                        .fixed(start, 8)
                        .toArray();
            }
            case 7 -> interleaved(place(key.parts().get(0)), place(key.parts().get(1)));
            default -> throw new IllegalStateException("The kind " + kind + " is not documented.");
        };
    }

    static byte[] shortened(byte[] bytes) {
        return bytes.length <= 64
                ? bytes
                : new Output().oneByte(127).bytes(Output.sha256(bytes)).toArray();
    }

    static long serialNumber(Input in) {
        long number = 0;
        for (int digits = in.oneByte() - 64; digits > 0; digits--) {
            number = (number << 6) | in.oneByte();
        }
        return number;
    }

    static List<Object> parent(byte[] bytes) {
        List<Object> parts = new ArrayList<>();
        for (var in = new Input(bytes); in.hasMore(); ) {
            parts.add(
                    bytes[in.buffer.position()] >= 64
                            ? serialNumber(in)
                            : Tagged.read(in).content());
        }
        return parts;
    }

    /** In the samples, a field that is a number is a primitive. */
    private static byte[] identity(Tagged value, String signature) {
        List<Tagged> parts = value.parts();
        var out = new Output();
        if (value.tag() == 66 && (value.name() != null || signature.startsWith("RECORD"))) {
            Map<String, Tagged> fields = new TreeMap<>();
            for (int i = 0; i < parts.size(); i += 2) {
                fields.put((String) parts.get(i).content(), parts.get(i + 1));
            }
            fields.values()
                    .removeIf(field ->
                            field.tag() == 0 || (field.isWhole() && ((Number) field.content()).longValue() == 0));
            out.bytes(Keys.of(66)).bytes(Keys.of(value.name()));
            fields.forEach((name, field) -> out.bytes(Keys.of(name)).bytes(identity(field, "declared")));
            return out.oneByte(0).toArray();
        } else if (value.content() instanceof List<?>) {
            int width = value.tag() < 66 ? 1 : 2;
            List<byte[]> entries = new ArrayList<>();
            for (int i = 0; i < parts.size(); i += width) {
                var entry = new Output();
                parts.subList(i, i + width).forEach(part -> entry.bytes(identity(part, "ANY")));
                entries.add(entry.toArray());
            }
            if (value.tag() != 64) {
                entries.sort(Arrays::compareUnsigned);
            }
            out.bytes(Keys.of(width == 2 ? 67 : value.tag())).bytes(Keys.of(entries.size()));
            entries.forEach(out::bytes);
            return out.toArray();
        }
        Object content = value.content();
        out.bytes(Keys.of(value.isWhole() && !signature.equals("ANY") ? 5 : value.tag()));
        return out.bytes(
                        switch (value.tag()) {
                            case 2, 3, 4, 5, 11, 69 -> Keys.of(content);
                            case 6 -> Keys.of(Float.floatToIntBits((Float) content));
                            case 7 -> Keys.of(Double.doubleToLongBits((Double) content));
                            case 21 -> atUtc(value);
                            case 68 -> Keys.ofAll(List.of(value.name(), content));
                            default -> value.bytes();
                        })
                .toArray();
    }

    private static byte[] atUtc(Tagged value) {
        var time = (ZonedDateTime) value.content();
        if (Math.abs(time.getYear()) == Year.MAX_VALUE) {
            return value.bytes();
        }
        byte[] zone = time.getZone().getId().getBytes(StandardCharsets.ISO_8859_1);
        return new Output()
                .oneByte(21)
                .number(time.toEpochSecond())
                .number(time.getNano())
                .number(0)
                .oneByte(2L * zone.length + 1)
                .bytes(zone)
                .toArray();
    }

    private static long place(Tagged bound) {
        Object value = bound.content();
        return switch (Tagged.KINDS.get(bound.tag())) {
            case "BYTE", "SHORT", "INT", "LONG" -> ((Number) value).longValue() ^ Long.MIN_VALUE;
            case "FLOAT", "DOUBLE", "BIG_INTEGER", "BIG_DECIMAL" -> Keys.sortableBits(((Number) value).doubleValue());
            case "CHAR" -> (Character) value;
            case "LOCAL_TIME" -> ((LocalTime) value).toNanoOfDay();
            case "DATE" -> ((Date) value).getTime() ^ Long.MIN_VALUE;
            case "LOCAL_DATE" -> ((LocalDate) value).toEpochDay() ^ Long.MIN_VALUE;
            case "YEAR" -> ((Year) value).getValue() ^ Long.MIN_VALUE;
            case "YEAR_MONTH" -> ((YearMonth) value).atDay(1).toEpochDay() ^ Long.MIN_VALUE;
            default -> {
                long seconds = (Long) Keys.partsOfTime(value).get(0);
                int nanos = (Integer) Keys.partsOfTime(value).get(1);
                yield seconds < -9_223_372_036_853L
                        ? 0
                        : seconds > 9_223_372_036_853L ? -1 : (seconds * 1_000_000 + nanos / 1000) ^ Long.MIN_VALUE;
            }
        };
    }

    private static byte[] interleaved(long x, long y) {
        var out = new Output();
        for (int shift = 60; shift >= 0; shift -= 4) {
            long next = 0;
            for (int bit = shift + 3; bit >= shift; bit--) {
                next = (next << 2) | (((x >>> bit) & 1) << 1) | ((y >>> bit) & 1);
            }
            out.oneByte(next);
        }
        return out.toArray();
    }
}
