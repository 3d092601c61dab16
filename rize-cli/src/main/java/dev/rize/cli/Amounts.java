package dev.rize.cli;

import java.util.Locale;

/** Sizes and counts in words, the same in every locale. */
final class Amounts {
    private Amounts() {}

    static String bytes(long bytes) {
        if (bytes < 1024) {
            return bytes + " B";
        }
        int power = (Long.SIZE - 1 - Long.numberOfLeadingZeros(bytes)) / 10;
        return String.format(
                Locale.ROOT, "%.1f %siB", (double) bytes / (1L << (10 * power)), "KMGTPE".charAt(power - 1));
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
