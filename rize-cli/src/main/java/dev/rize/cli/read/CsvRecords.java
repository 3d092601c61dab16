package dev.rize.cli.read;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;

/** A cursor over the records of a CSV file, empty lines included. Not thread-safe. */
public final class CsvRecords implements Closeable {
    /** Half of a surrogate pair, for a parser that has to be given some quotation mark. */
    private static final char NO_QUOTE = '\uDBFF';

    private static final int MAX_CELL =
            (int) Math.min(1 << 28, Runtime.getRuntime().maxMemory() / 16);
    private static final int MAX_CELLS = 1 << 16;
    private static final String QUOTING =
            " Inside a quoted cell, write a quotation mark twice; if the file does not quote its cells, pass --no-quotes.";

    private final Reader text;
    private final Iterator<Boolean> records;
    private final long skippedLines;
    private Cell[] cells = new Cell[0];
    private int size;
    private long line;

    CsvRecords(TextFile file, Dialect dialect, long firstLine, boolean watched) {
        try {
            var lines = new BufferedReader(file.open(watched));
            text = lines;
            skippedLines = firstLine - 1;
            long skipped = 0;
            while (skipped < skippedLines && lines.readLine() != null) {
                skipped++;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        records = CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .quoteCharacter(dialect.quotes() ? '"' : NO_QUOTE)
                .trimWhitespacesAroundQuotes(dialect.padded())
                .skipEmptyLines(false)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .maxBufferSize(MAX_CELL)
                .build(new Handler(), text)
                .iterator();
    }

    public boolean next() {
        try {
            if (!records.hasNext()) {
                return false;
            }
            return records.next();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof InputException own ? own : failure(e + " " + e.getCause());
        }
    }

    /** The line on which the record begins. */
    public long line() {
        return line;
    }

    public int size() {
        return size;
    }

    public Cell cell(int column) {
        return cells[column];
    }

    public boolean isBlank() {
        for (int i = 0; i < size; i++) {
            if (!cells[i].isBlank()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InputException failure(String reason) {
        String problem = reason.contains("buffer size")
                ? "the cell is too long for the heap (raise -Xmx), or its quotation mark is never closed."
                : reason.contains("Unclosed")
                        ? "the quotation mark that opens the cell is never closed. The file may be cut short."
                        : "more text follows the quotation mark that closes the cell.";
        return new InputException("Line " + line + ", column " + (size + 1) + ": " + problem + QUOTING);
    }

    private final class Handler extends CsvCallbackHandler<Boolean> {
        @Override
        protected void beginRecord(long startingLine) {
            line = skippedLines + startingLine;
            size = 0;
        }

        @Override
        protected void addField(char[] source, int offset, int length, boolean quoted) {
            if (size == cells.length) {
                widen();
            }
            cells[size++].set(source, offset, length, quoted);
        }

        private void widen() {
            if (size == MAX_CELLS) {
                throw InputException.at(
                        line, "the row has more than " + MAX_CELLS + " cells. Check that the file is CSV.");
            }
            cells = Arrays.copyOf(cells, Math.max(16, 2 * size));
            for (int i = size; i < cells.length; i++) {
                cells[i] = new Cell();
            }
        }

        @Override
        protected void setEmpty() {
            addField(new char[0], 0, 0, false);
        }

        @Override
        protected void setComment(char[] source, int offset, int length) {
            throw new IllegalStateException("Comments are not enabled.");
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return size;
        }

        @Override
        protected Boolean buildRecord() {
            return Boolean.TRUE;
        }
    }
}
