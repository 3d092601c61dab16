package dev.rize.cli.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The first records of a file as one dialect reads them, which shows how well it fits and where the header is. */
final class CsvSample {
    private static final int MAX_RECORDS = 100;
    private static final int MAX_TITLES = 30;
    private static final int MAX_TEXT = 200;
    private static final Pattern FIGURE = Pattern.compile("(?!(19|20)\\d\\d$)[-+]?[.,]?\\d[-\\d.,/:TZ ]*");

    /** A record that is not blank. */
    record Row(long line, List<String> cells, boolean hasQuotes) {
        int filled() {
            int filled = 0;
            for (String cell : cells) {
                filled += cell.isBlank() ? 0 : 1;
            }
            return filled;
        }

        /** As in a sentence with commas, or in a file that was typed to be read. */
        boolean hasSpacesAfterSeparators() {
            boolean spaced = cells.size() > 1;
            for (String cell : cells.subList(1, cells.size())) {
                spaced &= cell.startsWith(" ");
            }
            return spaced && !hasQuotes;
        }

        boolean hasFigures() {
            for (String cell : cells) {
                if (isFigure(cell)) {
                    return true;
                }
            }
            return false;
        }
    }

    final Dialect dialect;
    final List<Row> rows = new ArrayList<>();
    final int header;

    /** With a first line that is given, the header is there. */
    CsvSample(TextFile file, Dialect dialect, long firstLine, boolean headerIsFirst) {
        this.dialect = dialect;
        try (var records = new CsvRecords(file, dialect, firstLine, false)) {
            while (rows.size() < MAX_RECORDS && records.next()) {
                if (!records.isBlank()) {
                    rows.add(copyOf(records));
                }
            }
        } catch (InputException e) {
            // The dialect fits up to here. If it is chosen, the import meets this again and reports it.
        }
        header = headerIsFirst ? 0 : findHeader();
    }

    static boolean isFigure(String cell) {
        return FIGURE.matcher(cell.strip()).matches();
    }

    /** How many records have as many cells as the header, or 0 if the separator separates nothing. */
    int fit() {
        return rows.isEmpty() || rows.get(header).cells.size() < 2 ? 0 : agreeingFrom(header);
    }

    /** Whether spaces stand after the separators of the header, or before a quote that should open a cell. */
    boolean looksPadded() {
        boolean padded = !rows.isEmpty() && rows.get(header).hasSpacesAfterSeparators();
        for (Row row : rows.subList(header, rows.size())) {
            for (String cell : row.cells) {
                padded |= !row.hasQuotes
                        && cell.startsWith(" ")
                        && cell.stripLeading().startsWith("\"");
            }
        }
        return padded;
    }

    private int findHeader() {
        int found = 0;
        for (int i = 1; i < Math.min(MAX_TITLES, rows.size() - 1); i++) {
            boolean belowTitles = true;
            for (Row above : rows.subList(0, i)) {
                belowTitles = belowTitles && isTitle(above, rows.get(i));
            }
            if (belowTitles && !rows.get(i).hasFigures() && 2 * agreeingFrom(i) > rows.size() - i) {
                found = i;
            }
        }
        return found;
    }

    private static boolean isTitle(Row row, Row header) {
        if (2 * row.filled() <= header.filled()) {
            // Two columns, of which the first has no name, are how a data frame is saved.
            return header.filled() > 2 || !row.cells.get(0).isBlank();
        }
        return header.cells.size() > 1
                && ((row.cells.get(0).startsWith("# ")
                                && !header.cells.get(0).startsWith("#")
                                && row.cells.size() != header.cells.size())
                        || (row.hasSpacesAfterSeparators()
                                && !header.cells.get(1).startsWith(" ")
                                && row.cells.size() != header.cells.size()));
    }

    private int agreeingFrom(int first) {
        int count = 0;
        for (Row row : rows.subList(first, rows.size())) {
            count += row.cells.size() == rows.get(first).cells.size() ? 1 : 0;
        }
        return count;
    }

    private static Row copyOf(CsvRecords record) {
        List<String> cells = new ArrayList<>();
        boolean quotes = false;
        for (int i = 0; i < record.size(); i++) {
            String text = record.cell(i).text();
            cells.add(text.substring(0, Math.min(text.length(), MAX_TEXT)));
            quotes |= record.cell(i).isQuoted();
        }
        return new Row(record.line(), cells, quotes);
    }
}
