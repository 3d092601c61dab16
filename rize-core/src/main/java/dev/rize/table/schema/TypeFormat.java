package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.LimitException;
import dev.rize.error.UnsupportedFormatException;
import dev.rize.spi.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The bytes that describe columns and their types. */
final class TypeFormat {
    private static final int MAX_NESTING = 256;

    private TypeFormat() {}

    static void writeColumns(ValueWriter out, List<Column> columns) {
        out.writeCount(columns.size());
        for (Column column : columns) {
            if (depthOf(column.type()) > MAX_NESTING) {
                throw new LimitException("The field " + column.name() + " nests values more than " + MAX_NESTING
                        + " levels deep. Use a flatter type.");
            }
            out.writeString(column.name());
            writeType(out, column.type());
            out.writeBoolean(column.required());
            out.writeLong(column.maxSize());
            out.writeBoolean(column.zeroIfAbsent());
        }
    }

    static List<Column> readColumns(ValueReader in, int depth) {
        List<Column> columns = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            columns.add(
                    new Column(readName(in), readType(in, depth), in.readBoolean(), in.readInt(), in.readBoolean()));
        }
        return columns;
    }

    static void writeType(ValueWriter out, StoredType type) {
        out.writeString(type.kind().name());
        if (type.element() != null) {
            writeType(out, type.elements());
        } else if (type.kind() == Kind.RECORD) {
            writeColumns(out, type.fields());
        } else if (type.kind() == Kind.ENUM) {
            writeNames(out, type.constants());
        }
    }

    static StoredType readType(ValueReader in, int depth) {
        if (depth > MAX_NESTING) {
            throw new IllegalStateException("a type is nested too deeply");
        }
        Kind kind = readConstant(in, Kind.class, "the type");
        if (kind == Kind.RECORD) {
            return StoredType.recordOf(readColumns(in, depth + 1));
        } else if (kind == Kind.ENUM) {
            return StoredType.enumOf(readNames(in));
        }
        return StoredType.isContainer(kind) ? StoredType.of(kind, readType(in, depth + 1)) : StoredType.of(kind);
    }

    static void writeNames(ValueWriter out, List<String> names) {
        out.writeCount(names.size());
        for (String name : names) {
            out.writeString(name);
        }
    }

    static List<String> readNames(ValueReader in) {
        List<String> names = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            names.add(readName(in));
        }
        return List.copyOf(names);
    }

    static String readName(ValueReader in) {
        return Objects.requireNonNull(in.readString());
    }

    /** The constant with a stored name. */
    static <E extends Enum<E>> E readConstant(ValueReader in, Class<E> type, String what) {
        String name = readName(in);
        try {
            return Enum.valueOf(type, name);
        } catch (IllegalArgumentException e) {
            throw unknown(what + " " + name);
        }
    }

    static UnsupportedFormatException unknown(String what) {
        return new UnsupportedFormatException("A table was defined by a newer version of Rize: it has " + what
                + ", which this version does not know. Upgrade Rize.");
    }

    private static int depthOf(StoredType type) {
        int depth = type.element() == null ? 0 : 1 + depthOf(type.elements());
        for (Column field : type.fields()) {
            depth = Math.max(depth, 1 + depthOf(field.type()));
        }
        return depth;
    }
}
