package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.error.SchemaException;
import dev.rize.spi.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of the values by which an index orders rows.
 *
 * @param element if the place holds a collection whose elements are indexed, where the value lies in each of them
 * @param folded whether the value is text in which case is ignored
 * @param unindexed if the place holds a document whose every value is indexed, the sorted paths that are left out
 */
public record IndexPart(
        Place place,
        @Nullable Place element,
        boolean folded,
        boolean descending,
        @Nullable List<String> unindexed) {
    public IndexPart(Place place, @Nullable Place element, boolean folded, boolean descending) {
        this(place, element, folded, descending, null);
    }

    static List<IndexPart> plain(int[] columns) {
        List<IndexPart> parts = new ArrayList<>(columns.length);
        for (int column : columns) {
            parts.add(new IndexPart(new Place(column), null, false, false));
        }
        return parts;
    }

    /** The parts that some names stand for. */
    static List<IndexPart> resolve(String table, List<Column> columns, List<TableSpec.Part> specs) {
        List<IndexPart> parts = new ArrayList<>(specs.size());
        int collections = 0;
        for (TableSpec.Part spec : specs) {
            IndexPart part = find(columns, spec);
            if (part == null) {
                throw new SchemaException(
                        "Cannot index " + table + "." + String.join(".", spec.path())
                                + ". Name a single value, or the elements of an array, list or set, and ignore case only in text.");
            }
            collections += part.element == null ? 0 : 1;
            parts.add(part);
        }
        if (parts.isEmpty() || collections > 1) {
            throw new SchemaException(
                    "An index of " + table + " needs a field, and may hold the elements of only one collection.");
        }
        return parts;
    }

    static boolean canResolve(List<Column> columns, List<TableSpec.Part> specs) {
        return specs.stream().allMatch(spec -> find(columns, spec) != null);
    }

    private static @Nullable IndexPart find(List<Column> columns, TableSpec.Part spec) {
        int column = Column.position(columns, spec.path().get(0));
        if (column < 0) {
            return null;
        }
        var place = new Place(column);
        Place element = null;
        StoredType type = columns.get(column).type();
        for (int i = 1; i <= spec.path().size(); i++) {
            if (type.element() != null && element == null && type.kind() != Kind.MAP) {
                element = new Place(0);
                type = type.elements();
            }
            if (i < spec.path().size()) {
                int field = Column.position(type.fields(), spec.path().get(i));
                if (field < 0) {
                    return null;
                }
                type = type.fields().get(field).type();
                place = element == null ? place.then(field) : place;
                element = element == null ? null : element.then(field);
            }
        }
        return type.element() != null || (spec.folded() && !type.isText())
                ? null
                : new IndexPart(place, element, spec.folded(), spec.descending(), spec.unindexed());
    }

    TableSpec.Part toSpec(List<Column> columns) {
        Column column = columns.get(place.column());
        List<String> path = new ArrayList<>(List.of(column.name()));
        place.addNames(column.type(), path);
        if (element != null) {
            element.addNames(place.typeWithin(column.type()).elements(), path);
        }
        return new TableSpec.Part(path, folded, descending, unindexed);
    }

    /** Whether it is a whole column as it stands. */
    boolean isPlain() {
        return place.path().length == 0 && element == null && !folded && !descending && unindexed == null;
    }

    boolean isSame(IndexPart other) {
        return place.isSame(other.place)
                && (element == null ? other.element == null : element.isSame(other.element))
                && folded == other.folded
                && descending == other.descending
                && Objects.equals(unindexed, other.unindexed);
    }

    /** For two parts that index every value of one document, the one that leaves out what either does. Otherwise null. */
    @Nullable
    IndexPart narrowedBy(IndexPart other) {
        if (unindexed == null || other.unindexed == null || !place.isSame(other.place)) {
            return null;
        }
        return new IndexPart(
                place,
                null,
                false,
                false,
                Stream.concat(unindexed.stream(), other.unindexed.stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    StoredType typeIn(List<Column> columns) {
        StoredType type = place.typeWithin(columns.get(place.column()).type());
        return element == null ? type : element.typeWithin(type.elements());
    }

    /** As a sort string would name it. */
    public String nameIn(List<Column> columns) {
        return (descending ? "!" : "")
                + (folded ? "~" : "")
                + String.join(".", toSpec(columns).path());
    }
}
