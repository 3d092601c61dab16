package dev.rize.cli;

import dev.rize.Database;
import dev.rize.cli.terminal.Progress;
import dev.rize.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import picocli.CommandLine.Command;

@Command(
        header = "Shrinks the file to near the size of its data.",
        description = "It works in place, and is safe under a crash.",
        footer = "  rize compact shop.rize")
final class CompactCommand extends DatabaseCommand {
    CompactCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        DatabaseArgument database = database();
        long before;
        try (Database db = database.openToWrite()) {
            before = database.isUrl() ? 0 : Files.size(database.file());
            Progress.start(terminal, "Compacting").run(db::compact);
        }
        terminal.tell("Compacted " + location + " from " + Amounts.bytes(before) + " to "
                + Amounts.bytes(Files.size(database.file())) + ".");
        return Exit.DONE;
    }
}
