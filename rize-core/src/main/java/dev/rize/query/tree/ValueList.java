package dev.rize.query.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that may stand after {@code IN} in a filter string, for their only field or for the one that is named as the field before it. */
public interface ValueList {
    /** The values of one field. */
    List<@Nullable Object> column(String name);

    /** The names of its fields. */
    List<String> fieldNames();
}
