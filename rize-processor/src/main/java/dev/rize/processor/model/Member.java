package dev.rize.processor.model;

import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Report;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** A mapped field, with what the annotations of Rize and JPA say about it. */
public sealed interface Member {
    VariableElement field();

    /** The field's type as seen from the entity, with a superclass's type variables filled in. */
    TypeMirror type();

    String storedName();

    Set<Trait> traits();

    default String name() {
        return field().getSimpleName().toString();
    }

    /** The name that messages use. */
    default String label() {
        return Report.labelOf(field());
    }

    default TypeElement owner() {
        return Lineage.ownerOf(field());
    }

    default boolean is(Trait trait) {
        return traits().contains(trait);
    }

    /** The classes that generated code names for this member. */
    default List<TypeElement> mentionedClasses() {
        return Lineage.classesIn(type());
    }

    static <M extends Member> Optional<M> named(String name, List<M> members) {
        return members.stream().filter(member -> member.name().equals(name)).findFirst();
    }

    static List<String> namesOf(List<? extends Member> members) {
        return members.stream().map(Member::name).toList();
    }

    /**
     * A field whose value is stored in the row: one of the entity, or a part of an embedded value.
     *
     * @param column JPA's {@code @Column} on it, or the one that overrides that
     */
    record Value(
            VariableElement field,
            TypeMirror type,
            String storedName,
            Set<Trait> traits,
            StoredType stored,
            Optional<Integer> maxSize,
            Optional<AnnotationUse> column)
            implements Member {
        @Override
        public List<TypeElement> mentionedClasses() {
            List<TypeElement> mentioned = new ArrayList<>(Lineage.classesIn(type));
            for (StoredType layer : stored.layers()) {
                if (layer instanceof StoredType.Converted converted) {
                    mentioned.add(converted.converter());
                    mentioned.addAll(Lineage.classesIn(converted.stored().type()));
                }
            }
            return mentioned;
        }

        /** This field and the parts of the embedded values in it, to any depth. */
        public Stream<Value> withParts() {
            return Stream.concat(
                    Stream.of(this),
                    stored.embedded().stream()
                            .flatMap(inner -> inner.parts().stream())
                            .flatMap(Value::withParts));
        }

        public Value without(Trait trait) {
            Set<Trait> rest = EnumSet.noneOf(Trait.class);
            traits.forEach(kept -> kept.addTo(rest, kept != trait));
            return new Value(field, type, storedName, rest, stored, maxSize, column);
        }
    }

    /**
     * A to-one navigation.
     *
     * @param parts one for each {@code @Relationship} or {@code @JoinColumn} on it, and at least one
     * @param inverse the reference of the target that holds the foreign key, or empty if this one does
     * @param columns the names of its join columns in JPA
     */
    record Reference(
            VariableElement field,
            TypeMirror type,
            String storedName,
            Set<Trait> traits,
            List<Part> parts,
            String inverse,
            List<String> columns)
            implements Member {
        /** What one annotation says. A name that it leaves out is empty. */
        public record Part(String foreignKey, String references, Optional<String> onDelete) {}

        public List<String> foreignKey() {
            return parts.stream()
                    .map(Part::foreignKey)
                    .filter(name -> !name.isEmpty())
                    .toList();
        }
    }

    /**
     * A navigation collection.
     *
     * @param element the class of its elements, unless it is not declared as a list, set or collection of one class
     */
    record Children(
            VariableElement field,
            TypeMirror type,
            String storedName,
            Set<Trait> traits,
            Optional<TypeElement> element,
            String inverse,
            List<Sort> orderBy)
            implements Member {}
}
