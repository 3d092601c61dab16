package dev.rize.cli.cell;

import java.util.List;

/** How the cells of a file are to be read, and why. */
public final class Reading {
    /**
     * How one column is read.
     *
     * @param isUnused whether it has neither a heading nor a value
     * @param isForced whether the user has named its type, and so accepts what a cell loses to it
     * @param note what a user should know of how its type was found, or nothing
     */
    public record Column(
            Class<?> type, DecimalMark mark, DateOrder order, boolean isUnused, boolean isForced, String note) {}

    private final List<Column> columns;

    /** Whether some cells are in quotes and others are not, so that a pair of quotes alone is an empty string. */
    final boolean quotesMatter;

    private final boolean exact;

    Reading(List<Column> columns, boolean quotesMatter, boolean exact) {
        this.columns = columns;
        this.quotesMatter = quotesMatter;
        this.exact = exact;
    }

    public List<Column> columns() {
        return columns;
    }

    /** Whether the file is written as an export is, in which a blank row may be a row and a line end in a cell is data. */
    public boolean isExact() {
        return exact;
    }

    /** Whether both give every cell the same value. */
    public boolean agreesWith(Reading other) {
        boolean same = quotesMatter == other.quotesMatter && exact == other.exact;
        for (int i = 0; same && i < columns.size(); i++) {
            Column own = columns.get(i);
            Column theirs = other.columns.get(i);
            same = own.type == theirs.type
                    && own.mark == theirs.mark
                    && own.order == theirs.order
                    && own.isUnused == theirs.isUnused;
        }
        return same;
    }
}
