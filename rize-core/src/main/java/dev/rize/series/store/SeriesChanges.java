package dev.rize.series.store;

import dev.rize.encoding.JavaValues;
import dev.rize.encoding.NaturalTypes;
import dev.rize.plain.ChangeView;
import dev.rize.table.schema.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows a listener the head of a series: its number of rows and its last index. */
public final class SeriesChanges implements ChangeView {
    @Override
    public String prefix() {
        return Head.TABLE;
    }

    @Override
    public @Nullable String nameOf(Table table, @Nullable Object[] row) {
        return table.name().equals(Head.TABLE) ? (String) row[Head.NAME] : null;
    }

    @Override
    public List<Object> keyOf(Table table, @Nullable Object[] row) {
        return List.of();
    }

    @Override
    public Map<String, @Nullable Object> contentOf(Table table, @Nullable Object[] row) {
        Head head = Head.of(table, row);
        Map<String, @Nullable Object> content = new LinkedHashMap<>();
        content.put("count", head.count());
        content.put("last", JavaValues.fromStored(NaturalTypes.of(Head.indexType(row)), head.last()));
        return content;
    }
}
