package dev.rize.cli;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.cli.terminal.Terminal;
import dev.rize.error.WrongPasswordException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/** A database as the user names it, and all the ways in which commands open one. */
final class DatabaseArgument {
    static final String USER_VARIABLE = "RIZE_SERVER_USER";
    static final String PASSWORD_VARIABLE = "RIZE_SERVER_PASSWORD";

    private static final long SMALL_CACHE = 1 << 20;

    private final String location;
    private final Secrets secrets;

    DatabaseArgument(String location, Secrets secrets) {
        this.location = location;
        this.secrets = secrets;
    }

    /** Another database, with the same sources of passwords. */
    DatabaseArgument sibling(String other) {
        return new DatabaseArgument(other, secrets);
    }

    boolean isUrl() {
        return location.matches("(jdbc:|\\w{2,}://).*");
    }

    Path file() {
        return Path.of(location);
    }

    Database openToRead() throws IOException {
        return unlocked(builder -> builder.readOnly().open());
    }

    Database openToWrite() throws IOException {
        return unlocked(Rize.Builder::open);
    }

    /** Opens it to write, and refuses a file that is not encrypted. */
    Database openEncrypted() throws IOException {
        if (isUrl()) {
            // The library refuses this with the server's own remedy.
            return unlocked(server -> server.readOnly().key(new byte[32]).open());
        } else if (isEncrypted()) {
            return withSecret(Rize.Builder::open);
        }
        throw new CommandException(
                Exit.USAGE,
                location
                        + " is not encrypted. Make an encrypted copy with rize backup --encrypt, and use that in its place.");
    }

    boolean isEncrypted() throws IOException {
        if (isUrl()) {
            return false;
        }
        requireFile();
        try {
            Rize.builder().file(file()).readOnly().open().close();
            return false;
        } catch (WrongPasswordException encrypted) {
            return true;
        }
    }

    /**
     * Runs some work on it, and creates it if it is missing. A new one appears only once the work has succeeded, and is
     * encrypted if a password is at hand.
     *
     * @param encrypt whether to ask for a password for a new one
     * @param inOrder whether the work would only append to a new one, so that caching its pages would just burden the collector
     */
    <R> R write(boolean encrypt, boolean inOrder, Function<Database, R> work) throws IOException {
        if (!isMissing()) {
            try (Database db = encrypt ? openEncrypted() : openToWrite()) {
                return work.apply(db);
            }
        }
        try (var output = new OutputFile(file(), Files.isRegularFile(file()))) {
            Rize.Builder builder = Rize.builder().file(output.partial());
            if (inOrder) {
                builder.cacheSize(SMALL_CACHE);
            }
            R result;
            try (Database db =
                    (encrypt || secrets.isGiven() ? secrets.choose(location).lock(builder) : builder).open()) {
                result = work.apply(db);
            }
            output.commit();
            return result;
        }
    }

    /** An empty file, such as mktemp leaves, is no database yet. */
    boolean exists() throws IOException {
        return !isUrl() && Files.isRegularFile(file()) && Files.size(file()) > 0;
    }

    /** Whether it is a file that has yet to be made. */
    boolean isMissing() throws IOException {
        return !isUrl() && !exists();
    }

    boolean hasSecret() {
        return secrets.isGiven();
    }

    /** Uses a builder for the database, which has to exist. A password is looked for only if it needs one. */
    <R> R unlocked(Function<Rize.Builder, R> use) throws IOException {
        if (isUrl()) {
            return use.apply(server());
        }
        requireFile();
        try {
            return use.apply(Rize.builder().file(file()));
        } catch (WrongPasswordException encrypted) {
            return withSecret(use);
        }
    }

    private Rize.Builder server() {
        if (!location.startsWith("jdbc:postgresql:")) {
            throw new CommandException(
                    Exit.USAGE, "The command line serves files and PostgreSQL. Begin the URL with jdbc:postgresql://.");
        }
        Map<String, String> environment = secrets.terminal().environment();
        String user = environment.getOrDefault(USER_VARIABLE, "");
        try {
            Rize.Builder builder = Rize.builder().url(location);
            return user.isEmpty()
                    ? builder
                    : builder.credentials(
                            user,
                            environment.getOrDefault(PASSWORD_VARIABLE, "").toCharArray());
        } catch (IllegalArgumentException malformed) {
            throw new CommandException(
                    Exit.USAGE,
                    "The URL is malformed. Write it as jdbc:postgresql://host:port/name, and set " + USER_VARIABLE
                            + " and " + PASSWORD_VARIABLE + ".");
        }
    }

    private void requireFile() throws IOException {
        if (!exists()) {
            throw new CommandException(
                    Exit.FILE,
                    (Files.exists(file()) ? location + " is empty or not a file" : "There is no file " + location)
                            + ". Check the path, or create a database with rize import.");
        }
    }

    private <R> R withSecret(Function<Rize.Builder, R> use) throws IOException {
        Secret secret = secrets.obtain(location);
        try {
            return use.apply(secret.lock(Rize.builder().file(file())));
        } catch (WrongPasswordException e) {
            if (!String.valueOf(e.getMessage()).contains("Rize.builder()")) {
                throw e;
            }
            // The secret is of the other sort, and the library's remedy for that is for programmers.
            throw new CommandException(
                    Exit.PASSWORD,
                    secret instanceof Secret.Key
                            ? location + " has a password, not a raw key. Leave out --key-file."
                            : location + " has a raw key, not a password. Pass --key-file.");
        }
    }

    @Override
    public String toString() {
        return isUrl() ? Terminal.withoutCredentials(location) : location;
    }
}
