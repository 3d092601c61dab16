package dev.rize.table.schema;

import dev.rize.annotation.OnDelete;
import dev.rize.encoding.CaseFold;
import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.LimitException;
import dev.rize.error.UnsupportedFormatException;
import dev.rize.spi.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bytes that describe one table. */
final class TableFormat {
    private static final int MAX_NESTING = 256;

    private TableFormat() {}

    static boolean same(@Nullable Table left, Table right) {
        return left != null && Arrays.equals(encode(left), encode(right));
    }

    static byte[] encode(Table table) {
        var out = new ValueWriter();
        out.writeString(table.name());
        writeColumns(out, table.columns(), 0);
        out.writeCount(table.layouts().size());
        for (Layout layout : table.layouts()) {
            writePositions(out, layout.columns);
            for (int i = 0; i < layout.columns.length; i++) {
                out.writeBoolean(layout.outdated[i]);
                if (layout.outdated[i]) {
                    writeType(out, layout.types[i], 0);
                }
            }
        }
        writeIndex(out, table.primary());
        out.writeCount(table.indexes().size());
        for (Index index : table.indexes()) {
            writeIndex(out, index);
        }
        out.writeCount(table.foreignKeys().size());
        for (ForeignKey key : table.foreignKeys()) {
            out.writeString(key.name());
            writeNames(out, key.columns());
            writeNames(out, key.cleared());
            out.writeString(key.target());
            writeNames(out, key.targetColumns());
            out.writeString(key.onDelete().name());
        }
        out.writeLong(table.versionColumn());
        return out.toArray();
    }

    static Table read(ValueReader in) {
        String name = readName(in);
        List<Column> columns = readColumns(in, 0);
        List<Layout> layouts = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            int[] written = readPositions(in);
            StoredType[] types = new StoredType[written.length];
            for (int at = 0; at < types.length; at++) {
                types[at] = in.readBoolean()
                        ? readType(in, 0)
                        : columns.get(written[at]).type();
            }
            layouts.add(new Layout(written, types, columns));
        }
        Index primary = readIndex(in, columns, true);
        List<Index> indexes = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            indexes.add(readIndex(in, columns, false));
        }
        List<ForeignKey> keys = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            keys.add(new ForeignKey(
                    readName(in),
                    readNames(in),
                    readNames(in),
                    readName(in),
                    readNames(in),
                    OnDelete.valueOf(readName(in))));
        }
        return new Table(name, columns, layouts, primary, indexes, keys, in.readInt());
    }

    private static void writeColumns(ValueWriter out, List<Column> columns, int depth) {
        out.writeCount(columns.size());
        for (Column column : columns) {
            if (depth == 0 && depthOf(column.type()) > MAX_NESTING) {
                throw new LimitException("The field " + column.name() + " nests values more than " + MAX_NESTING
                        + " levels deep. Use a flatter type.");
            }
            out.writeString(column.name());
            writeType(out, column.type(), depth);
            out.writeBoolean(column.required());
            out.writeLong(column.maxSize());
            out.writeBoolean(column.zeroIfAbsent());
        }
    }

    private static int depthOf(StoredType type) {
        int depth = type.element() == null ? 0 : 1 + depthOf(type.elements());
        for (Column field : type.fields()) {
            depth = Math.max(depth, 1 + depthOf(field.type()));
        }
        return depth;
    }

    private static List<Column> readColumns(ValueReader in, int depth) {
        List<Column> columns = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            columns.add(
                    new Column(readName(in), readType(in, depth), in.readBoolean(), in.readInt(), in.readBoolean()));
        }
        return columns;
    }

    private static void writeType(ValueWriter out, StoredType type, int depth) {
        out.writeString(type.kind().name());
        if (type.element() != null) {
            writeType(out, type.elements(), depth + 1);
        } else if (type.kind() == Kind.RECORD) {
            writeColumns(out, type.fields(), depth + 1);
        }
    }

    private static StoredType readType(ValueReader in, int depth) {
        if (depth > MAX_NESTING) {
            throw new IllegalStateException("a type is nested too deeply");
        }
        Kind kind = Kind.valueOf(readName(in));
        if (kind == Kind.RECORD) {
            return StoredType.recordOf(readColumns(in, depth + 1));
        }
        return StoredType.isContainer(kind) ? StoredType.of(kind, readType(in, depth + 1)) : StoredType.of(kind);
    }

    private static void writeIndex(ValueWriter out, Index index) {
        out.writeLong(index.space());
        out.writeCount(index.parts().size());
        for (IndexPart part : index.parts()) {
            out.writeLong(part.place().column());
            writePositions(out, part.place().path());
            Place element = part.element();
            if (element == null) {
                out.writeNull();
            } else {
                writePositions(out, element.path());
            }
            out.writeLong(part.folded() ? CaseFold.RULE : 0);
            out.writeBoolean(part.descending());
        }
        out.writeBoolean(index.isUnique());
    }

    private static Index readIndex(ValueReader in, List<Column> columns, boolean primary) {
        int space = in.readInt();
        List<IndexPart> parts = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            var place = new Place(in.readInt(), readPositions(in));
            Place element = in.skipNull() ? null : new Place(0, readPositions(in));
            int rule = in.readInt();
            if (rule != 0 && rule != CaseFold.RULE) {
                throw new UnsupportedFormatException("An index ignores case by the rule of Unicode " + rule
                        + ", which this Rize does not have. Upgrade Rize.");
            }
            parts.add(new IndexPart(place, element, rule != 0, in.readBoolean()));
        }
        return new Index(space, parts, columns, in.readBoolean(), primary);
    }

    private static void writePositions(ValueWriter out, int[] positions) {
        out.writeCount(positions.length);
        for (int position : positions) {
            out.writeLong(position);
        }
    }

    private static int[] readPositions(ValueReader in) {
        int[] positions = new int[in.readCount()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = in.readInt();
        }
        return positions;
    }

    private static void writeNames(ValueWriter out, List<String> names) {
        out.writeCount(names.size());
        for (String name : names) {
            out.writeString(name);
        }
    }

    private static List<String> readNames(ValueReader in) {
        List<String> names = new ArrayList<>();
        for (int i = in.readCount(); i > 0; i--) {
            names.add(readName(in));
        }
        return List.copyOf(names);
    }

    private static String readName(ValueReader in) {
        return Objects.requireNonNull(in.readString());
    }
}
