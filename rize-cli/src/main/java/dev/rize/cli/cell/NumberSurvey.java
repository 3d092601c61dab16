package dev.rize.cli.cell;

import dev.rize.cli.read.Cell;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What the cells of a column are as numbers, under each decimal mark that they leave possible. */
final class NumberSurvey {
    private final Numeral numeral = new Numeral();
    private final Under point = new Under(DecimalMark.POINT);
    private final Under comma = new Under(DecimalMark.COMMA);
    private final boolean takesCodes;
    private boolean special;
    private boolean finite;
    private boolean onlyAddresses = true;
    private @Nullable Example address;

    /** The first NaN or infinity. */
    @Nullable
    Example notFinite;

    /** The first cell whose value depends on the mark. */
    @Nullable
    Example marked;

    NumberSurvey(boolean takesCodes) {
        this.takesCodes = takesCodes;
    }

    /** Returns false, and learns nothing, if the cell is no number under a mark that is still possible. */
    boolean add(Cell cell, long line) {
        boolean asPoint = point.possible && reads(cell, point);
        if (asPoint && !numeral.dependsOnMark()) {
            comma.note(numeral);
            return true;
        }
        boolean asComma = comma.possible && reads(cell, comma);
        if (Numeral.isSpecial(cell)) {
            special = true;
            notFinite = notFinite != null || cell.is("-0.0") ? notFinite : new Example(line, cell.trimmed());
            return true;
        } else if (!asPoint && !asComma) {
            return false;
        }
        point.possible = asPoint;
        comma.possible = asComma;
        if (onlyAddresses) {
            onlyAddresses = asComma && numeral.looksLikeAddress();
            if (onlyAddresses && address == null && !numeral.isRoundThousand()) {
                address = new Example(line, cell.trimmed());
            }
        }
        if (marked == null) {
            marked = new Example(line, cell.trimmed());
        }
        return true;
    }

    /** The only mark that fits every cell, if only one does. */
    @Nullable
    DecimalMark mark() {
        return point.possible == comma.possible ? null : point.possible ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** Whether some cell has a fraction under a mark. Codes have groups of three too, so those prove less. */
    boolean hasFraction(DecimalMark mark) {
        return (mark == DecimalMark.POINT ? point : comma).hasFraction;
    }

    /** The first IP address, if every cell with a mark in it may be one. */
    @Nullable
    Example address() {
        return onlyAddresses ? address : null;
    }

    /** The class that holds every cell exactly. Only a double holds NaN, and it does not hold 19.90. */
    Class<?> type(DecimalMark mark) {
        Under under = mark == DecimalMark.POINT ? point : comma;
        if (special && finite && under.fitsDouble) {
            return Double.class;
        } else if (notFinite != null) {
            return String.class;
        }
        return under.fractions || special ? BigDecimal.class : under.fitsLong ? Long.class : BigInteger.class;
    }

    private boolean reads(Cell cell, Under under) {
        boolean number = numeral.read(cell, under.mark) && (takesCodes || !numeral.looksLikeCode());
        if (number) {
            finite = true;
            under.note(numeral);
        }
        return number;
    }

    private static final class Under {
        final DecimalMark mark;
        boolean possible = true;
        boolean fractions;
        boolean hasFraction;
        boolean fitsLong = true;
        boolean fitsDouble = true;

        Under(DecimalMark mark) {
            this.mark = mark;
        }

        void note(Numeral numeral) {
            fractions |= !numeral.isWhole();
            hasFraction |= numeral.hasFraction();
            fitsLong = fitsLong && (fractions || numeral.fitsLong());
            fitsDouble = fitsDouble && numeral.fitsDouble();
        }
    }
}
