package dev.rize.cli.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** A record near the start of a file that is not blank, with its long cells cut short. */
record SampleRow(long line, List<String> cells, BitSet quoted) {
    private static final int MAX_TEXT = 200;
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern FIGURE = Pattern.compile("[-+]?[.,]?\\d[-\\d.,/:TZ ]*");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d., ]+");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern ADDRESS = Pattern.compile("[^@\\s]+@[^@\\s]+\\.\\w+");
    private static final Pattern UUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    static SampleRow copyOf(CsvRecords record) {
        List<String> cells = new ArrayList<>();
        var quoted = new BitSet();
        for (int i = 0; i < record.size(); i++) {
            String text = record.cell(i).text();
            cells.add(text.substring(0, Math.min(text.length(), MAX_TEXT)));
            quoted.set(i, record.cell(i).isQuoted());
        }
        return new SampleRow(record.line(), cells, quoted);
    }

    /** Without the spaces around it, and empty beyond the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column).strip() : "";
    }

    int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isBlank() ? 0 : 1;
        }
        return filled;
    }

    boolean hasQuotes() {
        return !quoted.isEmpty();
    }

    /** As in a sentence with commas, or in a file that was typed to be read. */
    boolean hasSpacesAfterSeparators() {
        boolean spaced = cells.size() > 1;
        for (String cell : cells.subList(1, cells.size())) {
            spaced &= cell.startsWith(" ");
        }
        return spaced && !hasQuotes();
    }

    /** Whether a cell is a number, a date or a time. A year is as often a heading. */
    boolean isFigure(int column) {
        return FIGURE.matcher(cell(column)).matches()
                && !YEAR.matcher(cell(column)).matches();
    }

    /** What a cell has in common with other values of its sort, or nothing for plain text. */
    String shape(int column) {
        String cell = cell(column);
        if (isFigure(column)) {
            return NUMBER.matcher(cell).matches()
                    ? "number"
                    : DIGITS.matcher(cell).replaceAll("0");
        } else if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
            return "boolean";
        } else if (YEAR.matcher(cell).matches()) {
            return "year";
        }
        return ADDRESS.matcher(cell).matches() ? "address" : UUID.matcher(cell).matches() ? "uuid" : "";
    }
}
