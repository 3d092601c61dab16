package dev.rize.proxy.lambda;

/** Ends the reading of code that cannot be put as an expression. Its message names what was met, as "a loop". */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unreadable(String what) {
        super(what, null, false, false);
    }
}
