package dev.rize.cli.read;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Tells the header among the first rows of a file from the titles above it, and from a row of values. */
final class HeaderSearch {
    private static final int MAX_TITLES = 30;

    private final List<SampleRow> rows;

    HeaderSearch(List<SampleRow> rows) {
        this.rows = rows;
    }

    /** The position of the likeliest header. */
    int find() {
        int found = 0;
        for (int i = 1; i < Math.min(MAX_TITLES, rows.size() - 1); i++) {
            boolean belowTitles = true;
            for (SampleRow above : rows.subList(0, i)) {
                belowTitles = belowTitles && isTitle(above, i);
            }
            if (belowTitles && !hasFiguresOfARow(i) && 2 * agreeingFrom(i) > rows.size() - i) {
                found = i;
            }
        }
        return found;
    }

    /** Fails if what was found may as well be something else, since a row taken for the header is lost. */
    void confirm(int header) {
        SampleRow row = rows.get(header);
        if (looksLikeARow(header)) {
            throw InputException.at(
                    row.line(),
                    "this looks like a row, not a header. Name the columns with --columns, or say where the header is with --header-line.");
        } else if (header + 1 < rows.size()
                && !row.cell(0).isEmpty()
                && rows.get(header + 1).filled() > Math.max(2, 2 * row.filled())
                && rows.get(header + 1).cells().size() == row.cells().size()) {
            throw InputException.at(
                    row.line(),
                    "this may be a title or the header. Say where the header is with --header-line, or with --columns too where the rows begin.");
        } else if (header == 1
                && rows.get(0).cells().size() == 1
                && rows.get(0).line() + 1 == row.line()
                && row.hasSpacesAfterSeparators()
                && !isHeaderByItsValues(header)) {
            throw InputException.at(
                    row.line(),
                    "this may be a header below a title, or text in a file of one column. Pass --header-line "
                            + row.line() + " for the first, or --separator tab for the second.");
        }
    }

    /** How many rows from one on are as wide as it. */
    int agreeingFrom(int first) {
        int count = 0;
        for (SampleRow row : rows.subList(first, rows.size())) {
            count += row.cells().size() == rows.get(first).cells().size() ? 1 : 0;
        }
        return count;
    }

    private boolean isTitle(SampleRow row, int position) {
        SampleRow header = rows.get(position);
        if (2 * row.filled() <= header.filled()) {
            // Two columns, of which the first has no name, are how a data frame is saved.
            return header.filled() > 2 || !row.cell(0).isEmpty();
        } else if (row.filled() == 2
                && row.cell(0).endsWith(":")
                && !row.cell(1).endsWith(":")) {
            return header.filled() > 2 || isHeaderByItsValues(position);
        } else if (row.filled() < header.filled()
                && !row.cell(0).isEmpty()
                && anyColumn(
                        position,
                        column -> column >= row.filled()
                                && row.cell(column).isEmpty()
                                && headsValues(position, column))) {
            return true;
        }
        return header.cells().size() > 1
                && row.cells().size() != header.cells().size()
                && ((row.cells().get(0).startsWith("# ") && !header.cell(0).startsWith("#"))
                        || (row.hasSpacesAfterSeparators()
                                && !header.cells().get(1).startsWith(" ")));
    }

    /** A figure can be a heading, as a month above amounts is, if it is of another sort than the cells below. */
    private boolean hasFiguresOfARow(int position) {
        SampleRow row = rows.get(position);
        return row.isFigure(0) || anyColumn(position, column -> row.isFigure(column) && !headsValues(position, column));
    }

    private boolean looksLikeARow(int position) {
        SampleRow row = rows.get(position);
        boolean allQuoted = row.quoted().cardinality() >= row.filled();
        if (row.cell(0).isEmpty()) {
            // A data frame numbers the columns that have no names.
            return false;
        }
        return (!row.quoted().get(0) && row.isFigure(0))
                || recursBelow(position)
                || anyColumn(position, column -> {
                    String shape = row.shape(column);
                    boolean quoted = row.quoted().get(column);
                    return !shape.isEmpty()
                            && (allQuoted || !quoted)
                            && mostBelow(
                                    position,
                                    column,
                                    below -> below.quoted().get(column) == quoted
                                            && below.shape(column).equals(shape));
                });
    }

    /** Among nothing but words, a cell that comes again in its column is a value, unless the whole header comes again. */
    private boolean recursBelow(int position) {
        SampleRow row = rows.get(position);
        return !isHeaderByItsValues(position)
                && rows.subList(position + 1, rows.size()).stream()
                        .filter(below -> anyColumn(
                                position,
                                column -> !below.cell(column)
                                        .replace("\uFEFF", "")
                                        .replace("\"", "")
                                        .equalsIgnoreCase(row.cell(column))))
                        .anyMatch(below -> anyColumn(
                                position,
                                column -> !row.cell(column).isEmpty()
                                        && below.quoted().get(column)
                                                == row.quoted().get(column)
                                        && below.cell(column).equals(row.cell(column))));
    }

    /** Whether anything but its place shows that a row is the header: it differs from the rows below in some sort, or in quotes. */
    boolean isShownToBeHeader(int position) {
        return position + 1 == rows.size()
                || isHeaderByItsValues(position)
                || rows.get(position).hasQuotes() != rows.get(position + 1).hasQuotes();
    }

    private boolean isHeaderByItsValues(int position) {
        return anyColumn(position, column -> headsValues(position, column));
    }

    /** Whether the cells below one are values of some sort that it is not. */
    private boolean headsValues(int position, int column) {
        String shape = rows.get(position).shape(column);
        return !rows.get(position).cell(column).isEmpty()
                && mostBelow(position, column, below -> {
                    String other = below.shape(column);
                    return !other.isEmpty()
                            && !other.equals(shape)
                            && !(shape.equals("number") && other.equals("year"));
                });
    }

    private boolean mostBelow(int position, int column, Predicate<SampleRow> test) {
        int lead = 0;
        for (SampleRow below : rows.subList(position + 1, rows.size())) {
            lead += below.cell(column).isEmpty() ? 0 : test.test(below) ? 1 : -1;
        }
        return lead > 0;
    }

    private boolean anyColumn(int position, IntPredicate test) {
        for (int i = 0; i < rows.get(position).cells().size(); i++) {
            if (test.test(i)) {
                return true;
            }
        }
        return false;
    }
}
