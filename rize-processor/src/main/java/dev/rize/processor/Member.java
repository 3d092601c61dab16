package dev.rize.processor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** A mapped field. */
sealed interface Member {
    VariableElement field();

    /** The field's type as seen from the entity, with a superclass's type variables filled in. */
    TypeMirror type();

    default String name() {
        return field().getSimpleName().toString();
    }

    default String storedName() {
        return Mapping.storedNameOf(field());
    }

    /** The name that messages use. */
    default String label() {
        return Report.nameOf(field());
    }

    default TypeElement owner() {
        return Lineage.ownerOf(field());
    }

    default boolean has(Mapping mapping) {
        return mapping.isOn(field());
    }

    default boolean isPrimitive() {
        return type().getKind().isPrimitive();
    }

    /** The classes that are named when the type is written out. */
    default List<TypeElement> mentionedClasses() {
        return classesIn(type()).toList();
    }

    default boolean isResolved() {
        return classesIn(type()).noneMatch(mentioned -> mentioned.asType().getKind() == TypeKind.ERROR);
    }

    private static Stream<TypeElement> classesIn(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> classesIn(((ArrayType) type).getComponentType());
            case DECLARED, ERROR ->
                Stream.concat(
                        Stream.of((TypeElement) ((DeclaredType) type).asElement()),
                        ((DeclaredType) type).getTypeArguments().stream().flatMap(Member::classesIn));
            default -> Stream.empty();
        };
    }

    /** A field whose value is stored in the row. */
    record Value(VariableElement field, TypeMirror type, StoredType stored) implements Member {}

    /** A to-one navigation, with one part for each {@code @Relationship} on it. */
    record Reference(VariableElement field, TypeMirror type, List<Part> parts) implements Member {
        /** What one annotation says. A name that it leaves out is empty. */
        record Part(String foreignKey, String references, Optional<String> onDelete) {}
    }

    /**
     * A navigation collection.
     *
     * @param element the class of its elements, unless it is not declared as a list, set or collection of one class
     */
    record Children(VariableElement field, TypeMirror type, Optional<TypeElement> element, String inverse)
            implements Member {
        boolean isSet() {
            return mentionedClasses().get(0).getQualifiedName().contentEquals(Set.class.getName());
        }
    }
}
