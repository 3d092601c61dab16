package dev.rize.processor.check;

import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Link;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks each reference against its target: by its foreign key, or as the inverse side of a one-to-one. */
public final class ReferenceRules {
    private final Entity entity;
    private final Targets targets;
    private final Report report;

    public ReferenceRules(Entity entity, Targets targets, Report report) {
        this.entity = entity;
        this.targets = targets;
        this.report = report;
    }

    /** Returns a link for each reference, unless it reports an error. */
    public List<Link> check() {
        List<Link> links = new ArrayList<>();
        for (Member.Reference reference : entity.references()) {
            targets.of(reference)
                    .flatMap(target -> reference.inverse().isEmpty()
                            ? checkOwning(reference, target)
                            : checkInverse(reference, target))
                    .ifPresent(links::add);
        }
        return links;
    }

    private Optional<Link> checkOwning(Member.Reference reference, Entity target) {
        if (reference.is(Trait.ORPHAN_REMOVAL) && !entity.isUnique(reference)) {
            report.add(
                    Problem.ON_DELETE,
                    reference.field(),
                    "%s has orphanRemoval, but other rows may refer to the same target. Add @Index(unique = true) to"
                            + " make it a one-to-one, or remove orphanRemoval.",
                    reference.label());
        }
        return new ForeignKeyRules(entity, reference, target, report).check();
    }

    private Optional<Link> checkInverse(Member.Reference reference, Entity target) {
        if (!reference.parts().equals(List.of(new Member.Reference.Part("", "", Optional.empty())))) {
            report.add(
                    Problem.INVERSE,
                    reference.field(),
                    "%s is an inverse, and holds no foreign key. Move foreignKey, references and onDelete to %s.%s.",
                    reference.label(),
                    target.name(),
                    reference.inverse());
        }
        Inverses inverses = new Inverses(entity, target, report);
        inverses.find(reference, reference.inverse(), inverses.references())
                .filter(owning -> !target.isUnique(owning))
                .ifPresent(owning -> report.add(
                        Problem.INVERSE,
                        reference.field(),
                        "%s is one side of a one-to-one, but many rows may refer here through %s. %s, or declare a"
                                + " collection here.",
                        reference.label(),
                        owning.label(),
                        Jpa.MANY_TO_ONE.isOn(owning.field())
                                ? "Make that a @OneToOne"
                                : "Put @Index(unique = true) on that"));
        return Optional.of(new Link(reference, List.of(), List.of(), Link.RESTRICT));
    }
}
