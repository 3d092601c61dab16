package dev.rize.cli.cell;

import dev.rize.cli.cell.Moment.Form;
import dev.rize.cli.read.Cell;
import dev.rize.cli.read.CsvFile;
import dev.rize.cli.read.JsonObjects;
import dev.rize.dynamic.FieldDefinition;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one column into values of its field. Not thread-safe. */
public final class CellReader {
    private final FieldDefinition field;
    private final Target target;
    private final Reading.Column column;
    private final Spelling spelling;
    private final boolean quotesMatter;
    private final boolean padded;

    /** The line end of the file, if it is to become a line feed inside a cell. */
    private final @Nullable String lineEnd;

    private final Numeral numeral = new Numeral();
    private final Moment moment;

    public CellReader(FieldDefinition field, CsvFile file, Reading reading, int position, Spelling spelling) {
        this.field = field;
        this.target = Target.of(field.javaType());
        this.column = reading.columns().get(position);
        this.spelling = spelling;
        this.quotesMatter = reading.quotesMatter;
        this.padded = file.dialect().padded();
        this.lineEnd = reading.isExact() || file.lineEnd().equals("\n") ? null : file.lineEnd();
        this.moment = new Moment(spelling);
    }

    /**
     * The value of a cell.
     *
     * @throws IllegalArgumentException with the rest of a sentence about the cell, if it is no value of the field
     */
    public @Nullable Object read(Cell cell) {
        if (cell.isBlank()) {
            return blank(cell);
        } else if (spelling.isNull(cell, quotesMatter && target == Target.TEXT)) {
            return null;
        }
        return switch (target) {
            case TEXT -> text(cell);
            case WHOLE, DECIMAL, FLOAT, DOUBLE -> number(cell);
            case BOOLEAN -> bool(cell.trimmed().toLowerCase(Locale.ROOT));
            case JSON -> JsonValues.fit(field, JsonObjects.parse(cell.text()));
            case BYTES -> JsonValues.bytes(spelling.unguarded(cell.trimmed()));
            case OTHER -> spelling.unguarded(cell.trimmed());
            default -> moment(cell);
        };
    }

    private @Nullable Object blank(Cell cell) {
        boolean given =
                cell.isEmpty() ? cell.isQuoted() && (quotesMatter || field.isRequired()) : cell.isQuoted() || !padded;
        if (given && target == Target.BYTES) {
            return new byte[0];
        }
        return given && target == Target.TEXT ? cell.text() : null;
    }

    private String text(Cell cell) {
        String text = spelling.unguarded(padded && !cell.isQuoted() ? cell.trimmed() : cell.text());
        return lineEnd != null && cell.isQuoted() ? text.replace(lineEnd, "\n") : text;
    }

    private Object number(Cell cell) {
        boolean binary = target == Target.FLOAT || target == Target.DOUBLE;
        if (!numeral.read(cell, column.mark())) {
            if (binary && Numeral.isSpecial(cell)) {
                return JsonValues.binary(target, cell.trimmed());
            }
            throw new IllegalArgumentException(
                    "is not a number with a decimal " + column.mark().name().toLowerCase(Locale.ROOT));
        }
        if (numeral.looksLikeCode() && !column.isForced()) {
            throw LossException.ofCode();
        } else if (!binary) {
            return target == Target.DECIMAL ? numeral.decimal() : numeral.exact();
        }
        return numeral.isWhole() && !column.isForced()
                ? JsonValues.wholeBinary(target, numeral.plain())
                : JsonValues.binary(target, numeral.plain());
    }

    private static Boolean bool(String word) {
        return switch (word) {
            case "true", "t", "yes", "y", "1" -> true;
            case "false", "f", "no", "n", "0" -> false;
            default -> throw new IllegalArgumentException("is neither true nor false");
        };
    }

    private Object moment(Cell cell) {
        Form form = moment.read(cell);
        char first = cell.chars()[cell.from()];
        if (form == null && (first == '+' || first == '-')) {
            // A year beyond four digits.
            return JsonValues.iso(field, cell.trimmed());
        } else if (form == null || (form == Form.TIME) != (target == Target.TIME)) {
            throw new IllegalArgumentException(target == Target.TIME ? "is not a time of day" : "is not a date");
        } else if (form != Form.TIME && !moment.date.fits(column.order())) {
            throw new IllegalArgumentException("is not a date"
                    + (moment.date.dependsOnOrder() ? " with the " + column.order().description : " of the calendar"));
        }
        boolean local = form == Form.DATE || form == Form.DATE_TIME;
        if ((target == Target.DATE && !moment.time().equals(LocalTime.MIDNIGHT))
                || ((target == Target.DATE || target == Target.DATE_TIME) && !local)) {
            throw new IllegalArgumentException("has a time or an offset that would be lost");
        }
        return switch (target) {
            case DATE -> moment.date.date();
            case TIME -> moment.time();
            case DATE_TIME -> moment.dateTime();
            case OFFSET_DATE_TIME -> moment.withOffset();
            case ZONED_DATE_TIME -> moment.withZone(form);
            default ->
                field.javaType() == Instant.class
                        ? moment.withOffset().toInstant()
                        : moment.withOffset().toInstant().toString();
        };
    }
}
