package dev.rize.cli.load;

/** An option of an import cannot be followed. The message names the cause and the remedy. */
public final class OptionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OptionException(String message) {
        super(message);
    }
}
