package dev.rize.cli.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The first records of a file as one dialect reads them, which shows how well it fits and where the header is. */
final class CsvSample {
    private static final int MAX_RECORDS = 100;

    /** Very wide rows make a shorter sample, since several samples are on the heap at once. */
    private static final int MAX_CELLS = 1 << 17;

    private static final Pattern NUMBER_WITH_COMMAS =
            Pattern.compile("[-+(\u2212]?(\\d[\\d. '\u00A0\u202F]*,\\d+|\\d{1,3}(,\\d{2,3})++(\\.\\d+)?)[-)]?");

    final Dialect dialect;
    final List<SampleRow> rows = new ArrayList<>();
    final HeaderSearch search = new HeaderSearch(rows);
    final int header;

    /** With a first line that is given, the header is there. */
    CsvSample(TextFile file, Dialect dialect, long firstLine, boolean headerIsFirst) {
        this.dialect = dialect;
        try (var records = new CsvRecords(file, dialect, firstLine, false)) {
            for (int cells = 0; rows.size() < MAX_RECORDS && cells < MAX_CELLS && records.next(); ) {
                if (!records.isBlank()) {
                    cells += records.size();
                    rows.add(SampleRow.copyOf(records));
                }
            }
        } catch (InputException e) {
            // The dialect fits up to here. If it is chosen, the import meets this again and reports it.
        }
        header = headerIsFirst ? 0 : search.find();
    }

    /** How many records have as many cells as the header, or 0 if the separator separates nothing. */
    int fit() {
        return rows.isEmpty() || rows.get(header).cells().size() < 2 ? 0 : search.agreeingFrom(header);
    }

    /** Whether spaces stand after the separators of the header, or before a quote that should open a cell. */
    boolean looksPadded() {
        boolean padded = !rows.isEmpty() && rows.get(header).hasSpacesAfterSeparators();
        for (SampleRow row : rows.subList(header, rows.size())) {
            for (String cell : row.cells()) {
                padded |= !row.hasQuotes()
                        && cell.startsWith(" ")
                        && cell.stripLeading().startsWith("\"");
            }
        }
        return padded;
    }

    /** Whether it splits some rows at commas, and each of those is one number. */
    boolean splitsOnlyNumbers() {
        boolean splits = false;
        for (SampleRow row : rows) {
            if (row.cells().size() > 1) {
                if (row.hasQuotes()
                        || !NUMBER_WITH_COMMAS
                                .matcher(String.join(",", row.cells()).strip())
                                .matches()) {
                    return false;
                }
                splits = true;
            }
        }
        return splits && dialect.separator() == ',';
    }
}
