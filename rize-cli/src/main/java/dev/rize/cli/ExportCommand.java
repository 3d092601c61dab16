package dev.rize.cli;

import dev.rize.Database;
import dev.rize.cli.terminal.Progress;
import dev.rize.cli.terminal.Terminal;
import dev.rize.explorer.data.DatabaseExport;
import dev.rize.explorer.data.Selection;
import dev.rize.explorer.data.TextExport;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Writes a selection as CSV, JSON, JSON Lines or a new database.",
        description = "Importing the file gives the same rows, and only a new database also carries their types."
                + " That is encrypted as its source is.",
        footer = {
            "  rize export shop.rize Item items.csv",
            "  rize export shop.rize notes notes.jsonl --where \"tags = urgent\"",
            "  rize export shop.rize Order big.rize --where \"total > 1000\"",
            "  rize export shop.rize Item - --format csv | gzip > items.csv.gz"
        })
final class ExportCommand extends SelectionCommand {
    enum Format {
        CSV,
        JSON,
        JSONL,
        RIZE
    }

    @Parameters(index = "2", paramLabel = "FILE", description = "The file to write, or - for standard output.")
    Path file = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, json, jsonl or rize. By default, what the file's name ends in.")
    @Nullable
    Format format;

    @Option(names = "--force", description = "Replaces the file if it exists.")
    boolean force;

    private final AtomicLong written = new AtomicLong();

    ExportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        boolean piped = file.toString().equals("-");
        Format chosen = format != null ? format : piped ? Format.CSV : formatOfName();
        if (piped && chosen == Format.RIZE) {
            throw new CommandException(Exit.USAGE, "A database cannot go to standard output. Name a file.");
        } else if (piped) {
            try (Database db = database().openToRead()) {
                Selection selection = selectionIn(db, where);
                Progress.beside(terminal, "Exporting", written::get, selection::count)
                        .during(() -> write(selection, chosen, terminal.data()));
            }
            return Exit.DONE;
        }
        try (var output = OutputFile.madeFrom(database(), file, force);
                Database db = database().openToRead()) {
            Selection selection = selectionIn(db, where);
            long count = chosen == Format.RIZE
                    ? save(db, selection, output.partial())
                    : write(selection, chosen, output.partial());
            output.commit();
            terminal.tell("Exported " + Amounts.count(count, "row") + " to " + file + ".");
            List<String> lost = chosen == Format.RIZE ? new DatabaseExport(selection).lostRelationships() : List.of();
            if (!lost.isEmpty()) {
                terminal.tell("It lacks the rows that these relationships refer to, and so keeps only their fields: "
                        + String.join(", ", lost) + ".");
            }
        }
        return Exit.DONE;
    }

    private long save(Database db, Selection selection, Path partial) {
        var export = new DatabaseExport(selection);
        return Progress.start(terminal, "Exporting").during(() -> {
            db.createLike(partial, target -> written.set(export.copyTo(target)));
            return written.get();
        });
    }

    private long write(Selection selection, Format chosen, Path partial) throws IOException {
        try (Writer out = Files.newBufferedWriter(partial)) {
            return Progress.start(terminal, "Exporting", written::get, selection::count)
                    .during(() -> write(selection, chosen, out));
        }
    }

    private long write(Selection selection, Format chosen, Writer out) {
        var export = new TextExport(selection, written::lazySet);
        return switch (chosen) {
            case CSV -> export.toCsv(out, !noFormulaGuard);
            case JSON -> export.toJson(out);
            default -> export.toJsonLines(out);
        };
    }

    private Format formatOfName() {
        String lower = file.toString().toLowerCase(Locale.ROOT);
        return switch (lower.substring(lower.lastIndexOf('.') + 1)) {
            case "csv" -> Format.CSV;
            case "json" -> Format.JSON;
            case "jsonl", "ndjson" -> Format.JSONL;
            case "rize" -> Format.RIZE;
            default ->
                throw new CommandException(
                        Exit.USAGE,
                        "The name " + file
                                + " tells no format. End it in .csv, .json, .jsonl or .rize, or pass --format.");
        };
    }
}
