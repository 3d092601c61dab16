package dev.rize.spi;

import dev.rize.annotation.Moment;
import dev.rize.annotation.OnDelete;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the processor learned about an entity class. Its members are numbered from 0: the fields, then the references,
 * then the collections. Each list begins with that of the parent, member for member. Members refer to each other by
 * Java name. It is immutable.
 *
 * @param parent the nearest entity that it extends, whose table it shares
 * @param keyClass a class whose fields are named as the parts of the key, and which {@code find} takes in their place
 * @param indexes those of the parent first
 * @param callbacks the moments at which {@link EntityCodec#call} has something to do
 */
public record EntityModel(
        String storedName,
        @Nullable Class<?> parent,
        @Nullable Class<?> keyClass,
        List<Field> fields,
        List<Reference> references,
        List<Children> collections,
        List<IndexOn> indexes,
        Set<Moment> callbacks,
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

    /** Whether some reference loads lazily, which takes a proxy. */
    public boolean needsProxy() {
        for (Reference reference : references) {
            if (!reference.traits().contains(Trait.EAGER)) {
                return true;
            }
        }
        return false;
    }

    /** What an annotation or the declaration says about a member. */
    public enum Trait {
        /** A field of a primitive type. */
        PRIMITIVE,
        /** A part of the key. */
        KEY,
        /** A key that Rize fills in. */
        GENERATED,
        /** The field that counts the updates of its row. */
        VERSION,
        /** A field or reference that refuses null. */
        REQUIRED,
        /** A field or reference that keeps its stored value when its row is updated. */
        FIXED,
        /** A navigation that loads with its owner. */
        EAGER,
        /** A navigation whose targets are removed with its owner. */
        CASCADE_REMOVE,
        /** A navigation whose targets are removed when it lets go of them. */
        ORPHAN_REMOVAL,
        /** A collection that is declared as a set. */
        SET,
        /** A collection without an inverse whose elements may have several owners. */
        MANY_TO_MANY
    }

    /** A stored value, where a {@code maxSize} of 0 sets no limit. */
    public record Field(String name, String storedName, ValueType<?> type, int maxSize, Set<Trait> traits) {}

    /**
     * A to-one navigation.
     *
     * @param foreignKey the fields that hold the foreign key, or none if Rize keeps it
     * @param references the fields of the target that it matches, part for part; empty only with an inverse
     * @param inverse the reference of the target that holds the foreign key of a one-to-one, or empty if this one does
     */
    public record Reference(
            String name,
            String storedName,
            Class<?> target,
            List<String> foreignKey,
            List<String> references,
            String inverse,
            OnDelete onDelete,
            Set<Trait> traits) {}

    /**
     * A navigation collection.
     *
     * @param inverse the reference or many-to-many collection of the element that points here, or empty if Rize keeps
     *     the links
     * @param orderBy sort strings on the stored values of the element
     */
    public record Children(
            String name,
            String storedName,
            Class<?> element,
            String inverse,
            List<String> orderBy,
            Set<Trait> traits) {}

    /**
     * An index.
     *
     * @param parts each a field, a dotted path into embedded values or a reference, after an optional {@code !} for
     *     descending and then an optional {@code ~} for ignoring case
     */
    public record IndexOn(List<String> parts, boolean unique) {}

    /**
     * The methods of one name and parameter count that touch lazy reference fields.
     *
     * @param loads the references to load before the method runs
     * @param assigns the references that it overwrites at once without reading them, as a plain setter does
     */
    public record Method(String name, int parameters, List<String> loads, List<String> assigns) {}
}
