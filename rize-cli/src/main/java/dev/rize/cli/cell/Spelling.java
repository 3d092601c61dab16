package dev.rize.cli.cell;

import dev.rize.cli.read.Cell;
import dev.rize.explorer.data.Formulas;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about how values are written.
 *
 * @param firstYear the earliest year that two digits stand for
 * @param nulls words that stand for no value
 * @param formulaGuard whether an apostrophe before a formula was put there by an export
 */
public record Spelling(
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dateOrder,
        int firstYear,
        List<String> nulls,
        boolean formulaGuard) {

    /** A quoted word is text, unless quotes mean nothing in the file. */
    boolean isNull(Cell cell, boolean quotesMatter) {
        for (int i = 0; i < nulls.size(); i++) {
            if (cell.is(nulls.get(i)) && !(quotesMatter && cell.isQuoted())) {
                return true;
            }
        }
        return false;
    }

    /** Text without the apostrophe that kept a spreadsheet from running it. */
    public String unguarded(String text) {
        return formulaGuard ? Formulas.restore(text) : text;
    }
}
