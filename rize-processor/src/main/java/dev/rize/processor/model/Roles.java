package dev.rize.processor.model;

import dev.rize.processor.compiler.Lineage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** The part that a class or field plays in a model, by the annotations of Rize or of JPA. */
public final class Roles {
    private Roles() {}

    /** Whether the class asks to be an entity, even if it cannot be one. */
    public static boolean isEntity(TypeElement type) {
        if (Mapping.ENTITY.isOn(type) || Jpa.ENTITY.isOn(type)) {
            return true;
        }
        return !isMappedSuperclass(type)
                && type.getTypeParameters().isEmpty()
                && (declaresKey(type) || extendsSealedEntity(type));
    }

    private static boolean extendsSealedEntity(TypeElement type) {
        return type.getSuperclass().getKind() == TypeKind.DECLARED
                && ((DeclaredType) type.getSuperclass()).asElement() instanceof TypeElement base
                && base.getModifiers().contains(Modifier.SEALED)
                && isEntity(base);
    }

    public static boolean declaresKey(TypeElement type) {
        return ElementFilter.fieldsIn(type.getEnclosedElements()).stream().anyMatch(Mapping.KEY::isOn);
    }

    public static boolean isMappedSuperclass(TypeElement type) {
        return Mapping.MAPPED_SUPERCLASS.isOn(type) || Jpa.MAPPED_SUPERCLASS.isOn(type);
    }

    public static boolean isMarkedEmbedded(TypeElement type) {
        return Mapping.EMBEDDED.isOn(type) || Jpa.EMBEDDABLE.isOn(type);
    }

    /** Whether the class is embedded wherever it is used. */
    public static boolean isEmbeddable(TypeElement type) {
        return isMarkedEmbedded(type) || type.getKind() == ElementKind.RECORD;
    }

    /** The nearest entity that the class extends. */
    public static Optional<TypeElement> parentOf(TypeElement type) {
        return Lineage.superclassesOf(type).stream().filter(Roles::isEntity).reduce((upper, lower) -> lower);
    }

    /** The class and the superclasses that lend it fields, the topmost first. In JPA a plain superclass lends none. */
    public static List<TypeElement> mappedLineageOf(TypeElement type) {
        List<TypeElement> lineage = Lineage.of(type);
        Deque<TypeElement> mapped = new ArrayDeque<>();
        boolean lendsToJpa = false;
        for (int i = lineage.size() - 1; i >= 0; i--) {
            TypeElement step = lineage.get(i);
            if (isEntity(step) || isMarkedEmbedded(step)) {
                lendsToJpa = Jpa.ENTITY.isOn(step) || Jpa.EMBEDDABLE.isOn(step);
                mapped.addFirst(step);
            } else if (!lendsToJpa || isMappedSuperclass(step) || Mapping.isUsedBy(step)) {
                mapped.addFirst(step);
            }
        }
        return List.copyOf(mapped);
    }

    /** The mapped fields of a class, inherited ones first. */
    public static List<VariableElement> mappedFieldsOf(TypeElement type) {
        return mappedLineageOf(type).stream()
                .flatMap(owner -> ElementFilter.fieldsIn(owner.getEnclosedElements()).stream())
                .filter(Roles::isMapped)
                .toList();
    }

    public static boolean isMapped(VariableElement field) {
        return !field.getModifiers().contains(Modifier.STATIC)
                && !field.getModifiers().contains(Modifier.TRANSIENT)
                && !Mapping.NOT_MAPPED.isOn(field)
                && !Jpa.TRANSIENT.isOn(field);
    }

    public static boolean isReference(VariableElement field) {
        return Mapping.RELATIONSHIP.isOn(field) || Jpa.toOne(field).isPresent();
    }

    public static boolean isCollection(VariableElement field) {
        return !isReference(field)
                && (Mapping.NAVIGATION_COLLECTION.isOn(field)
                        || Jpa.toMany(field).isPresent());
    }

    public static boolean isValue(VariableElement field) {
        return !isReference(field) && !isCollection(field);
    }

    /** Whether the field asks for its class, or that of its elements, to be embedded. */
    public static boolean embeds(VariableElement field) {
        return Mapping.EMBEDDED.isOn(field) || Jpa.EMBEDDED.isOn(field) || Jpa.EMBEDDED_ID.isOn(field);
    }
}
