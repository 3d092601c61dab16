package dev.rize.processor.check;

import dev.rize.processor.compiler.Construction;
import dev.rize.processor.compiler.Constructors;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Lombok;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Roles;
import dev.rize.processor.model.Trait;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Checks that an entity has a key, fits below its parent, and can be created and, if it needs a proxy, extended. */
public final class ClassRules {
    private final Entity entity;
    private final Report report;

    public ClassRules(Entity entity, Report report) {
        this.entity = entity;
        this.report = report;
    }

    public void check() {
        if (entity.lineage().stream().noneMatch(ClassRules::mentionsKey)) {
            report.add(
                    Problem.NO_KEY,
                    entity.type(),
                    "%s has no key. Put %s on the field that identifies it.",
                    entity.name(),
                    Jpa.ENTITY.isOn(entity.type()) ? "@Id" : "@Key");
        }
        if (entity.storedName().isBlank()) {
            report.add(
                    Problem.STORED_NAME,
                    entity.type(),
                    "The stored name of %s is blank. Give a name, or remove @StoredAs.",
                    entity.name());
        }
        entity.parent().ifPresent(this::checkParent);
        if (entity.isRecord()) {
            checkRecord();
        } else if (!entity.isAbstract()) {
            checkConstructor();
            entity.lazyReferences().stream().findFirst().ifPresent(this::checkExtensible);
        }
    }

    /** A key in the wrong place has an error of its own. */
    private static boolean mentionsKey(TypeElement owner) {
        return Roles.declaresKey(owner) || owner.getEnclosedElements().stream().anyMatch(Jpa::marksKey);
    }

    private void checkParent(TypeElement parent) {
        if (!Lineage.isVisibleBeside(parent, entity.type())) {
            report.add(
                    Problem.ENTITY_CLASS,
                    entity.type(),
                    "The codec of %s cannot name %s, the entity that it extends. Make that class public.",
                    entity.name(),
                    parent.getSimpleName());
        }
        List<TypeElement> inherited = Lineage.of(parent);
        for (Member.Value value : entity.values()) {
            if (!inherited.contains(value.owner()) && (value.is(Trait.KEY) || value.is(Trait.VERSION))) {
                report.add(
                        value.is(Trait.KEY) ? Problem.MISPLACED : Problem.VERSION,
                        value.field(),
                        "%1$s cannot be %2$s: %3$s shares the table of the entity %4$s. Move the field to %4$s, or mark"
                                + " %4$s @MappedSuperclass to give each subclass a table.",
                        value.label(),
                        value.is(Trait.KEY) ? "a key" : "the version",
                        entity.name(),
                        parent.getSimpleName());
            }
        }
    }

    private void checkRecord() {
        for (Member member : entity.members()) {
            if (!(member instanceof Member.Value)) {
                report.add(
                        Problem.MISPLACED,
                        entity.type(),
                        "%s is a navigation, which Rize cannot fill in once a record is made. Keep the key of the target"
                                + " in a component, or make %s a class.",
                        member.label(),
                        entity.name());
            } else if (member.is(Trait.VERSION)) {
                report.add(
                        Problem.VERSION,
                        entity.type(),
                        "%s cannot be the version: Rize cannot raise it in a record. Remove @Version, or make %s a class.",
                        member.label(),
                        entity.name());
            }
        }
    }

    private void checkConstructor() {
        if (entity.construction() == Construction.MISSING) {
            report.add(
                    Problem.CONSTRUCTOR,
                    entity.type(),
                    "%s has no constructor without parameters. Add one; it need not be public.",
                    entity.name());
        } else if (entity.construction() == Construction.THROWS_CHECKED) {
            report.add(
                    Problem.CONSTRUCTOR,
                    constructor(),
                    "The constructor %s() declares a checked exception, and queries call it. Remove the throws clause.",
                    entity.name());
        }
    }

    private void checkExtensible(Member.Reference reference) {
        TypeElement type = entity.type();
        boolean sealed = type.getModifiers().contains(Modifier.SEALED);
        if (sealed || type.getModifiers().contains(Modifier.FINAL) || Lombok.makesFinal(type)) {
            report.add(
                    Problem.FINAL,
                    type,
                    "%s is %s, but Rize must extend it to load %s. %s, or load the reference with its owner: %s.",
                    entity.name(),
                    sealed ? "sealed" : "final",
                    reference.label(),
                    howToOpen(sealed),
                    Jpa.toOne(reference.field()).isPresent() ? "fetch = EAGER" : "eager = true");
        }
        if (entity.construction() == Construction.PRIVATE) {
            report.add(
                    Problem.CONSTRUCTOR,
                    constructor(),
                    "The constructor %s() is private, but Rize must extend the class to load %s. Make the constructor"
                            + " package-private or protected.",
                    entity.name(),
                    reference.label());
        }
    }

    private String howToOpen(boolean sealed) {
        if (Lombok.makesFinal(entity.type())) {
            return "Add Lombok's @NonFinal, or use @Data in place of @Value";
        }
        boolean permitted = Lineage.classOf(entity.type().getSuperclass()).stream()
                .anyMatch(base -> base.getModifiers().contains(Modifier.SEALED));
        return (permitted ? "Declare it non-sealed" : "Remove the modifier") + (sealed ? ", or make it abstract" : "");
    }

    private Element constructor() {
        return Constructors.withoutParameters(entity.type())
                .map(Element.class::cast)
                .orElse(entity.type());
    }
}
