package dev.rize.cli.load;

import java.util.List;

/**
 * What an import did.
 *
 * @param detected how the file was read, in lines for the user
 * @param outcome such as {@code "3 rows into the new table people"}
 */
public record Imported(List<String> detected, String outcome) {
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
