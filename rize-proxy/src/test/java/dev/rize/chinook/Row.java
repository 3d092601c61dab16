package dev.rize.chinook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.Function;
import org.apache.commons.csv.CSVRecord;

/** One line of a CSV file, in which an empty field is null. */
public record Row(CSVRecord fields) {
    public String text(String column) {
        String text = fields.get(column);
        return text.isEmpty() ? null : text;
    }

    public Integer integer(String column) {
        return parse(column, Integer::valueOf);
    }

    public BigDecimal decimal(String column) {
        return parse(column, BigDecimal::new);
    }

    public LocalDate date(String column) {
        return parse(column, LocalDate::parse);
    }

    public LocalDateTime time(String column) {
        return parse(column, text -> LocalDateTime.parse(text.replace(' ', 'T')));
    }

    private <T> T parse(String column, Function<String, T> parser) {
        String text = text(column);
        return text == null ? null : parser.apply(text);
    }
}
