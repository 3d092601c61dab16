package dev.rize.explorer.web;

import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.explorer.data.Section;
import dev.rize.explorer.data.Selection;
import dev.rize.series.SeriesRange;
import java.util.StringJoiner;

/** The stretch of a series that its chart is zoomed to. Each end is the text of an index, or empty. */
record Span(String from, String before) {
    static Span of(Call call) {
        return new Span(call.text("from"), call.text("before"));
    }

    /** The name of the index of a series. */
    static String indexOf(Selection series) {
        return series.item().tableIn(series.store()).fields().stream()
                .filter(FieldDefinition::isKey)
                .findFirst()
                .orElseThrow()
                .name();
    }

    Selection narrow(Selection selection) {
        if (selection.item().section() != Section.SERIES || (from.isEmpty() && before.isEmpty())) {
            return selection;
        }
        var conditions = new StringJoiner(" AND ");
        if (!selection.filter().isBlank()) {
            // On its own first, so that a mistake is shown in the text that was typed.
            selection.explain();
            conditions.add("(" + selection.filter() + ")");
        }
        String index = FilterText.name(indexOf(selection));
        if (!from.isEmpty()) {
            conditions.add(index + " >= " + FilterText.literal(from));
        }
        if (!before.isEmpty()) {
            conditions.add(index + " < " + FilterText.literal(before));
        }
        return selection.where(conditions.toString());
    }

    SeriesRange<DataRow> narrow(SeriesRange<DataRow> series) {
        SeriesRange<DataRow> rest = from.isEmpty() ? series : series.from(from);
        return before.isEmpty() ? rest : rest.before(before);
    }
}
