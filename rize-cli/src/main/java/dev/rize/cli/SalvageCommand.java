package dev.rize.cli;

import dev.rize.Problem;
import dev.rize.cli.terminal.Progress;
import dev.rize.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Copies all that is readable in a damaged database to a new one.",
        description = "The damaged file is never written to. Prints what was lost, and exits with 1 if anything was.",
        footer = "  rize salvage shop.rize saved.rize")
final class SalvageCommand extends DatabaseCommand {
    @Parameters(index = "1", paramLabel = "FILE", description = "The new database.")
    Path file = Path.of("");

    @Option(names = "--force", description = "Replaces the file if it exists.")
    boolean force;

    SalvageCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        if (database().isUrl()) {
            throw new CommandException(
                    Exit.USAGE, "Only a file can be salvaged. Restore a server from its own backups.");
        }
        List<Problem> losses;
        try (var output = OutputFile.madeFrom(database(), file, force)) {
            losses = database()
                    .unlocked(damaged ->
                            Progress.start(terminal, "Salvaging").during(() -> damaged.salvageTo(output.partial())));
            output.commit();
        }
        for (Problem loss : losses) {
            terminal.print(loss.toString());
        }
        terminal.out().flush();
        terminal.tell("Wrote " + file
                + (losses.isEmpty()
                        ? ". Nothing was lost."
                        : " with all that was readable. The rest is listed above."));
        return losses.isEmpty() ? Exit.DONE : Exit.DAMAGED;
    }
}
