package dev.rize.processor;

import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Checks that a class can be an entity, and the superclass of a proxy if it needs one. */
final class ClassRules {
    private final Report report;

    ClassRules(Report report) {
        this.report = report;
    }

    /** Reports a type that no change to its fields could make an entity, and says whether it is worth reading. */
    boolean checkShape(TypeElement type) {
        Optional<String> fault = faultOf(type);
        fault.ifPresent(text ->
                report.add(Problem.ENTITY_CLASS, type, "%s cannot be an entity: %s", type.getSimpleName(), text));
        return fault.isEmpty();
    }

    private static Optional<String> faultOf(TypeElement type) {
        Set<Modifier> modifiers = type.getModifiers();
        String fault = null;
        if (type.getKind() == ElementKind.RECORD) {
            fault = "it is a record, whose fields Rize cannot fill. Make it a class.";
        } else if (type.getKind() == ElementKind.ENUM) {
            fault = "it is an enum. Make it a class, or store it as a field of an entity.";
        } else if (type.getKind().isInterface()) {
            fault = "it is an interface. Annotate the classes that implement it.";
        } else if (!Entity.isDeclaredBy(type)) {
            return Optional.empty();
        } else if (modifiers.contains(Modifier.ABSTRACT)) {
            fault = "it is abstract. Move @Entity to its concrete subclasses.";
        } else if (!type.getTypeParameters().isEmpty()) {
            fault = "it has type parameters. Make it abstract, and put @Entity on subclasses that fill them in.";
        } else if (type.getNestingKind().isNested() && !modifiers.contains(Modifier.STATIC)) {
            fault = "it is an inner class, which needs an enclosing object. Declare it static.";
        } else if (!Lineage.isVisibleBeside(type, type)) {
            fault = "it is private, or nested in a private class, so its codec cannot name it. Remove private.";
        }
        return Optional.ofNullable(fault);
    }

    void check(Entity entity) {
        if (entity.lineage().stream().noneMatch(Entity::declaresKey)) {
            report.add(
                    Problem.NO_KEY,
                    entity.type(),
                    "%s has no key. Put @Key on the field that identifies it.",
                    entity.name());
        }
        if (Mapping.storedNameOf(entity.type()).isBlank()) {
            report.add(
                    Problem.STORED_NAME,
                    entity.type(),
                    "The stored name of %s is blank. Give a name, or remove @StoredAs.",
                    entity.name());
        }
        checkConstructor(entity);
        if (!entity.references().isEmpty()) {
            checkExtensible(entity);
        }
    }

    /** Reports a concrete class that is annotated like an entity, is none, and is extended by none in this build. */
    void checkKeyless(TypeElement type) {
        if (hasEntitySubclassAmong(Lineage.packageOf(type), type)) {
            return;
        }
        boolean inheritsKey = Lineage.superclassesOf(type).stream().anyMatch(Entity::declaresKey);
        report.add(
                Problem.NO_KEY,
                type,
                "%s has Rize annotations but %s. If it is only a superclass of entities, declare it abstract.",
                type.getSimpleName(),
                inheritsKey
                        ? "declares no key of its own. Put @Entity on the class to use the inherited key"
                        : "no key. Put @Key on the field that identifies it");
    }

    /** An incremental build may compile a superclass alone, and its entities are then found only as class files. */
    private static boolean hasEntitySubclassAmong(Element scope, TypeElement base) {
        return ElementFilter.typesIn(scope.getEnclosedElements()).stream()
                .anyMatch(type -> (Lineage.superclassesOf(type).contains(base) && Entity.isDeclaredBy(type))
                        || hasEntitySubclassAmong(type, base));
    }

    private void checkConstructor(Entity entity) {
        if (entity.construction() == Entity.Construction.MISSING) {
            report.add(
                    Problem.CONSTRUCTOR,
                    entity.type(),
                    "%s has no constructor without parameters. Add one; it need not be public.",
                    entity.name());
        } else if (entity.construction() == Entity.Construction.THROWS_CHECKED) {
            report.add(
                    Problem.CONSTRUCTOR,
                    constructorOf(entity),
                    "The constructor %s() declares a checked exception, and queries call it. Remove the throws clause.",
                    entity.name());
        }
    }

    private void checkExtensible(Entity entity) {
        TypeElement type = entity.type();
        String reference = entity.references().get(0).label();
        boolean sealed = type.getModifiers().contains(Modifier.SEALED);
        if (sealed || type.getModifiers().contains(Modifier.FINAL) || Lombok.makesFinal(type)) {
            report.add(
                    Problem.FINAL,
                    type,
                    "%s is %s, but Rize must extend it to load %s. %s",
                    entity.name(),
                    sealed ? "sealed" : "final",
                    reference,
                    Lombok.makesFinal(type)
                            ? "Add Lombok's @NonFinal, or use @Data in place of @Value."
                            : "Remove the modifier.");
        }
        if (entity.construction() == Entity.Construction.PRIVATE) {
            report.add(
                    Problem.CONSTRUCTOR,
                    constructorOf(entity),
                    "The constructor %s() is private, but Rize must extend the class to load %s. Make the constructor"
                            + " package-private or protected.",
                    entity.name(),
                    reference);
        }
    }

    private static Element constructorOf(Entity entity) {
        return ElementFilter.constructorsIn(entity.type().getEnclosedElements()).stream()
                .filter(constructor -> constructor.getParameters().isEmpty())
                .<Element>map(constructor -> constructor)
                .findFirst()
                .orElse(entity.type());
    }
}
