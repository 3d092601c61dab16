package dev.rize.table.schema;

import static dev.rize.table.schema.TypeFormat.readName;
import static dev.rize.table.schema.TypeFormat.readNames;
import static dev.rize.table.schema.TypeFormat.writeNames;

import dev.rize.annotation.OnDelete;
import dev.rize.encoding.CaseFold;
import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.UnsupportedFormatException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The bytes that describe one table. */
final class TableFormat {
    private TableFormat() {}

    static boolean same(@Nullable Table left, Table right) {
        return left != null && Arrays.equals(encode(left), encode(right));
    }

    static byte[] encode(Table table) {
        var out = new ValueWriter();
        out.writeLong(table.id());
        out.writeString(table.name());
        out.writeLong(table.space());
        TypeFormat.writeColumns(out, table.columns());
        writePositions(out, table.primary().columns());
        out.writeCount(table.layouts().size());
        for (Layout layout : table.layouts()) {
            writePositions(out, layout.columns);
            for (int i = 0; i < layout.columns.length; i++) {
                if (layout.outdated[i]) {
                    TypeFormat.writeType(out, layout.types[i]);
                } else {
                    out.writeNull();
                }
            }
        }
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
            out.writeString(key.targetVariant());
            writeNames(out, key.targetColumns());
            out.writeString(key.onDelete().name());
            out.writeString(key.owning().name());
        }
        writeTraits(out, table);
        return out.toArray();
    }

    static Table read(ValueReader in) {
        var table = new Blueprint(in.readLong(), readName(in), in.readInt());
        table.columns.addAll(TypeFormat.readColumns(in, 0));
        table.key = readPositions(in);
        for (int i = in.readCount(); i > 0; i--) {
            int[] written = readPositions(in);
            StoredType[] types = new StoredType[written.length];
            for (int at = 0; at < types.length; at++) {
                types[at] = in.skipNull() ? table.columns.get(written[at]).type() : TypeFormat.readType(in, 0);
            }
            table.layouts.add(new Layout(written, types, table.columns));
        }
        for (int i = in.readCount(); i > 0; i--) {
            table.indexes.add(readIndex(in, table.columns));
        }
        for (int i = in.readCount(); i > 0; i--) {
            table.foreignKeys.add(new ForeignKey(
                    readName(in),
                    readNames(in),
                    readNames(in),
                    readName(in),
                    readName(in),
                    readNames(in),
                    TypeFormat.readConstant(in, OnDelete.class, "the action on delete"),
                    TypeFormat.readConstant(in, ForeignKey.Owning.class, "the ownership")));
        }
        table.traits = readTraits(in, table.columns);
        if (in.hasMore()) {
            // Passing over it would break its rule, and the next change of the table would drop it.
            throw TypeFormat.unknown("a further part");
        }
        return table.build();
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
            List<String> unindexed = part.unindexed();
            if (unindexed == null) {
                out.writeNull();
            } else {
                writeNames(out, unindexed);
            }
        }
        out.writeBoolean(index.isUnique());
    }

    private static Index readIndex(ValueReader in, List<Column> columns) {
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
            parts.add(new IndexPart(place, element, rule != 0, in.readBoolean(), in.skipNull() ? null : readNames(in)));
        }
        return new Index(space, parts, columns, in.readBoolean(), false);
    }

    private static void writeTraits(ValueWriter out, Table table) {
        Traits traits = table.traits();
        out.writeString(traits.version());
        out.writeBoolean(traits.generatesKey());
        writeTexts(out, traits.variants());
        out.writeCount(traits.defaults().size());
        for (Map.Entry<String, Object> value : traits.defaults().entrySet()) {
            out.writeString(value.getKey());
            out.writeValue(table.type(table.position(value.getKey())), value.getValue());
        }
        writeTexts(out, traits.settings());
        out.writeCount(traits.seen().size());
        for (long fingerprint : traits.seen()) {
            out.writeLong(fingerprint);
        }
    }

    private static Traits readTraits(ValueReader in, List<Column> columns) {
        String version = in.readString();
        boolean generatesKey = in.readBoolean();
        Map<String, String> variants = readTexts(in);
        Map<String, Object> defaults = new HashMap<>();
        for (int i = in.readCount(); i > 0; i--) {
            String column = readName(in);
            defaults.put(
                    column,
                    Objects.requireNonNull(in.readValue(
                            columns.get(Column.position(columns, column)).type())));
        }
        Map<String, String> settings = readTexts(in);
        Set<Long> seen = new HashSet<>();
        for (int i = in.readCount(); i > 0; i--) {
            seen.add(in.readLong());
        }
        return new Traits(version, generatesKey, variants, defaults, settings, seen);
    }

    private static void writeTexts(ValueWriter out, Map<String, String> texts) {
        out.writeCount(texts.size());
        for (Map.Entry<String, String> text : texts.entrySet()) {
            out.writeString(text.getKey());
            out.writeString(text.getValue());
        }
    }

    private static Map<String, String> readTexts(ValueReader in) {
        Map<String, String> texts = new HashMap<>();
        for (int i = in.readCount(); i > 0; i--) {
            texts.put(readName(in), readName(in));
        }
        return texts;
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
}
