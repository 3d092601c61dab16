package dev.rize.cli.terminal;

import dev.rize.explorer.data.ValueText;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints rows in columns. The first rows set the widths, so a table of any length takes little memory. */
public final class TextTable {
    private static final int MEASURED_ROWS = 1000;
    private static final int MEASURED_CHARACTERS = 1 << 20;

    /** A longer cell pushes those after it to the right, and widens no other row. */
    private static final int MAX_WIDTH = 60;

    private record Text(String text, int width, boolean isNumber) {}

    /** A number that is already spelled, to be set to the right as the others are. */
    public record Figure(String text) {}

    private final Writer out;
    private final boolean cutsLongCells;
    private final int[] widths;
    private final boolean[] numbers;
    private final List<List<Text>> waiting = new ArrayList<>();
    private long waitingCharacters;
    private boolean started;

    public TextTable(Writer out, List<String> headings, boolean cutsLongCells) throws IOException {
        this.out = out;
        this.cutsLongCells = cutsLongCells;
        widths = new int[headings.size()];
        numbers = new boolean[headings.size()];
        add(headings);
    }

    public void add(List<? extends @Nullable Object> values) throws IOException {
        List<Text> row = values.stream().map(this::textOf).toList();
        if (started) {
            print(row);
            return;
        }
        waiting.add(row);
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], Math.min(MAX_WIDTH, row.get(i).width));
            numbers[i] |= row.get(i).isNumber;
            waitingCharacters += row.get(i).text.length();
        }
        if (waiting.size() > MEASURED_ROWS || waitingCharacters > MEASURED_CHARACTERS) {
            flush();
        }
    }

    /** Prints the rows that wait. */
    public void flush() throws IOException {
        for (List<Text> row : waiting) {
            print(row);
            if (!started) {
                print(Arrays.stream(widths)
                        .mapToObj(width -> new Text("-".repeat(width), width, false))
                        .toList());
                started = true;
            }
        }
        waiting.clear();
        out.flush();
    }

    private Text textOf(@Nullable Object value) {
        String text = Printable.of(
                value == null ? "null" : value instanceof Figure figure ? figure.text : ValueText.of(value));
        if (cutsLongCells && !(value instanceof Number) && text.codePointCount(0, text.length()) > MAX_WIDTH) {
            text = text.substring(0, text.offsetByCodePoints(0, MAX_WIDTH - 3)) + "...";
        }
        return new Text(text, Printable.width(text), value instanceof Number || value instanceof Figure);
    }

    private void print(List<Text> row) throws IOException {
        var line = new StringBuilder();
        int end = 0;
        for (int i = 0; i < widths.length; i++) {
            Text cell = row.get(i);
            String padding = " ".repeat(Math.max(0, widths[i] - cell.width));
            line.append(i == 0 ? "" : "  ").append(numbers[i] ? padding : "").append(cell.text);
            end = cell.text.isEmpty() ? end : line.length();
            line.append(numbers[i] ? "" : padding);
        }
        out.append(line, 0, end).append(System.lineSeparator());
    }
}
