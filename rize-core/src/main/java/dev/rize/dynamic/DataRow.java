package dev.rize.dynamic;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of one row, by name or position. An enum is the name of its constant, an array is a {@code List}, and an
 * embedded value is a {@code Map} by field name. A name matches exactly, or else in any letter case. Rows are immutable
 * and outlive their database.
 */
public interface DataRow {
    /** The names of its fields, in order. */
    List<String> fieldNames();

    /** The value at a position, counted from 0. */
    @Nullable
    Object get(int position);

    /** The value of a field. */
    @Nullable
    Object get(String field);

    /** The value of a field, converted without loss, such as a whole number to a {@code long} or a name to its constant. */
    <V> @Nullable V get(String field, Class<V> type);

    /** Its values by name, in a new map. */
    Map<String, @Nullable Object> toMap();

    /** An object of any class or record, whose fields take the values with matching names. */
    <R> R as(Class<R> type);
}
