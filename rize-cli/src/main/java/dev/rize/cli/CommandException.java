package dev.rize.cli;

/** Ends a command with a message for its user, and an exit code. */
final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Exit exit;

    CommandException(Exit exit, String message) {
        super(message);
        this.exit = exit;
    }
}
