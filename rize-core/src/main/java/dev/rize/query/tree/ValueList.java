package dev.rize.query.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that may stand after {@code IN} in a filter string. */
public interface ValueList {
    /** The values of its only field, or else of the one with this name. */
    List<@Nullable Object> column(String name);

    /** The names of its fields. */
    List<String> fieldNames();
}
