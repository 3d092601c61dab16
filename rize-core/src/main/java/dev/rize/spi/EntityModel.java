package dev.rize.spi;

import dev.rize.annotation.OnDelete;
import java.util.List;
import java.util.Set;

/**
 * What the processor learned about an entity class. Its members are numbered from 0: the fields, then the references,
 * then the collections. Inherited members come first within each list. Members refer to each other by Java name.
 */
public record EntityModel(
        String storedName,
        List<Field> fields,
        List<Reference> references,
        List<Children> collections,
        List<Method> methods) {

    /** Sums up all that a proxy depends on, so that one written for an earlier model is not used. */
    public int fingerprint() {
        int sum = 0;
        for (Reference reference : references) {
            sum = 31 * sum + reference.name().hashCode();
        }
        for (Method method : methods) {
            sum = 31 * sum
                    + List.of(method.name(), method.parameters(), method.loads(), method.assigns())
                            .hashCode();
        }
        return sum;
    }

    /** What an annotation or the declaration says about a member. */
    public enum Trait {
        PRIMITIVE,
        KEY,
        GENERATED,
        VERSION,
        REQUIRED,
        INDEXED,
        UNIQUE
    }

    /** A stored value, where a {@code maxSize} of 0 sets no limit. */
    public record Field(String name, String storedName, ValueType<?> type, int maxSize, Set<Trait> traits) {}

    /**
     * A to-one navigation.
     *
     * @param foreignKey the fields that hold the foreign key, or none if Rize keeps it
     * @param references the fields of the target that it matches, part for part; never empty
     */
    public record Reference(
            String name,
            String storedName,
            Class<?> target,
            List<String> foreignKey,
            List<String> references,
            OnDelete onDelete,
            Set<Trait> traits) {}

    /** A navigation collection: the entities whose reference {@code inverse} points here. */
    public record Children(String name, Class<?> element, String inverse, boolean isSet) {}

    /**
     * The methods of one name and parameter count that touch reference fields.
     *
     * @param loads the references to load before the method runs
     * @param assigns the references that it overwrites at once without reading them, as a plain setter does
     */
    public record Method(String name, int parameters, List<String> loads, List<String> assigns) {}
}
