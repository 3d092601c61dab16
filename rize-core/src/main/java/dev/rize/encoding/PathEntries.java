package dev.rize.encoding;

import dev.rize.spi.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Works out the {@link PathKeys} of one document. */
public final class PathEntries {
    private final ValueReader in;
    private final long[] unindexed;
    private final List<byte[]> entries = new ArrayList<>();
    private long outline;

    private PathEntries(byte[] document, long[] unindexed) {
        this.in = new ValueReader(document);
        this.unindexed = unindexed;
    }

    /** The beginnings of its entries, each once, given the sorted hashes of the paths to leave out. */
    public static List<byte[]> of(byte[] document, long[] unindexed) {
        var walk = new PathEntries(document, unindexed);
        try {
            walk.visit(PathKeys.ROOT, PathKeys.ROOT, 0, false);
        } catch (RuntimeException e) {
            throw Tagged.undecodable(e);
        }
        KeyWriter outline = PathKeys.outlines();
        outline.putFixed(walk.outline, Long.BYTES);
        walk.entries.add(outline.toArray());
        return walk.distinct();
    }

    /** The kind by which an outline knows a value. A whole number that fits an {@code int} is one, whatever it was stored as. */
    public static Kind outlineKind(Kind kind, Object value) {
        return kind == Kind.LONG && JavaValues.fits((Long) value, Integer.SIZE) ? Kind.INT : kind;
    }

    /** Takes the hash of the loose path, and that of the exact one. */
    private void visit(long path, long exactPath, int depth, boolean inCollection) {
        if (Arrays.binarySearch(unindexed, path) >= 0) {
            Tagged.skip(in, depth);
            return;
        }
        int start = in.position();
        int tag = Tagged.readTag(in, depth);
        Kind kind = Tagged.kindOf(tag);
        if (kind != null && kind != Kind.BYTES) {
            Object value = in.readScalar(kind);
            add(path, kind, value);
            if (!inCollection && (value instanceof Number || value instanceof Boolean)) {
                outline += PathKeys.mix(exactPath, Tagged.tagOf(outlineKind(kind, value)));
            }
        } else if (tag == Tagged.OBJECT) {
            in.skipText();
            for (int i = in.readCount(); i > 0; i--) {
                String name = Tagged.readName(in);
                visit(PathKeys.child(path, name), PathKeys.hash(exactPath, name), depth + 1, inCollection);
            }
        } else if (tag == Tagged.MAP) {
            for (int i = in.readCount(); i > 0; i--) {
                String name = ValueNames.ofKey(Tagged.read(in, depth + 1));
                if (name == null) {
                    Tagged.skip(in, depth + 1);
                } else {
                    visit(PathKeys.child(path, name), exactPath, depth + 1, true);
                }
            }
        } else if (tag == Tagged.LIST || tag == Tagged.SET) {
            for (int i = in.readCount(); i > 0; i--) {
                visit(path, exactPath, depth + 1, true);
            }
        } else if (tag == Tagged.CONSTANT) {
            in.skipText();
            add(path, Kind.STRING, Tagged.readName(in));
        } else {
            in.moveTo(start);
            Tagged.skip(in, depth);
        }
    }

    private void add(long path, Kind kind, Object value) {
        if (value instanceof Number number) {
            entries.add(PathKeys.key(
                    path, kind == Kind.FLOAT ? PathKeys.FLOAT : PathKeys.NUMBER, Kind.DOUBLE, number.doubleValue()));
        } else if (kind == Kind.STRING || kind == Kind.CHAR) {
            String text = value.toString();
            entries.add(PathKeys.key(path, PathKeys.TEXT, Kind.STRING, text));
            if (Numerals.isNumber(text)) {
                entries.add(PathKeys.key(path, PathKeys.NUMERAL, Kind.DOUBLE, Double.valueOf(text)));
            }
        } else {
            entries.add(PathKeys.key(path, PathKeys.OTHER + Tagged.tagOf(kind), kind, value));
        }
    }

    private List<byte[]> distinct() {
        entries.sort(Arrays::compareUnsigned);
        int kept = 0;
        for (byte[] entry : entries) {
            if (kept == 0 || !Arrays.equals(entries.get(kept - 1), entry)) {
                entries.set(kept++, entry);
            }
        }
        return entries.subList(0, kept);
    }
}
