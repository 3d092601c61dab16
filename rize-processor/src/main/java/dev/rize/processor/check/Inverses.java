package dev.rize.processor.check;

import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.compiler.Spelling;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Trait;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** The navigations of a target that point back to an entity, or to one that it extends, and own the relationship. */
final class Inverses {
    private final Entity entity;
    private final Entity target;
    private final Report report;

    Inverses(Entity entity, Entity target, Report report) {
        this.entity = entity;
        this.target = target;
        this.report = report;
    }

    List<Member.Reference> references() {
        return target.references().stream()
                .filter(reference -> reference.inverse().isEmpty() && pointsBack(Lineage.classOf(reference.type())))
                .toList();
    }

    /** The references, and the collections that keep the links of a many-to-many. */
    List<Member> all() {
        return Stream.<Member>concat(
                        references().stream(),
                        target.collections().stream()
                                .filter(children -> children.is(Trait.MANY_TO_MANY) && pointsBack(children.element())))
                .toList();
    }

    /** The candidate that a navigation names, unless it reports that there is none. */
    <M extends Member> Optional<M> find(Member navigation, String name, List<M> candidates) {
        Optional<M> found = Member.named(name, candidates);
        if (found.isEmpty()) {
            report.add(
                    Problem.INVERSE,
                    navigation.field(),
                    "%s names \"%s\" as its inverse, but %s. %s",
                    navigation.label(),
                    name,
                    Member.named(name, target.members())
                            .map(this::faultOf)
                            .orElse(target.name() + " has no such field"),
                    candidates.isEmpty()
                            ? "Give " + target.name() + " a @Relationship field of type " + entity.name() + "."
                            : Spelling.suggest(name, Member.namesOf(candidates)));
        }
        return found;
    }

    private String faultOf(Member member) {
        if (member instanceof Member.Reference reference) {
            return reference.inverse().isEmpty()
                    ? member.label() + " refers to " + Report.nameOf(member.type()) + ", not " + entity.name()
                    : member.label() + " is an inverse too, so neither holds the foreign key";
        }
        if (member instanceof Member.Children children && !children.is(Trait.MANY_TO_MANY)) {
            return member.label() + " is a collection without manyToMany = true";
        }
        return member.label() + " is not a @Relationship to " + entity.name();
    }

    private boolean pointsBack(Optional<TypeElement> to) {
        return to.filter(entity.lineage()::contains).isPresent();
    }
}
