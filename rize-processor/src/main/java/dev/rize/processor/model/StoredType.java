package dev.rize.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** How a Java type is stored. */
public sealed interface StoredType {
    /** The Java type, where a primitive is described by its box. */
    TypeMirror type();

    record Single(TypeMirror type, Kind kind) implements StoredType {}

    record Sequence(TypeMirror type, Shape shape, StoredType element) implements StoredType {}

    enum Shape {
        ARRAY,
        LIST,
        SET,
        COLLECTION
    }

    record MapOf(TypeMirror type, StoredType key, StoredType value) implements StoredType {}

    record Embedded(TypeElement declaration, List<Member.Value> parts) implements StoredType {
        @Override
        public TypeMirror type() {
            return declaration.asType();
        }
    }

    /**
     * A value that is stored as another type.
     *
     * @param adapted whether the converter is an {@code AttributeConverter} of JPA
     */
    record Converted(TypeMirror type, StoredType stored, TypeElement converter, boolean adapted)
            implements StoredType {}

    /** A type that cannot be stored, with the sentences that say why and what to do. */
    record Unsupported(TypeMirror type, String remedy) implements StoredType {}

    default boolean isOneOf(Kind... kinds) {
        return this instanceof Single single && List.of(kinds).contains(single.kind());
    }

    /** What is left once the value is converted. */
    default StoredType storedForm() {
        return this instanceof Converted converted ? converted.stored().storedForm() : this;
    }

    default boolean isSingle() {
        return storedForm() instanceof Single;
    }

    default boolean isContainer() {
        return storedForm() instanceof Sequence || storedForm() instanceof MapOf;
    }

    /** Whether it is an embedded value made only of single values. */
    default boolean isFlat() {
        return this instanceof Embedded embedded
                && !embedded.parts().isEmpty()
                && embedded.parts().stream().allMatch(part -> part.stored().isSingle());
    }

    /** This type and those inside it, short of the parts of embedded values. */
    default List<StoredType> layers() {
        List<StoredType> layers = new ArrayList<>(List.of(this));
        if (this instanceof Sequence sequence) {
            layers.addAll(sequence.element().layers());
        } else if (this instanceof MapOf map) {
            layers.addAll(map.key().layers());
            layers.addAll(map.value().layers());
        } else if (this instanceof Converted converted) {
            layers.addAll(converted.stored().layers());
        }
        return layers;
    }

    /** The embedded value among the layers. Map keys are single values, so there is at most one. */
    default Optional<Embedded> embedded() {
        return layers().stream()
                .filter(Embedded.class::isInstance)
                .map(Embedded.class::cast)
                .findFirst();
    }
}
