package dev.rize.benchmark.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people to read. */
final class Figures {
    private static final MathContext DIGITS = new MathContext(3);

    private Figures() {}

    /** Three significant digits, with {@code k} for thousands and {@code M} for millions. */
    static String format(double value) {
        if (!Double.isFinite(value)) {
            return "n/a";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS);
        int thousands = rounded.doubleValue() >= 1e6 ? 2 : rounded.doubleValue() >= 1e3 ? 1 : 0;
        return rounded.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString()
                + (thousands == 2 ? "M" : thousands == 1 ? "k" : "");
    }
}
