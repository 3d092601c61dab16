package dev.rize.processor.compiler;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the name that was probably meant. */
public final class Spelling {
    private Spelling() {}

    /** A sentence that offers the nearest candidate, or all of them if none is near. */
    public static String suggest(String written, List<String> candidates) {
        int tolerance = Math.max(2, written.length() / 3);
        return candidates.stream()
                .min(Comparator.comparingInt(candidate -> distance(written, candidate)))
                .filter(nearest -> distance(written, nearest) <= tolerance)
                .map(nearest -> "Did you mean \"" + nearest + "\"?")
                .orElse(candidates.isEmpty() ? "Declare it." : "Name one of: " + String.join(", ", candidates) + ".");
    }

    /** The Levenshtein distance, ignoring case. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.regionMatches(true, i, to, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[to.length()];
    }
}
