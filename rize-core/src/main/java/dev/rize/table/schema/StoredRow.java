package dev.rize.table.schema;

import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueReader;
import dev.rize.encoding.Widening;
import dev.rize.spi.Cursor;
import org.jspecify.annotations.Nullable;

/** Looks into the bytes of one row after another, and decodes only the values that it is asked for. */
public final class StoredRow implements Row {
    /** What {@link #whole} gives where it cannot tell. The least {@code long} is left to {@link #value} for that reason. */
    public static final long UNKNOWN = Long.MIN_VALUE;

    private final Table table;
    private final ValueReader in = new ValueReader(new byte[0]);

    /** Where each value of the layout starts, as far as {@link #located}. */
    private final int[] starts;

    private int located;
    private int layoutNumber;
    private Layout layout;

    public StoredRow(Table table) {
        this.table = table;
        starts = new int[table.columns().size()];
        layout = table.layout(0);
    }

    /** Turns to the row under a cursor, until that moves. */
    public StoredRow at(Cursor row) {
        in.reset(row.valueArray(), row.valueOffset(), row.valueLength());
        try {
            int number = (int) in.readUnsigned();
            if (number != layoutNumber) {
                layout = table.layout(number);
                layoutNumber = number;
            }
        } catch (RuntimeException e) {
            throw table.undecodable(e);
        }
        starts[0] = in.position();
        located = 0;
        return this;
    }

    @Override
    public @Nullable Object value(int column) {
        int position = layout.positions[column];
        if (position < 0) {
            return table.isCommon(column) || table.has(value(table.variantColumn()), column)
                    ? table.columns().get(column).absent()
                    : null;
        }
        try {
            seek(position);
            StoredType type = layout.types[position];
            if (layout.outdated[position]) {
                return Widening.convert(in.readValue(type), type, table.type(column));
            } else if (layout.forms[position] == ValueReader.TEXT) {
                return in.readString();
            }
            return layout.forms[position] != ValueReader.NUMBER
                    ? in.readValue(type)
                    : in.skipNull() ? null : (Object) in.readLong();
        } catch (RuntimeException e) {
            throw table.undecodable(e);
        }
    }

    /** The value of a whole-number column with nothing allocated, or {@link #UNKNOWN} if it is null or not in the row. */
    public long whole(int column) {
        int position = layout.positions[column];
        if (position < 0) {
            return UNKNOWN;
        }
        try {
            seek(position);
            return in.skipNull() ? UNKNOWN : in.readLong();
        } catch (RuntimeException e) {
            throw table.undecodable(e);
        }
    }

    /** Whether a column of text holds the text with these encoded bytes. It makes no string. */
    public boolean hasText(int column, String text, byte[] encoded) {
        int position = layout.positions[column];
        if (position < 0 || layout.outdated[position]) {
            return text.equals(value(column));
        }
        try {
            seek(position);
            return in.continuesWith(encoded);
        } catch (RuntimeException e) {
            throw table.undecodable(e);
        }
    }

    private void seek(int position) {
        if (position > located) {
            in.locate(starts, located, position, layout.forms, layout.types);
            located = position;
        }
        in.moveTo(starts[position]);
    }
}
