package dev.rize.document.search;

import dev.rize.document.store.DocumentRows;
import dev.rize.encoding.NaturalTypes;
import dev.rize.encoding.PathEntries;
import dev.rize.encoding.PathKeys;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Tagged;
import dev.rize.encoding.Widening;
import dev.rize.query.plan.KeyRange;
import dev.rize.spi.Cursor;
import dev.rize.spi.Kind;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the documents that may lack a number or a boolean. The index lists each document under its outline, a hash of the
 * names and kinds of all such values outside collections, so one document of each outline answers for all of them.
 */
record Outlines(Spaces spaces, Table table) {
    private static final int MAX_OUTLINES = 256;

    /** The entries of the documents that do not surely have a value at a path that fits a kind. Null if that cannot be told cheaply. */
    @Nullable
    List<KeyRange> lacking(List<String> names, Kind kind) {
        if (!StoredType.of(kind).isNumber() && kind != Kind.BOOLEAN) {
            return null;
        }
        Index index = DocumentRows.indexOf(table);
        List<KeyRange> ranges = new ArrayList<>();
        KeyRange unread = KeyRange.startingWith(PathKeys.outlines().toArray());
        for (int seen = 0; seen < MAX_OUTLINES; seen++) {
            Cursor first = spaces.scan(index.space(), unread.from(), unread.to(), false, 1);
            if (!first.next()) {
                return ranges;
            }
            byte[] entry = first.key();
            KeyRange outline = KeyRange.startingWith(Arrays.copyOf(entry, Index.rowKeyStart(first, entry)));
            byte[] row = spaces.get(table.space(), index.rowKey(first));
            if (row == null || !fits(Tagged.decode(DocumentRows.bodyOf(table, row)), names, kind)) {
                ranges.add(outline);
            }
            unread = unread.atLeast(Objects.requireNonNull(outline.to()));
        }
        return null;
    }

    /** Only exact names count, as those are what an outline is made of. */
    private static boolean fits(@Nullable Object document, List<String> names, Kind kind) {
        Object value = document;
        for (String name : names) {
            value = (value instanceof Tagged.Typed typed ? typed.fields() : value) instanceof Map<?, ?> fields
                    ? fields.get(name)
                    : null;
        }
        Kind stored =
                value instanceof Number || value instanceof Boolean ? NaturalTypes.kindOf(value.getClass()) : null;
        return value != null && stored != null && Widening.isLossless(PathEntries.outlineKind(stored, value), kind);
    }
}
