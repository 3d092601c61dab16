package dev.rize.cli.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A CSV file with its dialect and its header found. Each caller reads it through a cursor of its own. */
public final class CsvFile {
    /** Where two fit as well, the first is less likely to stand in the text by chance. */
    private static final String SEPARATORS = "\t;,|";

    /**
     * What the user has said about the file.
     *
     * @param headerLine where the header is, or with {@code names} the first row; 0 to find it
     * @param names the names of the columns of a file that has no header
     */
    public record Hints(@Nullable Character separator, boolean quotes, long headerLine, List<String> names) {}

    private final TextFile text;
    private final Dialect dialect;
    private final long firstLine;
    private final boolean hasHeader;
    private final List<String> names = new ArrayList<>();
    private final String lineEnd;
    private final BitSet quotedHeadings = new BitSet();
    private boolean headerIsQuoted;
    private boolean headerIsAssumed;

    public CsvFile(TextFile text, Hints hints) {
        this.text = text;
        this.hasHeader = hints.names.isEmpty();
        String start = firstLineOf(text);
        lineEnd = start.endsWith("\r\n") ? "\r\n" : start.endsWith("\r") ? "\r" : "\n";
        // Excel reads and writes a first line that names the separator.
        boolean announced = start.length() > 5
                && start.regionMatches(true, 0, "sep=", 0, 4)
                && "\"\r\n".indexOf(start.charAt(4)) < 0
                && start.substring(5).isBlank();
        String candidates =
                hints.separator != null ? hints.separator.toString() : announced ? start.substring(4, 5) : SEPARATORS;
        long from = hints.headerLine > 0 ? hints.headerLine : announced ? 2 : 1;
        CsvSample sample = bestSample(text, candidates, hints, from);
        dialect = sample.dialect;
        firstLine =
                sample.rows.isEmpty() ? from : sample.rows.get(sample.header).line();
        names.addAll(hints.names);
        if (hasHeader) {
            readHeader();
            if (hints.headerLine == 0 && !sample.rows.isEmpty()) {
                sample.search.confirm(sample.header);
                headerIsAssumed = !sample.search.isShownToBeHeader(sample.header);
            }
        }
    }

    public Dialect dialect() {
        return dialect;
    }

    /** The headings without the spaces around them. One may be empty. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** Whether it has a header, and every heading is in quotes. */
    public boolean headerIsQuoted() {
        return headerIsQuoted;
    }

    /** Whether it has a header in which some heading is not in quotes. */
    public boolean headerIsBare() {
        return hasHeader && !headerIsQuoted;
    }

    /** Whether its header, like its rows, is plain words, and so may as well be the first row. */
    public boolean headerIsAssumed() {
        return headerIsAssumed;
    }

    boolean isQuoted(int heading) {
        return quotedHeadings.get(heading);
    }

    /** What ends its first line. */
    public String lineEnd() {
        return lineEnd;
    }

    /** The records below the header. */
    public CsvRows rows(boolean watched) {
        var records = new CsvRecords(text, dialect, firstLine, watched);
        if (hasHeader) {
            records.next();
        }
        return new CsvRows(records, this);
    }

    @Override
    public String toString() {
        return text.encodingName()
                + (names.size() == 1 ? ", one column" : ", separated by " + dialect)
                + (hasHeader ? ", header on line " + firstLine : ", no header");
    }

    private static CsvSample bestSample(TextFile text, String candidates, Hints hints, long from) {
        boolean headerIsFirst = hints.headerLine > 0 || !hints.names.isEmpty();
        CsvSample best = null;
        for (int i = 0; i < candidates.length(); i++) {
            char separator = candidates.charAt(i);
            var sample = new CsvSample(text, new Dialect(separator, hints.quotes, false), from, headerIsFirst);
            // The parser for padded files takes a tab for padding.
            if (separator != '\t' && (sample.rows.isEmpty() || sample.looksPadded())) {
                sample = new CsvSample(text, new Dialect(separator, hints.quotes, true), from, headerIsFirst);
            }
            if (best == null || sample.fit() > best.fit() || (best.fit() == 0 && separator == ',')) {
                best = sample;
            }
        }
        boolean oneColumn = hints.names.isEmpty() ? Objects.requireNonNull(best).fit() == 0 : hints.names.size() == 1;
        return oneColumn
                        && candidates.length() > 1
                        && Objects.requireNonNull(best).splitsOnlyNumbers()
                ? new CsvSample(text, new Dialect(';', hints.quotes, false), from, headerIsFirst)
                : Objects.requireNonNull(best);
    }

    private void readHeader() {
        try (var header = new CsvRecords(text, dialect, firstLine, false)) {
            if (!header.next() || header.isBlank()) {
                throw new InputException("The file has no header and no rows. Check that it was saved in full.");
            }
            headerIsQuoted = true;
            for (int i = 0; i < header.size(); i++) {
                Cell cell = header.cell(i);
                headerIsQuoted &= cell.isQuoted() || cell.isBlank();
                quotedHeadings.set(i, cell.isQuoted());
                names.add(cell.trimmed().replace(lineEnd, "\n"));
            }
        }
    }

    /** With its line end, and cut short if it is very long. */
    private static String firstLineOf(TextFile file) {
        try (Reader text = new BufferedReader(file.open(false))) {
            var line = new StringBuilder();
            for (int c = text.read(); c >= 0 && line.length() < 1 << 20; c = text.read()) {
                line.append((char) c);
                if (c == '\n' || c == '\r') {
                    return c == '\r' && text.read() == '\n' ? line + "\n" : line.toString();
                }
            }
            return line.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
