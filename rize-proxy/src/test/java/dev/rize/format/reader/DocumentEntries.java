package dev.rize.format.reader;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the index entries of a document begin with. */
@SuppressWarnings("JavaUtilDate")
final class DocumentEntries {
    private static final long ROOT = 0x9E3779B97F4A7C15L;

    private final List<byte[]> entries = new ArrayList<>();
    private final Set<Long> leftOut = new HashSet<>();
    private long outline;

    private DocumentEntries() {}

    static List<byte[]> of(Tagged document, List<String> leftOut) {
        var walk = new DocumentEntries();
        for (String path : leftOut) {
            long hash = ROOT;
            for (String name : path.split("\\.", -1)) {
                hash = step(hash, name);
            }
            walk.leftOut.add(hash);
        }
        walk.visit(document, ROOT, ROOT);
        walk.entries.add(new Output().fixed(0, 5).fixed(walk.outline, 8).toArray());
        return walk.entries;
    }

    /** The exact path is null inside a list, a set or a map. */
    private void visit(Tagged value, long path, Long exactPath) {
        if (leftOut.contains(path)) {
            return;
        }
        List<Tagged> parts = value.parts();
        switch (value.tag()) {
            case 0, 13, 69 -> {}
            case 64, 65 -> parts.forEach(element -> visit(element, path, null));
            case 66, 67 -> {
                for (int i = 0; i < parts.size(); i += 2) {
                    String name = nameOf(parts.get(i));
                    if (name != null) {
                        visit(
                                parts.get(i + 1),
                                step(path, Keys.folded(name).replace("_", "").replace(" ", "")),
                                value.tag() == 67 || exactPath == null ? null : Long.valueOf(step(exactPath, name)));
                    }
                }
            }
            case 10, 11, 68 -> {
                String text = value.content().toString();
                add(path, 2, text);
                if (text.length() <= 400 && text.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?")) {
                    add(path, 1, Double.valueOf(text));
                }
            }
            default -> {
                if (value.content() instanceof Number number) {
                    add(path, value.tag() == 6 ? 4 : 3, number.doubleValue());
                } else {
                    add(path, 16 + value.tag(), value.content());
                }
                if (exactPath != null && value.tag() <= 9) {
                    outline += mix(
                            exactPath,
                            value.content() instanceof Long whole && whole == whole.intValue() ? 4 : value.tag());
                }
            }
        }
    }

    private static String nameOf(Tagged key) {
        Object content = key.content();
        return switch (key.tag()) {
            case 0, 13, 21, 64, 65, 66, 67, 69 -> null;
            case 6, 7 ->
                Double.isFinite(((Number) content).doubleValue())
                        ? new BigDecimal(content.toString())
                                .stripTrailingZeros()
                                .toPlainString()
                        : content.toString();
            case 14 -> ((Date) content).toInstant().toString();
            default -> content.toString();
        };
    }

    private void add(long path, int valueClass, Object value) {
        entries.add(Output.cut(
                new Output()
                        .fixed(path >>> 32, 4)
                        .oneByte(valueClass)
                        .bytes(Keys.of(value))
                        .toArray(),
                96));
    }

    private static long step(long path, String name) {
        long hash = path;
        for (int i = 0; i < name.length(); i++) {
            hash = mix(hash, name.charAt(i));
        }
        return mix(hash, -1);
    }

    private static long mix(long hash, long value) {
        long product = (hash ^ value) * 0xBF58476D1CE4E5B9L;
        return product ^ (product >>> 29);
    }
}
