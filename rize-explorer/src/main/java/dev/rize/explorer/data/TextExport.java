package dev.rize.explorer.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a selection as text, a row at a time. Each way returns the number of rows, and flushes the writer without closing it. A
 * mistake in the selection is thrown before anything is written, and a failure of the writer as an {@link UncheckedIOException}.
 *
 * @param progress is told the number of rows so far, after each
 */
public record TextExport(Selection selection, LongConsumer progress) {
    public TextExport(Selection selection) {
        this(selection, rows -> {});
    }

    /**
     * RFC 4180 with a header. Text is quoted and no other value is, and null is an empty cell. The header is quoted
     * unless every field is text.
     *
     * @param defusesFormulas whether text goes through {@link Formulas#defuse}
     */
    public long toCsv(Writer out, boolean defusesFormulas) {
        List<String> columns = selection.columns();
        try (Stream<Map<String, @Nullable Object>> rows = selection.rows()) {
            var lines = new CsvLines(out, columns.size(), defusesFormulas);
            lines.writeHeader(columns, !holdsOnlyText());
            long count = forEach(rows, (row, before) -> lines.write(i -> row.get(columns.get(i))));
            lines.csv.flush();
            return count;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An array with an object on each line. */
    public long toJson(Writer out) {
        try (Stream<Map<String, @Nullable Object>> rows = selection.rows()) {
            long count = forEach(
                    rows,
                    (row, before) -> out.append(before == 0 ? "[\n" : ",\n").append(ValueText.json(row)));
            out.append(count == 0 ? "[]\n" : "\n]\n").flush();
            return count;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An object on each line. */
    public long toJsonLines(Writer out) {
        try (Stream<Map<String, @Nullable Object>> rows = selection.rows()) {
            long count = forEach(
                    rows, (row, before) -> out.append(ValueText.json(row)).append('\n'));
            out.flush();
            return count;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With the header in quotes too, such a file would look like one whose writer quotes numbers as well. */
    private boolean holdsOnlyText() {
        if (!selection.item().section().isTabular()
                || !selection.tabular().fields().stream().allMatch(field -> ValueText.isTextClass(field.javaType()))) {
            return false;
        }
        try (Stream<Map<String, @Nullable Object>> rows = selection.rows()) {
            return rows.anyMatch(row -> row.values().stream().anyMatch(Objects::nonNull));
        }
    }

    private long forEach(Stream<Map<String, @Nullable Object>> rows, RowWriter writer) throws IOException {
        long count = 0;
        for (Iterator<Map<String, @Nullable Object>> each = rows.iterator(); each.hasNext(); ) {
            writer.write(each.next(), count++);
            progress.accept(count);
        }
        return count;
    }

    private interface RowWriter {
        void write(Map<String, @Nullable Object> row, long rowsBefore) throws IOException;
    }

    /** Tells the CSV library which cells of the line in hand are text. */
    private static final class CsvLines implements QuoteStrategy {
        private final boolean[] isText;
        private final boolean defusesFormulas;
        private final CsvWriter csv;

        CsvLines(Writer out, int width, boolean defusesFormulas) {
            this.defusesFormulas = defusesFormulas;
            isText = new boolean[width];
            csv = CsvWriter.builder().quoteStrategy(this).build(out);
        }

        void writeHeader(List<String> names, boolean quoted) {
            String[] cells = new String[isText.length];
            for (int i = 0; i < cells.length; i++) {
                isText[i] = quoted || !names.get(i).matches("\\p{L}[\\p{L}\\p{N}_ .]*");
                cells[i] = defusesFormulas ? Formulas.defuse(names.get(i)) : names.get(i);
            }
            csv.writeRecord(cells);
        }

        void write(IntFunction<@Nullable Object> values) {
            @Nullable String[] cells = new String[isText.length];
            for (int i = 0; i < cells.length; i++) {
                Object value = values.apply(i);
                if (value != null) {
                    isText[i] = ValueText.isText(value);
                    cells[i] =
                            isText[i] && defusesFormulas ? Formulas.defuse(ValueText.of(value)) : ValueText.of(value);
                }
            }
            csv.writeRecord(cells);
        }

        @Override
        public boolean quoteEmpty(int line, int field) {
            return true;
        }

        @Override
        public boolean quoteValue(int line, int field, String value) {
            return isText[field];
        }
    }
}
