package dev.rize.series.store;

import dev.rize.encoding.Column;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.ValueWriter;
import dev.rize.spi.Cursor;
import dev.rize.spi.Kind;
import dev.rize.spi.Spaces;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.Traits;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a series is known to hold. Every write changes its revision, so two groups that write to one series conflict here.
 *
 * @param next the position of the next row, greater than that of any stored one
 * @param last the index of the last row, or null if there is none
 */
record Head(
        long revision,
        long count,
        long tailRows,
        long next,
        @Nullable Object last) {
    static final String TABLE = "$series";
    static final int NAME = 0;

    static final TableSpec SPEC = new TableSpec(
            TABLE,
            List.of(
                    column("name", Kind.STRING),
                    column("revision", Kind.LONG),
                    column("count", Kind.LONG),
                    column("tailRows", Kind.LONG),
                    column("next", Kind.LONG),
                    column("indexKind", Kind.STRING),
                    column("last", Kind.BYTES)),
            List.of("name"),
            List.of(),
            List.of(),
            Traits.NONE.withSettings(Map.of(Traits.DERIVED, "")),
            null);

    private static final int REVISION = 1;
    private static final int COUNT = 2;
    private static final int TAIL_ROWS = 3;
    private static final int NEXT = 4;
    private static final int INDEX_KIND = 5;
    private static final int LAST = 6;

    static byte[] keyOf(String series) {
        return KeyWriter.of(StoredType.of(Kind.STRING), series);
    }

    /** The stored head. A new series has none, nor has one whose file lost rows in a salvage, so then the rows are counted. */
    static Head read(Spaces spaces, SeriesTables tables) {
        byte[] row = spaces.get(tables.heads().space(), keyOf(tables.name()));
        if (row == null) {
            return recount(spaces, tables);
        }
        @Nullable Object[] values = tables.heads().decode(row);
        Head head = of(tables.heads(), values);
        if (!tables.indexType().reads(indexType(values))) {
            throw tables.heads().undecodable(new IllegalStateException("its index is not of the series' type"));
        }
        return head;
    }

    static Head of(Table heads, @Nullable Object[] row) {
        try {
            Object last = new ValueReader((byte[]) Objects.requireNonNull(row[LAST])).readValue(indexType(row));
            return new Head(number(row, REVISION), number(row, COUNT), number(row, TAIL_ROWS), number(row, NEXT), last);
        } catch (RuntimeException e) {
            throw heads.undecodable(e);
        }
    }

    static StoredType indexType(@Nullable Object[] row) {
        return StoredType.of(Kind.valueOf((String) Objects.requireNonNull(row[INDEX_KIND])));
    }

    /** The index of the last stored row, or null if there is none. */
    static @Nullable Object lastIndex(Spaces spaces, SeriesTables tables) {
        for (Table table : List.of(tables.tail(), tables.blocks())) {
            Cursor last = spaces.scan(table.space(), Window.START, null, true, 1);
            if (last.next()) {
                return new StoredRow(table).at(last).value(table.primary().columns()[0]);
            }
        }
        return null;
    }

    void write(TableWriter writer, SeriesTables tables) {
        var scratch = new ValueWriter();
        scratch.writeValue(tables.indexType(), last);
        @Nullable
        Object[] row = {
            tables.name(),
            revision,
            count,
            tailRows,
            next,
            tables.indexType().kind().name(),
            scratch.toArray()
        };
        writer.put(tables.heads(), row, scratch);
    }

    private static Head recount(Spaces spaces, SeriesTables tables) {
        long sealed = 0;
        long tailRows = 0;
        long next = 0;
        var block = new StoredRow(tables.blocks());
        for (Cursor rows = spaces.scan(tables.blocks().space(), Window.START, null); rows.next(); ) {
            sealed += Blocks.rowsOf(block.at(rows));
            next = Blocks.positionOf(block) + 1;
        }
        for (Cursor rows = spaces.scan(tables.tail().space(), Window.START, null); rows.next(); tailRows++) {
            next = number(tables.tail().decode(rows.value()), SeriesTables.POSITION) + 1;
        }
        return new Head(0, sealed + tailRows, tailRows, next, lastIndex(spaces, tables));
    }

    private static long number(@Nullable Object[] row, int column) {
        return SeriesTables.number(row[column]);
    }

    private static Column column(String name, Kind kind) {
        return new Column(name, StoredType.of(kind));
    }
}
