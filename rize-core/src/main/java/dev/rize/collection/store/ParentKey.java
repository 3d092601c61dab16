package dev.rize.collection.store;

import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.Tagged;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.SchemaException;
import dev.rize.spi.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The key of a child collection's parent. Whole numbers are equal whatever their class, and lie in order. Immutable. */
public final class ParentKey {
    /** That of a collection without a parent. */
    public static final ParentKey NONE = new ParentKey(StoredEntry.NONE);

    private final byte[] bytes;

    public ParentKey(byte[] bytes) {
        this.bytes = bytes;
    }

    /** This key with one more part. */
    public ParentKey and(Object part) {
        Kind kind = NaturalTypes.kindOf(
                Objects.requireNonNull(part, "a part of the parent's key").getClass());
        if (kind == null) {
            throw new SchemaException("A " + part.getClass().getName() + " cannot be part of a parent's key. Give"
                    + " single values, such as numbers, text or UUIDs: one for each field of the key.");
        }
        boolean whole =
                part instanceof Long || part instanceof Integer || part instanceof Short || part instanceof Byte;
        if (whole && ((Number) part).longValue() >= 0) {
            return new ParentKey(Positions.withNumber(bytes, ((Number) part).longValue()));
        }
        var out = new ValueWriter();
        if (whole) {
            Tagged.writeSingle(out, Kind.LONG, ((Number) part).longValue());
        } else if (part instanceof Enum<?> constant) {
            Tagged.writeSingle(out, Kind.STRING, constant.name());
        } else {
            Tagged.writeIdentifying(out, kind, part);
        }
        return new ParentKey(Positions.join(bytes, out.toArray()));
    }

    /** Callers do not change the array. */
    public byte[] bytes() {
        return bytes;
    }

    public boolean isNone() {
        return bytes.length == 0;
    }

    List<Object> parts() {
        List<Object> parts = new ArrayList<>();
        var in = new ValueReader(bytes);
        while (in.position() < bytes.length) {
            int length = Positions.lengthOfNumber(bytes, in.position());
            if (length == 0) {
                parts.add(Objects.requireNonNull(Tagged.read(in, 0)));
            } else {
                parts.add(Positions.numberAt(bytes, in.position()));
                in.moveTo(in.position() + length);
            }
        }
        return parts;
    }
}
