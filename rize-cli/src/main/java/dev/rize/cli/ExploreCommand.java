package dev.rize.cli;

import dev.rize.Database;
import dev.rize.cli.terminal.Terminal;
import dev.rize.explorer.Explorer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Serves a page on which to browse a database, and prints its address.",
        description =
                "It only reads, and listens only on this machine. The address holds a token that lets anyone here read"
                        + " the whole database. No other process can write the file until you stop it with Ctrl+C.",
        footer = {"  rize explore shop.rize", "  rize explore shop.rize --port 8123"})
final class ExploreCommand extends DatabaseCommand {
    @Option(names = "--port", paramLabel = "N", description = "The port to listen on. By default, any that is free.")
    int port;

    ExploreCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        try (Database db = database().openToRead();
                Explorer explorer = start(db)) {
            terminal.tell("Exploring " + database() + ". Open this address in a browser, and press Ctrl+C to stop.");
            terminal.print(explorer.address().toString());
            terminal.out().flush();
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Exit.DONE;
    }

    private Explorer start(Database db) {
        try {
            return Explorer.start(db, port);
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw new CommandException(Exit.USAGE, String.valueOf(e.getMessage()));
        }
    }
}
