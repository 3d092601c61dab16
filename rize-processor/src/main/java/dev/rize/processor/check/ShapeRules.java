package dev.rize.processor.check;

import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.model.Mapping;
import dev.rize.processor.model.Roles;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Checks what a class asks to be, before its fields are read. */
public final class ShapeRules {
    private final TypeElement type;
    private final Report report;

    public ShapeRules(TypeElement type, Report report) {
        this.type = type;
        this.report = report;
    }

    /** Reports a type that no change to its fields could make an entity, and says whether it is worth reading. */
    public boolean check() {
        Optional<String> fault = fault();
        fault.ifPresent(this::refuse);
        return fault.isEmpty();
    }

    private Optional<String> fault() {
        boolean entity = Roles.isEntity(type);
        String fault = null;
        if (!entity && Mapping.CONVERT.isOn(type)) {
            return Optional.empty();
        } else if (type.getKind() == ElementKind.ENUM) {
            fault = "it is an enum. Make it a class, or store it as a field of an entity.";
        } else if (type.getKind().isInterface()) {
            fault = "it is an interface. Annotate the classes that implement it.";
        } else if (!entity) {
            return Optional.empty();
        } else if (Roles.isMappedSuperclass(type) || Roles.isMarkedEmbedded(type) || Mapping.CONVERT.isOn(type)) {
            fault = "it is also marked as a mapped superclass, or as an embedded or converted value. Keep one role.";
        } else if (!type.getTypeParameters().isEmpty()) {
            fault = "it has type parameters. Move @Entity to subclasses that fill them in.";
        } else if (Lineage.isInner(type)) {
            fault = "it is an inner class, which needs an enclosing object. Declare it static.";
        } else if (!Lineage.isVisibleBeside(type, type)) {
            fault = "it is private, or nested in a private class, so its codec cannot name it. Remove private.";
        }
        return Optional.ofNullable(fault);
    }

    /** Whether the class has Rize's annotations, and only a use by some entity could give them a meaning. */
    public boolean needsUser() {
        return Mapping.isUsedBy(type)
                && !type.getModifiers().contains(Modifier.ABSTRACT)
                && !Roles.isMappedSuperclass(type)
                && !Roles.isEmbeddable(type)
                && !Mapping.CONVERT.isOn(type);
    }

    /** Reports such a class, given that no entity of this build extends or embeds it. */
    public void checkUnused() {
        if (hasUserAmong(Lineage.packageOf(type))) {
            return;
        }
        if (Roles.declaresKey(type)) {
            refuse(
                    "it has type parameters. Mark it @MappedSuperclass, and put @Entity on subclasses that fill them in.");
            return;
        }
        report.add(
                Problem.NO_KEY,
                type,
                "%s has Rize annotations but %s. If it is no entity, mark it @MappedSuperclass or @Embedded.",
                type.getSimpleName(),
                Roles.parentOf(type).isPresent()
                                || Lineage.superclassesOf(type).stream().anyMatch(Roles::declaresKey)
                        ? "declares no key of its own. Put @Entity on the class to use the inherited key"
                        : "no key. Put @Key on the field that identifies it");
    }

    /** An incremental build may compile the class alone, and its users are then found only as class files. */
    private boolean hasUserAmong(Element scope) {
        return ElementFilter.typesIn(scope.getEnclosedElements()).stream()
                .anyMatch(other -> isUser(other) || hasUserAmong(other));
    }

    private boolean isUser(TypeElement other) {
        return (Lineage.superclassesOf(other).contains(type) && (Roles.isEntity(other) || Roles.isEmbeddable(other)))
                || ElementFilter.fieldsIn(other.getEnclosedElements()).stream()
                        .anyMatch(field -> Lineage.classesIn(field.asType()).contains(type) && Roles.embeds(field));
    }

    private void refuse(String fault) {
        report.add(Problem.ENTITY_CLASS, type, "%s cannot be an entity: %s", type.getSimpleName(), fault);
    }
}
