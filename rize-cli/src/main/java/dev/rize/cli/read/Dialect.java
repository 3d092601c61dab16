package dev.rize.cli.read;

/**
 * How a file sets its cells apart.
 *
 * @param quotes whether a quotation mark at the start of a cell encloses it
 * @param padded whether spaces stand around the separators, and so belong to no cell
 */
public record Dialect(char separator, boolean quotes, boolean padded) {
    @Override
    public String toString() {
        return switch (separator) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            default -> "\"" + separator + "\"";
        };
    }
}
