package dev.rize.cli;

import dev.rize.cli.load.OptionException;
import dev.rize.cli.read.InputException;
import dev.rize.cli.terminal.Terminal;
import dev.rize.error.CorruptionException;
import dev.rize.error.DatabaseLockedException;
import dev.rize.error.QueryException;
import dev.rize.error.RizeException;
import dev.rize.error.StorageException;
import dev.rize.error.UnsupportedFormatException;
import dev.rize.error.WrongPasswordException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.stream.Stream;

/** Turns what a command throws into a message and an exit code. Only a fault in Rize shows a stack trace. */
final class Failures {
    private Failures() {}

    static int report(Terminal terminal, Throwable thrown) {
        Throwable failure = thrown instanceof UncheckedIOException io ? Objects.requireNonNull(io.getCause()) : thrown;
        if (failure instanceof IOException
                && String.valueOf(failure.getMessage()).contains("Broken pipe")) {
            return Exit.PIPE_CLOSED.code;
        }
        Exit exit = exitOf(failure);
        String message = "rize: " + messageOf(failure) + (exit == Exit.INPUT ? " Nothing was imported." : "");
        // The error in a filter takes several lines, to point at the place.
        (failure instanceof QueryException ? message.lines() : Stream.of(message)).forEach(terminal::tell);
        if (exit == Exit.FAILED && !(failure instanceof OutOfMemoryError)) {
            terminal.tell("This is a fault in Rize. Please report it with what follows.");
            failure.printStackTrace(terminal.err());
        }
        return exit.code;
    }

    private static Exit exitOf(Throwable failure) {
        if (failure instanceof CommandException own) {
            return own.exit;
        } else if (failure instanceof OptionException) {
            return Exit.USAGE;
        } else if (failure instanceof InputException) {
            return Exit.INPUT;
        } else if (failure instanceof CorruptionException || failure instanceof UnsupportedFormatException) {
            return Exit.DAMAGED;
        } else if (failure instanceof WrongPasswordException) {
            return Exit.PASSWORD;
        } else if (failure instanceof DatabaseLockedException) {
            return Exit.LOCKED;
        } else if (failure instanceof StorageException
                || failure instanceof IOException
                || failure instanceof InvalidPathException) {
            return Exit.FILE;
        }
        return failure instanceof RizeException || isRefusal(failure) ? Exit.USAGE : Exit.FAILED;
    }

    /** A database on a server refuses what only a file can do. */
    private static boolean isRefusal(Throwable failure) {
        return failure instanceof UnsupportedOperationException
                && String.valueOf(failure.getMessage()).contains("is on a server");
    }

    private static String messageOf(Throwable failure) {
        if (failure instanceof NoSuchFileException missing) {
            return "There is no file " + missing.getFile() + ". Check the path.";
        } else if (failure instanceof AccessDeniedException denied) {
            return "You may not use " + denied.getFile() + ". Check its permissions, and those of its folder.";
        } else if (failure instanceof InvalidPathException path) {
            return path.getInput()
                    + " cannot be a path here. If it has letters outside ASCII, set LANG to a UTF-8 locale.";
        } else if (failure instanceof IOException) {
            return "Cannot read or write: " + failure.getMessage() + ".";
        } else if (failure instanceof OutOfMemoryError) {
            return "The heap is too small for this. Give Java more, as in java -Xmx2g -jar rize.jar.";
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
