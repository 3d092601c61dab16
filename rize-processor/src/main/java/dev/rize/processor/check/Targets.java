package dev.rize.processor.check;

import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Roles;
import dev.rize.processor.read.EntityReader;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/** Finds the entity at the other end of a navigation, and reports a class that is none. */
public final class Targets {
    private final EntityReader reader;
    private final Report report;

    public Targets(EntityReader reader, Report report) {
        this.reader = reader;
        this.report = report;
    }

    Optional<Entity> of(Member.Reference reference) {
        Optional<TypeElement> target = Lineage.classOf(reference.type())
                .filter(unused -> reference.mentionedClasses().size() == 1);
        if (target.isEmpty()) {
            report.add(
                    Problem.TARGET,
                    reference.field(),
                    "A reference leads to one entity, but the type of %s is %s. Declare it as an entity class, or use"
                            + " @NavigationCollection for many.",
                    reference.label(),
                    Report.nameOf(reference.type()));
        }
        return target.flatMap(type -> entityAt(reference, type));
    }

    Optional<Entity> of(Member.Children children) {
        if (children.element().isEmpty()) {
            report.add(
                    Problem.FIELD_TYPE,
                    children.field(),
                    "The navigation collection %s is declared as %s. Declare it as a List, Set or Collection of one"
                            + " entity class.",
                    children.label(),
                    Report.nameOf(children.type()));
        }
        return children.element().flatMap(type -> entityAt(children, type));
    }

    private Optional<Entity> entityAt(Member navigation, TypeElement type) {
        if (Roles.isEntity(type)) {
            return Optional.of(reader.read(type));
        }
        String remedy;
        if (Roles.isMappedSuperclass(type) || type.getKind().isInterface()) {
            remedy = "It has no table; name an entity class.";
        } else if (Roles.parentOf(type).isPresent() || Lineage.of(type).stream().anyMatch(Roles::declaresKey)) {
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
}
