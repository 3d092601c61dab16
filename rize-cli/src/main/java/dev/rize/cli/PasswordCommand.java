package dev.rize.cli;

import dev.rize.Database;
import dev.rize.cli.terminal.Terminal;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        header = "Changes the password of an encrypted database.",
        description = "The change is atomic, and rewrites no data. To add or remove encryption, use rize backup.",
        footer = {"  rize password shop.rize", "  rize password shop.rize --password-file old --new-password-file new"})
final class PasswordCommand extends DatabaseCommand {
    @Mixin
    NewSecretOptions newSecret = new NewSecretOptions();

    PasswordCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        try (Database db = database().openEncrypted()) {
            newSecret.choose(terminal, location).replaceIn(db);
        }
        terminal.tell("Changed the password of " + location + ". Earlier backups keep the old one.");
        return Exit.DONE;
    }
}
