package dev.rize.cli;

import dev.rize.Database;
import dev.rize.cli.cell.DateOrder;
import dev.rize.cli.cell.DecimalMark;
import dev.rize.cli.cell.Spelling;
import dev.rize.cli.load.CsvImport;
import dev.rize.cli.read.CsvFile;
import dev.rize.cli.read.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a CSV file leaves open. */
final class CsvOptions {

    @Option(names = "--separator", paramLabel = "SIGN", description = "One character, or the word tab.")
    @Nullable
    String separator;

    @Option(names = "--no-quotes", description = "Quotation marks are ordinary text.")
    boolean noQuotes;

    @Option(
            names = "--header-line",
            paramLabel = "N",
            description = "The line of the header. Those above it are passed over.")
    long headerLine;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "NAME",
            description = "The names of the columns, for a file without a header.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma: what stands before a fraction.")
    @Nullable
    DecimalMark decimal;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy, mdy or ymd: how to read 03/04/2025.")
    @Nullable
    DateOrder dateOrder;

    @Option(
            names = "--first-year",
            paramLabel = "YEAR",
            description = "The earliest year that two digits stand for. By default, 1950.")
    int firstYear = 1950;

    @Option(
            names = "--null",
            paramLabel = "WORD",
            description = "A word that stands for no value, such as NA. Repeatable.")
    List<String> nulls = new ArrayList<>();

    @Option(
            names = "--type",
            paramLabel = "COLUMN=TYPE",
            description = "One of " + TypeNames.COMMON + ", or another that rize schema shows. Repeatable.")
    Map<String, String> types = new LinkedHashMap<>();

    @Option(
            names = "--primary-key",
            split = ",",
            paramLabel = "COLUMN",
            description = "The key of a new table. Without one, rows keep their order.")
    List<String> key = new ArrayList<>();

    @Option(names = "--no-formula-guard", description = "Keeps an apostrophe that stands before a formula.")
    boolean noFormulaGuard;

    /** Whether the user has described a table, which only CSV can make. */
    boolean designsTable() {
        return !types.isEmpty() || !key.isEmpty();
    }

    CsvImport importOf(Database db, String name, TextFile text, boolean tabs) {
        if (headerLine < 0 || firstYear < 0 || firstYear > 9900) {
            throw new CommandException(
                    Exit.USAGE, "--header-line takes a number from 1, and --first-year a year of four digits.");
        }
        Map<String, Class<?>> classes = new LinkedHashMap<>();
        for (Map.Entry<String, String> type : types.entrySet()) {
            classes.put(type.getKey(), TypeNames.classOf(type.getValue()));
        }
        return new CsvImport(
                db,
                name,
                new CsvFile(text, new CsvFile.Hints(separator(tabs), !noQuotes, headerLine, columns)),
                new Spelling(decimal, dateOrder, firstYear, nulls, !noFormulaGuard),
                new CsvImport.Design(classes, key));
    }

    private @Nullable Character separator(boolean tabs) {
        if (separator == null) {
            return tabs ? '\t' : null;
        } else if (separator.equalsIgnoreCase("tab") || separator.equals("\\t")) {
            return '\t';
        } else if (separator.length() != 1 || "\"\r\n".contains(separator)) {
            throw new CommandException(
                    Exit.USAGE, "--separator takes the word tab, or one character other than a quotation mark.");
        }
        return separator.charAt(0);
    }
}
