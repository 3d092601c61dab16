package dev.rize.cli;

import dev.rize.Database;
import dev.rize.cli.terminal.Progress;
import dev.rize.cli.terminal.Terminal;
import dev.rize.cli.terminal.TextTable;
import dev.rize.explorer.data.Selection;
import dev.rize.explorer.data.TextExport;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Prints the rows of a table, or of anything else that rize info lists.",
        footer = {
            "  rize query shop.rize Item \"price < 20 AND name LIKE pillow\"",
            "  rize query shop.rize Order --fields id,customer.name --sort -total --limit 10",
            "  rize query shop.rize notes \"tags = urgent\" --format json",
            "  rize query shop.rize Order \"customerName = 'Ada'\" --explain"
        })
final class QueryCommand extends SelectionCommand {
    enum Format {
        TABLE,
        CSV,
        JSON,
        JSONL
    }

    @Parameters(index = "2", arity = "0..1", paramLabel = "FILTER", description = "The same as --where.")
    String filter = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv, json or jsonl.")
    Format format = Format.TABLE;

    @Option(names = "--wide", description = "Shows long cells in full in a table on a screen.")
    boolean wide;

    @Option(names = "--explain", description = "Prints how the query would run, in place of its rows.")
    boolean explain;

    QueryCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        if (!filter.isEmpty() && !where.isEmpty()) {
            throw new CommandException(Exit.USAGE, "There are two filters. Join them with AND, in one argument.");
        }
        try (Database db = database().openToRead()) {
            Selection selection = selectionIn(db, filter + where);
            if (explain) {
                for (String line : selection.explain().lines().toList()) {
                    terminal.print(line);
                }
            } else if (format == Format.TABLE) {
                terminal.tell(Amounts.count(printTable(selection), "row"));
            } else {
                write(selection);
            }
        }
        return Exit.DONE;
    }

    private void write(Selection selection) {
        var written = new AtomicLong();
        var export = new TextExport(selection, written::lazySet);
        Progress.beside(terminal, "Reading", written::get, selection::count).during(() -> switch (format) {
            case CSV -> export.toCsv(terminal.data(), !noFormulaGuard);
            case JSON -> export.toJson(terminal.data());
            default -> export.toJsonLines(terminal.data());
        });
    }

    private long printTable(Selection selection) throws IOException {
        List<String> columns = selection.columns();
        var table = new TextTable(terminal.out(), columns, terminal.outIsScreen() && !wide);
        long count = 0;
        try (Stream<Map<String, @Nullable Object>> rows = selection.rows()) {
            for (Iterator<Map<String, @Nullable Object>> each = rows.iterator(); each.hasNext(); count++) {
                table.add(columns.stream().map(each.next()::get).toList());
            }
        }
        table.flush();
        return count;
    }
}
