package dev.rize.cli.cell;

import dev.rize.cli.read.Cell;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the cells of one column have shown so far. Each kind of value is dropped at the first cell that is not one. */
final class ColumnSurvey {
    private final char separator;
    private final @Nullable Class<?> declared;
    private boolean booleans;
    private boolean uuids;

    @Nullable
    NumberSurvey numbers;

    @Nullable
    MomentSurvey moments;

    private @Nullable Example spoiler;
    private boolean spoilerStandsOut;

    /** Whether only its quotes make text of it. */
    boolean isTextByQuotes;

    boolean hasValues;
    boolean hasBareValues;
    boolean hasQuotes;
    boolean hasNeedlessQuotes;

    /** For a column whose type is declared, only its spelling is in question. */
    ColumnSurvey(@Nullable Class<?> declared, Spelling spelling, char separator) {
        this.declared = declared;
        this.separator = separator;
        booleans = declared == null;
        uuids = declared == null;
        numbers = declared == null || Target.of(declared).isNumber() ? new NumberSurvey(declared != null) : null;
        moments = declared == null || Target.of(declared).isMoment()
                ? new MomentSurvey(spelling, declared != null)
                : null;
    }

    /** Takes a cell that is neither blank nor null. */
    void add(Cell cell, long line) {
        hasBareValues |= !cell.isQuoted();
        if (isTyped()) {
            numbers = numbers != null && (numbers.add(cell, line) || declared != null) ? numbers : null;
            moments = moments != null && (moments.add(cell, line) || declared != null) ? moments : null;
            booleans = booleans && isBoolean(cell.trimmed());
            uuids = uuids && isUuid(cell);
            if (!isTyped()) {
                spoiler = new Example(line, cell.trimmed());
                spoilerStandsOut = hasValues;
            }
        } else if (spoiler != null && !spoilerStandsOut) {
            // A first cell stands out if the second is a number, as below a row of units.
            spoilerStandsOut = new NumberSurvey(false).add(cell, line);
            spoiler = spoilerStandsOut ? spoiler : null;
        }
        hasValues = true;
    }

    /** The cell that made text of a column whose other cells suggest something else. */
    @Nullable
    Example spoiler() {
        return numbers != null ? numbers.notFinite : spoilerStandsOut ? spoiler : null;
    }

    void addQuoted(Cell cell) {
        hasQuotes = true;
        hasNeedlessQuotes = hasNeedlessQuotes || (!hasBareValues && !cell.needsQuotes(separator));
    }

    /** Forgets what its cells look like, since their quotes say that they are text. */
    void keepAsText() {
        if (declared == null) {
            isTextByQuotes |= hasValues && isTyped();
            numbers = null;
            moments = null;
            booleans = false;
            uuids = false;
            spoiler = null;
        }
    }

    boolean isDeclared() {
        return declared != null;
    }

    Class<?> type(DecimalMark mark) {
        if (declared != null || !hasValues || !isTyped()) {
            return declared != null ? declared : String.class;
        }
        return numbers != null
                ? numbers.type(mark)
                : moments != null ? Objects.requireNonNull(moments.type()) : booleans ? Boolean.class : UUID.class;
    }

    private boolean isTyped() {
        return numbers != null || moments != null || booleans || uuids;
    }

    private static boolean isBoolean(String text) {
        return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
    }

    /** Only in lower case, which is how it would be written again. */
    private static boolean isUuid(Cell cell) {
        boolean valid = cell.to() - cell.from() == 36;
        for (int i = 0; valid && i < 36; i++) {
            char c = cell.chars()[cell.from() + i];
            valid = (i == 8 || i == 13 || i == 18 || i == 23)
                    ? c == '-'
                    : (c >= '0' && c <= '9') || (c >= 'a' && c <= 'f');
        }
        return valid;
    }
}
