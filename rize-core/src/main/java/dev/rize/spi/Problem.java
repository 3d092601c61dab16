package dev.rize.spi;

/**
 * Something wrong in a {@link Storage}. It is immutable.
 *
 * @param space the key space that it affects, or {@link #NO_SPACE}
 * @param description what and where, as a sentence
 */
public record Problem(int space, String description) {
    /** For a problem outside every key space. */
    public static final int NO_SPACE = -1;
}
