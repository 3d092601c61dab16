package dev.rize.cli;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.cli.terminal.Progress;
import dev.rize.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Moves a whole database between a file and a server.",
        description =
                "The copy is stored whole or not at all, and is then read back and compared. The source stays as it is."
                        + " A target that holds data is refused.",
        footer = {
            "  rize copy shop.rize jdbc:postgresql://db.example.com/shop",
            "  rize copy jdbc:postgresql://db.example.com/shop shop.rize --encrypt"
        })
final class CopyCommand extends DatabaseCommand {
    private static final int STEPS = 1000;

    @Parameters(index = "1", paramLabel = "TO", description = "A new file, or the URL of an empty database.")
    String to = "";

    @Option(names = "--encrypt", description = "Encrypts the copy, if it is a file, under a new password.")
    boolean encrypt;

    @Option(names = "--decrypt", description = "Leaves the copy of an encrypted file without encryption.")
    boolean decrypt;

    @Mixin
    NewSecretOptions newSecret = new NewSecretOptions();

    CopyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        DatabaseArgument source = database();
        DatabaseArgument target = source.sibling(to);
        boolean encrypts = encrypt || newSecret.isUsed();
        if (encrypts && decrypt) {
            throw new CommandException(Exit.USAGE, "Pass --decrypt or a new password, not both.");
        } else if (encrypts && target.isUrl()) {
            throw new CommandException(
                    Exit.USAGE, "Only a file has a password of its own. Encrypt the server's volume.");
        } else if (!target.isUrl() && target.exists()) {
            throw new CommandException(Exit.FILE, target + " holds data. Choose another name.");
        } else if (!encrypts && !decrypt && source.isEncrypted()) {
            throw new CommandException(
                    Exit.USAGE,
                    source + " is encrypted, and the copy would not be. Pass --decrypt"
                            + (target.isUrl() ? "." : " or --encrypt."));
        }
        try (Database db = source.openToRead()) {
            if (target.isUrl()) {
                target.unlocked(server -> copy(db, server));
            } else {
                try (var output = new OutputFile(target.file(), Files.isRegularFile(target.file()))) {
                    Rize.Builder file = Rize.builder().file(output.partial());
                    copy(db, encrypts ? newSecret.choose(terminal, to).lock(file) : file);
                    output.commit();
                }
            }
        }
        terminal.tell("Copied " + source + " to " + target + ", and found the copy equal to it.");
        return Exit.DONE;
    }

    private Rize.Builder copy(Database source, Rize.Builder target) {
        var done = new AtomicLong();
        Progress.start(terminal, "Copying", done::get, () -> STEPS)
                .run(() -> source.backup(target, share -> done.lazySet((long) (share * STEPS))));
        return target;
    }
}
