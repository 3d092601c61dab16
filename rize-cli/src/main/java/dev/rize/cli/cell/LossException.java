package dev.rize.cli.cell;

/** A value would fit its field only by losing something. The message is the rest of a sentence about the value. */
public final class LossException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private LossException(String message) {
        super(message);
    }

    static LossException ofCode() {
        return new LossException("looks like a code, whose spelling a number would lose");
    }

    static LossException ofDigits() {
        return new LossException("has more digits than would be kept");
    }
}
