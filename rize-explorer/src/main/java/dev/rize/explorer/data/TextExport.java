package dev.rize.explorer.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.rize.error.LimitException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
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
     * RFC 4180 with a header. Text is quoted and no other value is, and null is an empty cell. A row of nulls begins with a space, which
     * tells it from the empty rows that people leave. The header is quoted unless every value is text.
     *
     * @param defusesFormulas whether text goes through {@link Formulas#defuse}
     * @throws LimitException at text with half of a surrogate pair, which no encoding has bytes for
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
        boolean onlyTextFields = selection.item().section().isTabular()
                && selection.tabular().fields().stream().allMatch(field -> ValueText.isTextClass(field.javaType()));
        boolean found = false;
        try (Stream<Map<String, @Nullable Object>> rows = selection.rows()) {
            for (var each = rows.iterator(); !(found && onlyTextFields) && each.hasNext(); ) {
                for (Object value : each.next().values()) {
                    if (value != null && !ValueText.isText(value)) {
                        return false;
                    }
                    found |= value != null;
                }
            }
        }
        return found;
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
        /** A heading that, without quotes, could pass for a figure, a comment, JSON or several cells. */
        private static final Pattern MISLEADING =
                Pattern.compile("(?is)[-+]?\\.?\\d[-\\d.,/:TZ ]*|([#{\\[\\s\\uFEFF]|sep=).*|.*[,;|\"\\p{Cc}].*");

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
                isText[i] = quoted || MISLEADING.matcher(names.get(i)).matches();
                cells[i] = cellOf(names.get(i));
            }
            csv.writeRecord(cells);
        }

        void write(IntFunction<@Nullable Object> values) {
            @Nullable String[] cells = new String[isText.length];
            boolean onlyNulls = cells.length > 0;
            for (int i = 0; i < cells.length; i++) {
                Object value = values.apply(i);
                if (value != null) {
                    isText[i] = ValueText.isText(value);
                    cells[i] = isText[i] ? cellOf(ValueText.of(value)) : ValueText.of(value);
                    onlyNulls = false;
                }
            }
            if (onlyNulls) {
                isText[0] = false;
                cells[0] = " ";
            }
            csv.writeRecord(cells);
        }

        private String cellOf(String text) {
            for (int i = 0; i < text.length(); ) {
                int point = text.codePointAt(i);
                if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
                    throw new LimitException(
                            "Some text holds half of a surrogate pair, which UTF-8 cannot. Export it as JSON Lines.");
                }
                i += Character.charCount(point);
            }
            return defusesFormulas ? Formulas.defuse(text) : text;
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
