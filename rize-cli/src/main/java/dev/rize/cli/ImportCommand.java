package dev.rize.cli;

import dev.rize.Database;
import dev.rize.cli.load.DatabaseImport;
import dev.rize.cli.load.Imported;
import dev.rize.cli.load.JsonImport;
import dev.rize.cli.read.InputException;
import dev.rize.cli.read.TextFile;
import dev.rize.cli.terminal.Progress;
import dev.rize.cli.terminal.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Loads CSV or TSV into a table, JSON or JSON Lines into documents, or from another database.",
        description =
                "Creates the database and the table if they are missing, and otherwise appends. The encoding, the separator,"
                        + " the header and the types are detected. Either every row is imported or none is.",
        footer = {
            "  rize import shop.rize items items.csv --primary-key id",
            "  rize import shop.rize orders orders.csv --date-order dmy --type zip=text",
            "  rize import shop.rize notes notes.jsonl",
            "  rize import shop.rize Order big.rize",
            "  gunzip < items.csv.gz | rize import shop.rize items -"
        })
final class ImportCommand extends DatabaseCommand {
    enum Format {
        CSV,
        TSV,
        JSON,
        JSONL,
        RIZE
    }

    @Parameters(
            index = "1",
            paramLabel = "NAME",
            description = "The table or document collection, or a series of another database.")
    String name = "";

    @Parameters(index = "2", paramLabel = "FILE", description = "The file to read, or - for standard input.")
    Path file = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, tsv, json, jsonl or rize. By default, what the file's name ends in or its text shows.")
    @Nullable
    Format format;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1251 or Shift_JIS.")
    @Nullable
    String encoding;

    @Mixin
    CsvOptions csv = new CsvOptions();

    @Option(names = "--replace", description = "A document takes the place of one with its id.")
    boolean replace;

    @Option(
            names = "--move-id",
            paramLabel = "FIELD",
            description = "Keeps the id of each document in this field, and gives it a new one.")
    @Nullable
    String moveId;

    @Option(
            names = "--encrypt",
            description = "Asks for a password for a new database. One that is given is used without this.")
    boolean encrypt;

    ImportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        if (format == null ? named(".rize") : format == Format.RIZE) {
            return importDatabase();
        } else if (file.toString().equals("-")) {
            return importStream(terminal.in());
        } else if (Files.isDirectory(file)) {
            throw new CommandException(Exit.FILE, file + " is a folder. Name one file in it.");
        } else if (Files.isRegularFile(file)) {
            return importFile(file);
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return importStream(pipe);
        }
    }

    /** A file is read more than once, so a pipe goes to one first. */
    private Exit importStream(InputStream in) throws IOException {
        Path copy = Files.createTempFile("rize-", ".import");
        copy.toFile().deleteOnExit();
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return importFile(copy);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private Exit importFile(Path source) throws IOException {
        var text = new TextFile(source, charset());
        long size = Files.size(source);
        boolean json = text.read(() -> isJson(text));
        if (json && csv.designsTable()) {
            throw new CommandException(
                    Exit.USAGE, "--type and --primary-key are for CSV, and this is JSON. Leave them out.");
        } else if (!json && (replace || moveId != null)) {
            throw new CommandException(
                    Exit.USAGE, "--replace and --move-id are for documents, and this is CSV. Leave them out.");
        }
        return write(
                encrypt,
                !json && csv.key.isEmpty(),
                db -> Progress.start(terminal, "Importing", text::position, () -> size)
                        .during(() -> text.read(() -> load(db, text, json))));
    }

    private Exit importDatabase() throws IOException {
        DatabaseArgument target = database();
        DatabaseArgument source = target.sibling(file.toString());
        if (csv.designsTable() || moveId != null) {
            throw new CommandException(
                    Exit.USAGE,
                    "A database keeps its types, keys and ids. Leave out --type, --primary-key and --move-id.");
        } else if (file.toString().equals("-")) {
            throw new CommandException(Exit.USAGE, "A database cannot come from standard input. Name a file.");
        } else if (source.exists() && target.exists() && Files.isSameFile(file, target.file())) {
            throw new CommandException(
                    Exit.USAGE, file + " is the database itself. Export to another file, and import that.");
        }
        // What is encrypted does not become a new file that is not.
        boolean encrypts = encrypt || (target.isMissing() && source.isEncrypted());
        try (Database from = source.openToRead()) {
            var load = new DatabaseImport(from, name, replace);
            return write(
                    encrypts, false, db -> Progress.start(terminal, "Importing").during(() -> load.into(db)));
        }
    }

    private Exit write(boolean encrypts, boolean inOrder, Function<Database, Imported> load) throws IOException {
        DatabaseArgument database = database();
        boolean isNew = database.isMissing();
        Imported imported = database.write(encrypts, inOrder, load);
        imported.detected().forEach(terminal::tell);
        if (isNew) {
            terminal.tell("Created " + location + (encrypts || database.hasSecret() ? ", encrypted." : "."));
        }
        terminal.tell("Imported " + imported.outcome() + ".");
        return Exit.DONE;
    }

    private boolean isJson(TextFile text) {
        int first = text.firstCharacter();
        if (first < 0 && !named(".jsonl", ".ndjson")) {
            throw new InputException("The file is empty. Check that it was saved in full.");
        }
        return format != null
                ? format == Format.JSON || format == Format.JSONL
                : named(".json", ".jsonl", ".ndjson")
                        || (!named(".csv", ".tsv", ".tab") && (first == '{' || first == '['));
    }

    private Imported load(Database db, TextFile text, boolean json) {
        return json
                ? new JsonImport(db, text, new JsonImport.Ids(replace, moveId)).into(name)
                : csv.importOf(db, name, text, format == null ? named(".tsv", ".tab") : format == Format.TSV)
                        .run();
    }

    private boolean named(String... endings) {
        String lower = file.toString().toLowerCase(Locale.ROOT);
        return lower.contains(".") && List.of(endings).contains(lower.substring(lower.lastIndexOf('.')));
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new CommandException(
                    Exit.USAGE,
                    "There is no encoding " + encoding + ". Give a name such as UTF-8, windows-1251 or Shift_JIS.");
        }
    }
}
