package dev.rize.cli;

import dev.rize.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a database another password or key. */
final class NewSecretOptions {
    @Option(
            names = "--new-password-file",
            paramLabel = "FILE",
            description = "Its first line is the new password. Without it, " + Secrets.NEW_VARIABLE
                    + " is read, or you are asked.")
    @Nullable
    Path passwordFile;

    @Option(
            names = "--new-key-file",
            paramLabel = "FILE",
            description = "A raw key of 32 bytes, in place of a new password.")
    @Nullable
    Path keyFile;

    boolean isUsed() {
        return passwordFile != null || keyFile != null;
    }

    Secret choose(Terminal terminal, String database) throws IOException {
        return new Secrets(terminal, "--new-", Secrets.NEW_VARIABLE, passwordFile, keyFile).choose(database);
    }
}
