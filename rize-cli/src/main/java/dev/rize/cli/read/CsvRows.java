package dev.rize.cli.read;

/** A cursor over the rows of a table in a CSV file. It passes over what is no row, and refuses a row of the wrong width. */
public final class CsvRows implements AutoCloseable {
    private static final Cell MISSING = new Cell();

    private final CsvRecords records;
    private final CsvFile file;
    private final String[] names;

    /** The cells up to the last heading. Spreadsheets add empty ones after them. */
    private final int named;

    private boolean blank;

    CsvRows(CsvRecords records, CsvFile file) {
        this.records = records;
        this.file = file;
        this.names = file.names().toArray(new String[0]);
        int last = names.length;
        while (last > 1 && names[last - 1].isEmpty()) {
            last--;
        }
        named = last;
    }

    /** Moves to the next row. A blank one counts only if it is exactly as wide as the header. */
    public boolean next() {
        while (records.next()) {
            boolean startsFile = records.cell(0).dropMark();
            blank = records.isBlank();
            if (blank ? records.size() == names.length : !repeatsHeader(startsFile)) {
                if (records.size() != names.length) {
                    checkWidth();
                }
                return true;
            }
        }
        return false;
    }

    public boolean isBlank() {
        return blank;
    }

    /** Whether it is how an export writes a row of nulls: one space, and then nothing but separators. */
    public boolean isRowOfNulls() {
        boolean nulls = blank && cell(0).text().equals(" ");
        for (int i = 0; nulls && i < names.length; i++) {
            nulls = !cell(i).isQuoted() && (i == 0 || cell(i).isEmpty());
        }
        return nulls;
    }

    public long line() {
        return records.line();
    }

    public Cell cell(int column) {
        return column < records.size() ? records.cell(column) : MISSING;
    }

    @Override
    public void close() {
        records.close();
    }

    /** As where files were joined end to end. */
    private boolean repeatsHeader(boolean startsFile) {
        boolean same = (names.length > 1 || startsFile) && records.size() == names.length;
        for (int i = 0; same && i < names.length; i++) {
            same = records.cell(i).is(names[i])
                    && (startsFile || records.cell(i).isQuoted() == file.isQuoted(i));
        }
        return same;
    }

    private void checkWidth() {
        if (records.size() < named) {
            throw InputException.at(
                    line(),
                    records.size(),
                    names[records.size()],
                    "the row ends after " + records.size() + " of " + named
                            + " cells. Complete or remove it. If the header was misjudged, pass --header-line or --separator.");
        }
        for (int i = names.length; i < records.size(); i++) {
            if (!records.cell(i).isBlank()) {
                throw new InputException("Line " + line() + ", column " + (i + 1) + ": the row has " + records.size()
                        + " cells, but the header has " + names.length + ". Put quotes around a cell that holds "
                        + file.dialect() + ". If the header was misjudged, pass --header-line or --separator.");
            }
        }
    }
}
