package dev.rize.processor.model;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/**
 * An index as it is declared.
 *
 * @param origin the class or field that declares it
 * @param fault what is wrong with the declaration itself, as the end of a sentence about the index
 */
public record Index(Element origin, List<Sort> parts, boolean unique, Optional<String> fault) {
    public static Index of(Element origin, List<Sort> parts, boolean unique) {
        return new Index(origin, parts, unique, Optional.empty());
    }

    public static Index faulty(Element origin, String fault) {
        return new Index(origin, List.of(), false, Optional.of(fault));
    }

    /** The same index, seen from the class that embeds its own in a field. */
    public Index under(String field) {
        return new Index(
                origin,
                parts.stream().map(part -> part.at(field + "." + part.path())).toList(),
                unique,
                fault);
    }

    /** Whether the other index adds nothing to this one. */
    public boolean covers(Index other) {
        return other.fault.isEmpty() && parts.equals(other.parts) && (unique || !other.unique);
    }
}
