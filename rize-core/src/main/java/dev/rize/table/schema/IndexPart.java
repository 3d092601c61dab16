package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the values by which an index orders rows.
 *
 * @param element if the place holds a collection whose elements are indexed, where the value lies in each of them
 * @param folded whether the value is text in which case is ignored
 */
public record IndexPart(Place place, @Nullable Place element, boolean folded, boolean descending) {
    static List<IndexPart> plain(int[] columns) {
        List<IndexPart> parts = new ArrayList<>(columns.length);
        for (int column : columns) {
            parts.add(new IndexPart(new Place(column), null, false, false));
        }
        return parts;
    }

    /** Whether it is a whole column as it stands. */
    boolean isPlain() {
        return place.path().length == 0 && element == null && !folded && !descending;
    }

    boolean isSame(IndexPart other) {
        return place.isSame(other.place)
                && (element == null ? other.element == null : element.isSame(other.element))
                && folded == other.folded
                && descending == other.descending;
    }

    StoredType typeIn(List<Column> columns) {
        StoredType type = place.typeWithin(columns.get(place.column()).type());
        return element == null ? type : element.typeWithin(type.elements());
    }

    /** As a sort string would name it. */
    String nameIn(List<Column> columns) {
        Column column = columns.get(place.column());
        return (descending ? "!" : "")
                + (folded ? "~" : "")
                + column.name()
                + place.namesWithin(column.type())
                + (element == null
                        ? ""
                        : element.namesWithin(place.typeWithin(column.type()).elements()));
    }
}
