package dev.rize.processor.check;

import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Sort;
import dev.rize.processor.model.Trait;
import dev.rize.processor.read.Columns;
import java.util.List;

/** Checks each navigation collection against the entity of its elements. */
public final class CollectionRules {
    private final Entity entity;
    private final Targets targets;
    private final Report report;

    public CollectionRules(Entity entity, Targets targets, Report report) {
        this.entity = entity;
        this.targets = targets;
        this.report = report;
    }

    public void check() {
        for (Member.Children children : entity.collections()) {
            targets.of(children).ifPresent(element -> {
                checkOwnership(children, element);
                children.orderBy().forEach(sort -> checkOrder(children, sort, element));
                Jpa.JOIN_COLUMN.usesOn(children.field()).stream()
                        .flatMap(join -> Jpa.nameIn(join).stream())
                        .forEach(column -> checkJoinColumn(children, column, element));
            });
        }
    }

    private void checkOwnership(Member.Children children, Entity element) {
        boolean shared = children.is(Trait.MANY_TO_MANY);
        if (shared && !children.inverse().isEmpty()) {
            report.add(
                    Problem.INVERSE,
                    children.field(),
                    "%s has both an inverse and manyToMany. Keep manyToMany on the side that names no inverse.",
                    children.label());
        } else if (!children.inverse().isEmpty()) {
            Inverses inverses = new Inverses(entity, element, report);
            shared = inverses.find(children, children.inverse(), inverses.all()).stream()
                    .anyMatch(Member.Children.class::isInstance);
        }
        if (shared && children.is(Trait.ORPHAN_REMOVAL)) {
            report.add(
                    Problem.ON_DELETE,
                    children.field(),
                    "%s has orphanRemoval, but its elements may have other owners. Remove orphanRemoval.",
                    children.label());
        }
    }

    private void checkOrder(Member.Children children, Sort sort, Entity element) {
        FieldPath path = FieldPath.of(sort, element.type(), element.values(), List.of());
        if (path instanceof FieldPath.Found found && found.collections() == 0) {
            return;
        }
        report.add(
                Problem.ORDER_BY,
                children.field(),
                "%s cannot be ordered by \"%s\": %s",
                children.label(),
                sort.path(),
                path instanceof FieldPath.Lost lost
                        ? lost.reason()
                        : "that holds many values. Name a field that holds one.");
    }

    /** Rize keeps the links of such a collection apart from the element, whose own field would never agree with them. */
    private void checkJoinColumn(Member.Children children, String column, Entity element) {
        element.references().stream()
                .filter(reference -> reference.columns().stream().anyMatch(own -> Columns.same(own, column)))
                .map(Member::name)
                .findFirst()
                .or(() -> Columns.pathOf(column, element.values()))
                .filter(unused -> children.inverse().isEmpty())
                .ifPresent(field -> report.add(
                        Problem.JPA,
                        children.field(),
                        "%1$s and %2$s.%3$s both map the column \"%4$s\", and Rize would keep them apart. Give %2$s a"
                                + " @ManyToOne on that column, and name it in mappedBy in place of this @JoinColumn.",
                        children.label(),
                        element.name(),
                        field,
                        column));
    }
}
