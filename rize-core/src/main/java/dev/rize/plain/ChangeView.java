package dev.rize.plain;

import dev.rize.table.schema.Table;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a data model shows a changed row of its hidden tables to a listener. Rows are given as stored values. */
public interface ChangeView {
    /** What the names of its tables begin with. */
    String prefix();

    /** The name of the document collection, stored collection or series, or null if the row is only book-keeping. */
    @Nullable
    String nameOf(Table table, @Nullable Object[] row);

    /** What the application would look it up by. */
    List<Object> keyOf(Table table, @Nullable Object[] row);

    /** Its content by name, in natural classes. */
    Map<String, @Nullable Object> contentOf(Table table, @Nullable Object[] row);
}
