package dev.rize.encoding;

import dev.rize.error.CorruptionException;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Values that describe themselves, for the data models without a schema. Each is a tag, followed by a single value as a
 * row holds it, or by a count and the parts.
 */
public final class Tagged {
    public static final int MAX_DEPTH = 256;

    public static final int NULL = 0;
    public static final int LIST = 64;
    public static final int SET = 65;

    /** The name of its class or null, a count, and a name and a value for each field. */
    public static final int OBJECT = 66;

    /** A map with a key that is not text: a count, and a key and a value for each entry. */
    public static final int MAP = 67;

    /** The name of an enum, then that of the constant. A constant whose enum needs no naming is text. */
    public static final int CONSTANT = 68;

    /** The address of something else in the database. */
    public static final int HANDLE = 69;

    /** The tag of a single value is its position here, from 1. */
    private static final List<Kind> KINDS = List.of(
            Kind.BOOLEAN,
            Kind.BYTE,
            Kind.SHORT,
            Kind.INT,
            Kind.LONG,
            Kind.FLOAT,
            Kind.DOUBLE,
            Kind.BIG_INTEGER,
            Kind.BIG_DECIMAL,
            Kind.CHAR,
            Kind.STRING,
            Kind.UUID,
            Kind.BYTES,
            Kind.DATE,
            Kind.INSTANT,
            Kind.LOCAL_DATE,
            Kind.LOCAL_TIME,
            Kind.LOCAL_DATE_TIME,
            Kind.OFFSET_TIME,
            Kind.OFFSET_DATE_TIME,
            Kind.ZONED_DATE_TIME,
            Kind.DURATION,
            Kind.PERIOD,
            Kind.YEAR,
            Kind.YEAR_MONTH,
            Kind.MONTH_DAY,
            Kind.ZONE_ID,
            Kind.ZONE_OFFSET);

    private static final Map<Kind, Integer> TAGS = new EnumMap<>(Kind.class);
    private static final List<ValueType<?>> TYPES = new ArrayList<>();
    private static final List<StoredType> STORED = new ArrayList<>();

    static {
        for (Kind kind : KINDS) {
            TAGS.put(kind, TAGS.size() + 1);
            STORED.add(StoredType.of(kind));
            TYPES.add(NaturalTypes.of(StoredType.of(kind)));
        }
    }

    /** An object whose class was named. */
    public record Typed(String type, Map<String, @Nullable Object> fields) {}

    /** A constant whose enum was named. */
    public record Constant(String type, String name) {}

    /** A handle, as it is stored. */
    public record Address(String text) {}

    private Tagged() {}

    public static int tagOf(Kind kind) {
        return Objects.requireNonNull(TAGS.get(kind));
    }

    /** The kind of a single value, or null for any other tag. */
    public static @Nullable Kind kindOf(int tag) {
        return tag > NULL && tag <= KINDS.size() ? KINDS.get(tag - 1) : null;
    }

    /** Writes a single value in its natural class. */
    public static void writeSingle(ValueWriter out, Kind kind, Object value) {
        int tag = tagOf(kind);
        out.writeUnsigned(tag);
        out.writeScalar(kind, Objects.requireNonNull(JavaValues.toStored(TYPES.get(tag - 1), value)));
    }

    /**
     * Writes a single value by which something is found again. A zoned time stands at UTC, since the offset that its zone has at an
     * instant changes with the JDK's rules.
     */
    public static void writeIdentifying(ValueWriter out, Kind kind, Object value) {
        if (value instanceof ZonedDateTime time && Math.abs(time.getYear()) < Year.MAX_VALUE) {
            out.writeUnsigned(tagOf(kind));
            out.writeScalar(Kind.OFFSET_DATE_TIME, time.toInstant().atOffset(ZoneOffset.UTC));
            out.writeScalar(Kind.ZONE_ID, time.getZone());
        } else {
            writeSingle(out, kind, value);
        }
    }

    /** A whole value as a tree of single values in their natural classes, lists, sets, maps and the records above. */
    public static @Nullable Object decode(byte[] bytes) {
        try {
            return read(new ValueReader(bytes), 0);
        } catch (RuntimeException e) {
            throw undecodable(e);
        }
    }

    public static CorruptionException undecodable(RuntimeException cause) {
        return Undecodable.damageTo("A stored value", cause);
    }

    /** The next value, as {@link #decode} gives it. */
    public static @Nullable Object read(ValueReader in, int depth) {
        int tag = readTag(in, depth);
        Kind kind = kindOf(tag);
        if (kind != null) {
            return JavaValues.fromStored(TYPES.get(tag - 1), in.readScalar(kind));
        }
        return switch (tag) {
            case NULL -> null;
            case LIST, SET -> {
                Collection<@Nullable Object> elements = tag == LIST ? new ArrayList<>() : new LinkedHashSet<>();
                for (int i = in.readCount(); i > 0; i--) {
                    elements.add(read(in, depth + 1));
                }
                yield elements;
            }
            case OBJECT -> {
                String type = in.readString();
                Map<String, @Nullable Object> fields = new LinkedHashMap<>();
                for (int i = in.readCount(); i > 0; i--) {
                    fields.put(readName(in), read(in, depth + 1));
                }
                yield type == null ? fields : new Typed(type, fields);
            }
            case MAP -> {
                Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
                for (int i = in.readCount(); i > 0; i--) {
                    entries.put(read(in, depth + 1), read(in, depth + 1));
                }
                yield entries;
            }
            case CONSTANT -> new Constant(readName(in), readName(in));
            default -> new Address(readName(in));
        };
    }

    /** Passes over the next value. */
    public static void skip(ValueReader in, int depth) {
        int tag = readTag(in, depth);
        if (kindOf(tag) != null) {
            in.skipValue(STORED.get(tag - 1));
            return;
        }
        for (int i = tag == CONSTANT ? 2 : tag == OBJECT || tag == HANDLE ? 1 : 0; i > 0; i--) {
            in.skipText();
        }
        for (int i = tag >= LIST && tag <= MAP ? in.readCount() : 0; i > 0; i--) {
            if (tag == OBJECT) {
                in.skipText();
            } else if (tag == MAP) {
                skip(in, depth + 1);
            }
            skip(in, depth + 1);
        }
    }

    public static int readTag(ValueReader in, int depth) {
        long tag = in.readUnsigned();
        if (depth > MAX_DEPTH || tag < 0 || tag > HANDLE || (tag > KINDS.size() && tag < LIST)) {
            throw new IllegalStateException(depth > MAX_DEPTH ? "it is nested too deeply" : "it has an unknown tag");
        }
        return (int) tag;
    }

    public static String readName(ValueReader in) {
        return Objects.requireNonNull(in.readString());
    }

    /** The form in which names match when they do not match exactly: without their case, spaces and underscores. */
    public static String loose(String name) {
        return CaseFold.of(name).replace("_", "").replace(" ", "");
    }
}
