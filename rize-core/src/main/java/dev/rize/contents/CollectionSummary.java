package dev.rize.contents;

import java.util.List;

/**
 * A stored collection, or all the children that have one name. It is immutable.
 *
 * @param kind in words: {@code bag}, {@code queue}, {@code set}, {@code map}, {@code sorted map}, {@code multi-value map}, {@code
 *     interval map} or {@code point map}
 * @param children whether it stands for the collections of that name that belong to parents
 * @param fieldNames the fields of its {@linkplain Contents#entries entries}
 */
public record CollectionSummary(String name, String kind, boolean children, List<String> fieldNames) {
    /** Copies the list. */
    public CollectionSummary {
        fieldNames = List.copyOf(fieldNames);
    }
}
