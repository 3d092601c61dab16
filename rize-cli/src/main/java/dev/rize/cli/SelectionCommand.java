package dev.rize.cli;

import dev.rize.DataStore;
import dev.rize.cli.terminal.Terminal;
import dev.rize.explorer.data.Selection;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads some fields of some rows. */
abstract class SelectionCommand extends DatabaseCommand {
    @Parameters(
            index = "1",
            paramLabel = "NAME",
            description = "A table, document collection, series or stored collection, as rize info lists it.")
    String name = "";

    @Option(
            names = "--where",
            paramLabel = "FILTER",
            description = "Only the rows that match a filter string. Put [brackets] around a name with spaces.")
    String where = "";

    @Option(
            names = "--fields",
            split = ",",
            paramLabel = "FIELD",
            description = "Only these fields. A dot leads into a value or along a relationship.")
    List<String> fields = new ArrayList<>();

    @Option(
            names = "--sort",
            paramLabel = "FIELD[,FIELD...]",
            description = "The order, as in city,-total. A - or ! before a field is descending, and ~ ignores case.")
    List<String> sort = new ArrayList<>();

    @Option(names = "--limit", paramLabel = "N", description = "At most so many rows.")
    long limit = Long.MAX_VALUE;

    @Option(names = "--skip", paramLabel = "N", description = "Leaves out the first rows.")
    long skip;

    @Option(
            names = "--no-formula-guard",
            description = "In CSV, puts no apostrophe before text that a spreadsheet would run.")
    boolean noFormulaGuard;

    SelectionCommand(Terminal terminal) {
        super(terminal);
    }

    Selection selectionIn(DataStore store, String filter) {
        if (limit < 0 || skip < 0) {
            throw new CommandException(Exit.USAGE, "--limit and --skip take a number from 0.");
        }
        // A shell gives ! a meaning of its own, even between double quotes.
        String order = String.join(",", sort).replaceAll("(^|,)\\s*-", "$1!");
        return Selection.of(store, name)
                .where(filter)
                .select(fields.stream().map(String::strip).toList())
                .orderBy(order)
                .page(skip, limit);
    }
}
