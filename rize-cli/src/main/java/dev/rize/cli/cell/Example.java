package dev.rize.cli.cell;

import dev.rize.cli.read.InputException;

/** A cell that decided something about its column. */
record Example(long line, String text) {
    @Override
    public String toString() {
        return InputException.quote(text) + " on line " + line;
    }
}
