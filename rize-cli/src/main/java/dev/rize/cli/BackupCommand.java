package dev.rize.cli;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.cli.terminal.Progress;
import dev.rize.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Writes a compact copy.",
        description =
                "The copy appears whole or not at all, and is encrypted as the database is unless you say otherwise.",
        footer = {"  rize backup shop.rize monday.rize", "  rize backup shop.rize secret.rize --encrypt"})
final class BackupCommand extends DatabaseCommand {
    @Parameters(index = "1", paramLabel = "FILE", description = "The copy.")
    Path file = Path.of("");

    @Option(names = "--force", description = "Replaces the file if it exists.")
    boolean force;

    @Option(names = "--encrypt", description = "Encrypts the copy under a new password.")
    boolean encrypt;

    @Option(names = "--decrypt", description = "Leaves the copy without encryption.")
    boolean decrypt;

    @Mixin
    NewSecretOptions newSecret = new NewSecretOptions();

    BackupCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        boolean encrypts = encrypt || newSecret.isUsed();
        if (encrypts && decrypt) {
            throw new CommandException(Exit.USAGE, "Pass --decrypt or a new password, not both.");
        }
        try (var output = OutputFile.madeFrom(database(), file, force);
                Database db = database().openToRead()) {
            Rize.Builder plain = Rize.builder().file(output.partial());
            Rize.Builder copy =
                    encrypts ? newSecret.choose(terminal, file.toString()).lock(plain) : plain;
            Progress.start(terminal, "Copying")
                    .run(encrypts || decrypt ? () -> db.backup(copy) : () -> db.backup(output.partial()));
            output.commit();
        }
        terminal.tell("Wrote " + file + ", " + Amounts.bytes(Files.size(file)) + ".");
        return Exit.DONE;
    }
}
