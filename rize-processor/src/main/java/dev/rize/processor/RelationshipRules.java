package dev.rize.processor;

import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Checks references and navigation collections against the entities at their other ends. */
final class RelationshipRules {
    private final Entity entity;
    private final EntityReader reader;
    private final Report report;

    RelationshipRules(Entity entity, EntityReader reader, Report report) {
        this.entity = entity;
        this.reader = reader;
        this.report = report;
    }

    /** Returns a link for each reference, unless it reports an error. */
    List<Link> check() {
        entity.collections().forEach(this::checkInverse);
        List<Link> links = new ArrayList<>();
        for (Member.Reference reference : entity.references()) {
            targetOf(reference)
                    .flatMap(target -> new ForeignKeyRules(entity, reference, target, report).check())
                    .ifPresent(links::add);
        }
        return links;
    }

    private Optional<Entity> targetOf(Member.Reference reference) {
        List<TypeElement> mentioned = reference.mentionedClasses();
        if (reference.type().getKind() == TypeKind.DECLARED && mentioned.size() == 1) {
            return entityAt(reference, mentioned.get(0));
        }
        report.add(
                Problem.TARGET,
                reference.field(),
                "@Relationship refers to one entity, but the type of %s is %s. Declare it as an entity class, or use"
                        + " @NavigationCollection for the entities that refer to this one.",
                reference.label(),
                Report.nameOf(reference.type()));
        return Optional.empty();
    }

    private Optional<Entity> entityAt(Member navigation, TypeElement type) {
        if (Entity.isDeclaredBy(type)) {
            return Optional.of(reader.read(type));
        }
        String remedy;
        if (type.getModifiers().contains(Modifier.ABSTRACT)) {
            remedy = "It is abstract; name a concrete entity class.";
        } else if (Lineage.of(type).stream().anyMatch(Entity::declaresKey)) {
            remedy = "It only inherits its key; put @Entity on it.";
        } else {
            remedy = "Give it a @Key, or name a class that has one.";
        }
        report.add(
                Problem.TARGET,
                navigation.field(),
                "%s leads to %s, which is not an entity. %s",
                navigation.label(),
                type.getSimpleName(),
                remedy);
        return Optional.empty();
    }

    private void checkInverse(Member.Children children) {
        if (children.element().isEmpty()) {
            report.add(
                    Problem.FIELD_TYPE,
                    children.field(),
                    "The navigation collection %s is declared as %s. Declare it as a List, Set or Collection of one"
                            + " entity class.",
                    children.label(),
                    Report.nameOf(children.type()));
            return;
        }
        entityAt(children, children.element().get()).ifPresent(element -> checkInverse(children, element));
    }

    private void checkInverse(Member.Children children, Entity element) {
        List<String> pointingBack = element.references().stream()
                .filter(reference -> TypeName.get(reference.type()).equals(entity.className()))
                .map(Member::name)
                .toList();
        if (pointingBack.contains(children.inverse())) {
            return;
        }
        String fault = element.members().stream()
                .filter(member -> member.name().equals(children.inverse()))
                .findFirst()
                .map(member -> member instanceof Member.Reference
                        ? member.label() + " refers to " + Report.nameOf(member.type()) + ", not " + entity.name()
                        : member.label() + " is not a @Relationship")
                .orElse(element.name() + " has no such field");
        report.add(
                Problem.INVERSE,
                children.field(),
                "%s names \"%s\" as its inverse, but %s. %s",
                children.label(),
                children.inverse(),
                fault,
                pointingBack.isEmpty()
                        ? "Give " + element.name() + " a @Relationship field of type " + entity.name() + "."
                        : Spelling.suggest(children.inverse(), pointingBack));
    }
}
