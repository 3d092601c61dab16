package dev.rize.cli.cell;

import dev.rize.cli.read.Cell;
import dev.rize.cli.read.CsvFile;
import dev.rize.cli.read.CsvRows;
import dev.rize.cli.read.InputException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a file that keeps no cell, and decides how each column is read. Not thread-safe. */
public final class Survey {
    private final CsvFile file;
    private final Spelling spelling;
    private final ColumnSurvey[] columns;
    private final Set<Integer> forced;
    private boolean hasBareBlanks;
    private boolean hasRowsOfNulls;

    /** Takes, for each column, the class of its field if that is settled, and the columns whose type the user has named. */
    public Survey(CsvFile file, List<@Nullable Class<?>> declared, Set<Integer> forced, Spelling spelling) {
        this.forced = forced;
        this.file = file;
        this.spelling = spelling;
        columns = new ColumnSurvey[declared.size()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] =
                    new ColumnSurvey(declared.get(i), spelling, file.dialect().separator());
        }
    }

    /** Takes up to so many rows, and returns whether those were all. */
    public boolean run(long maxRows) {
        try (CsvRows rows = file.rows(false)) {
            for (long count = 0; count < maxRows; count++) {
                if (!rows.next()) {
                    return true;
                }
                add(rows);
            }
            return false;
        }
    }

    /** Takes the row at which a cursor stands. */
    public void add(CsvRows row) {
        hasRowsOfNulls |= row.isRowOfNulls();
        for (int i = 0; i < columns.length; i++) {
            Cell cell = row.cell(i);
            if (cell.isQuoted()) {
                columns[i].addQuoted(cell);
            }
            if (cell.isBlank()) {
                hasBareBlanks |= !cell.isQuoted() && !row.isBlank();
            } else if (!spelling.isNull(cell, false)) {
                columns[i].add(cell, row.line());
            }
        }
    }

    /**
     * How the rows so far are to be read.
     *
     * @throws InputException if they can be read in two ways
     */
    public Reading reading() {
        boolean bareValues = false;
        boolean quotes = false;
        for (ColumnSurvey column : columns) {
            bareValues |= column.hasBareValues;
            quotes |= column.hasQuotes;
        }
        // Where everything is in quotes, they say nothing about types.
        boolean quotesMarkText = bareValues || hasRowsOfNulls || file.headerIsBare();
        for (ColumnSurvey column : columns) {
            if (quotesMarkText && !column.hasBareValues && (file.headerIsQuoted() || column.hasNeedlessQuotes)) {
                column.keepAsText();
            }
        }
        List<Reading.Column> readings = new ArrayList<>();
        boolean onlyQuotedText = quotes && !bareValues;
        for (int i = 0; i < columns.length; i++) {
            readings.add(readingOf(i));
            onlyQuotedText &= !columns[i].hasValues || (columns[i].numbers == null && columns[i].moments == null);
        }
        return new Reading(
                readings, quotesMarkText || hasBareBlanks, quotesMarkText && (file.headerIsQuoted() || onlyQuotedText));
    }

    private Reading.Column readingOf(int position) {
        ColumnSurvey column = columns[position];
        Example address = column.numbers == null || forced.contains(position) ? null : column.numbers.address();
        if (address != null && column.isDeclared()) {
            throw ambiguity(
                    position,
                    address,
                    "looks like an IP address, and the field holds numbers. If it is a number, name the column and its type with --type.");
        } else if (address != null) {
            return new Reading.Column(
                    String.class, DecimalMark.POINT, DateOrder.YMD, false, false, "because of " + address);
        }
        var notes = new StringJoiner(", ");
        DecimalMark mark = DecimalMark.POINT;
        DateOrder order = DateOrder.YMD;
        if (column.numbers != null && column.numbers.marked != null) {
            mark = markOf(position, column.numbers, column.numbers.marked);
            if (mark == DecimalMark.COMMA || column.numbers.marked.text().contains(",")) {
                notes.add(mark == DecimalMark.COMMA ? "decimal comma" : "commas between thousands");
            }
        }
        if (column.moments != null && column.moments.dependsOnOrder) {
            order = orderOf(position, column.moments);
            notes.add(order.description);
        }
        if (column.moments != null && column.moments.shortYears) {
            notes.add("years from " + spelling.firstYear() + " to " + (spelling.firstYear() + 99));
        }
        if (column.spoiler() != null && column.type(mark) == String.class) {
            notes.add("because of " + column.spoiler());
        }
        if (column.isTextByQuotes) {
            notes.add("because its cells are in quotes and others are not; --type sets another type");
        }
        return new Reading.Column(
                column.type(mark),
                mark,
                order,
                !column.hasValues && file.names().get(position).isEmpty(),
                forced.contains(position),
                notes.toString());
    }

    /** What the user says, or else the column, or else the other columns if they agree and one has a fraction. */
    private DecimalMark markOf(int position, NumberSurvey numbers, Example example) {
        DecimalMark known = spelling.decimal() != null ? spelling.decimal() : numbers.mark();
        if (known != null) {
            return known;
        }
        Set<DecimalMark> others = EnumSet.noneOf(DecimalMark.class);
        boolean proven = false;
        for (ColumnSurvey column : columns) {
            NumberSurvey other = column.numbers;
            DecimalMark mark = other == null ? null : other.mark();
            if (other != null && mark != null && other.address() == null) {
                others.add(mark);
                proven |= other.hasFraction(mark);
            }
        }
        if (others.size() == 1 && proven) {
            return others.iterator().next();
        } else if (!others.contains(DecimalMark.COMMA)
                && file.dialect().separator() == ','
                && !example.text().contains(",")) {
            // Where the comma is the decimal mark, it does not also separate cells.
            return DecimalMark.POINT;
        }
        throw ambiguity(
                position,
                example,
                "may have a fraction or thousands. Say which sign is the decimal mark: --decimal point or --decimal comma. If it is no number, pass --type.");
    }

    private DateOrder orderOf(int position, MomentSurvey moments) {
        DateOrder known = spelling.dateOrder() != null ? spelling.dateOrder() : moments.order();
        if (known != null || moments.doubtful == null) {
            return known != null ? known : moments.firstOrder();
        }
        Set<DateOrder> others = EnumSet.noneOf(DateOrder.class);
        for (ColumnSurvey column : columns) {
            DateOrder order = column.moments == null ? null : column.moments.order();
            if (order != null) {
                others.add(order);
            }
        }
        if (others.size() == 1 && moments.allows(others.iterator().next())) {
            return others.iterator().next();
        }
        throw ambiguity(
                position,
                moments.doubtful,
                "is a date in more than one order. Say which: --date-order dmy, --date-order mdy or --date-order ymd.");
    }

    private InputException ambiguity(int position, Example example, String problem) {
        return InputException.at(
                example.line(),
                position,
                file.names().get(position),
                InputException.quote(example.text()) + " " + problem);
    }
}
