package dev.rize.cli;

import dev.rize.cli.terminal.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where one password or key comes from: a file, or else a variable, or else a prompt.
 *
 * @param prefix what the names of its options begin with
 */
record Secrets(
        Terminal terminal,
        String prefix,
        String variable,
        @Nullable Path passwordFile,
        @Nullable Path keyFile) {
    static final String VARIABLE = "RIZE_PASSWORD";
    static final String NEW_VARIABLE = "RIZE_NEW_PASSWORD";
    private static final int KEY_BYTES = 32;

    /** Whether there is one without asking. */
    boolean isGiven() {
        return passwordFile != null || keyFile != null || !inEnvironment().isEmpty();
    }

    /** The secret of a database that has one. */
    Secret obtain(String database) throws IOException {
        return isGiven() ? given() : password(ask(database + " is encrypted", "Password for " + database + ": "));
    }

    /** A secret for a database to have. One that is typed is asked for twice. */
    Secret choose(String database) throws IOException {
        if (isGiven()) {
            return given();
        }
        String reason = database + " needs a new password";
        char[] first = ask(reason, "New password for " + database + ": ");
        if (first.length > 0 && !Arrays.equals(first, ask(reason, "The same again: "))) {
            throw new CommandException(Exit.PASSWORD, "The two passwords differ. Nothing was changed.");
        }
        return password(first);
    }

    private Secret given() throws IOException {
        if (keyFile != null && passwordFile != null) {
            throw new CommandException(
                    Exit.USAGE, "Pass " + prefix + "password-file or " + prefix + "key-file, not both.");
        } else if (keyFile != null) {
            return keyIn(keyFile);
        } else if (passwordFile != null) {
            return passwordIn(passwordFile);
        }
        return password(inEnvironment().toCharArray());
    }

    private String inEnvironment() {
        return terminal.environment().getOrDefault(variable, "");
    }

    private char[] ask(String reason, String question) throws IOException {
        Terminal.Prompt prompt = terminal.prompt();
        if (prompt == null) {
            throw new CommandException(
                    Exit.PASSWORD,
                    reason + ", and there is no terminal to ask for the password. Set " + variable + ", or pass "
                            + prefix + "password-file.");
        }
        return prompt.ask(question);
    }

    private Secret passwordIn(Path file) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            String line = Objects.requireNonNullElse(lines.readLine(), "");
            return password((line.startsWith("\uFEFF") ? line.substring(1) : line).toCharArray());
        } catch (CharacterCodingException e) {
            throw new CommandException(
                    Exit.PASSWORD,
                    file + " is not UTF-8 text. Save it as that, or for a raw key pass " + prefix + "key-file.");
        }
    }

    private Secret password(char[] text) {
        if (text.length == 0) {
            throw new CommandException(Exit.PASSWORD, "The password is empty. Give one of at least one character.");
        }
        for (char c : text) {
            // Taking it would lock the file under a password that nobody has typed.
            if (c == '\uFFFD') {
                throw new CommandException(
                        Exit.PASSWORD,
                        "The password has letters that this locale cannot read. Set LANG to a UTF-8 locale, or pass "
                                + prefix + "password-file.");
            }
        }
        return new Secret.Password(text);
    }

    private static Secret keyIn(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] key = in.readNBytes(KEY_BYTES + 1);
            if (key.length != KEY_BYTES) {
                throw new CommandException(
                        Exit.PASSWORD, file + " is not a raw key, which is exactly " + KEY_BYTES + " bytes long.");
            }
            return new Secret.Key(key);
        }
    }
}
