package dev.rize.cli;

import dev.rize.cli.terminal.Terminal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command whose first argument is a database. */
abstract class DatabaseCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "DB",
            description =
                    "The database file. Except for compact, salvage and password, it may be a URL that begins with"
                            + " jdbc:postgresql://, with its credentials in " + DatabaseArgument.USER_VARIABLE + " and "
                            + DatabaseArgument.PASSWORD_VARIABLE + ".")
    String location = "";

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            order = LAST,
            description =
                    "Its first line is the password. Without it, " + Secrets.VARIABLE + " is read, or you are asked.")
    @Nullable
    Path passwordFile;

    @Option(
            names = "--key-file",
            paramLabel = "FILE",
            order = LAST,
            description = "The raw key, for a database that has one in place of a password.")
    @Nullable
    Path keyFile;

    DatabaseCommand(Terminal terminal) {
        super(terminal);
    }

    DatabaseArgument database() {
        return new DatabaseArgument(location, new Secrets(terminal, "--", Secrets.VARIABLE, passwordFile, keyFile));
    }
}
