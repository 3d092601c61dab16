package dev.rize.processor.check;

import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Mapping;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Roles;
import dev.rize.processor.model.StoredType;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Checks where the annotations of an entity and its embedded classes stand, and their fields' names and types. */
public final class FieldRules {
    private static final Set<Mapping> ON_REFERENCES =
            EnumSet.of(Mapping.RELATIONSHIP, Mapping.REQUIRED, Mapping.INDEX, Mapping.STORED_AS);

    private final Entity entity;
    private final Report report;

    public FieldRules(Entity entity, Report report) {
        this.entity = entity;
        this.report = report;
    }

    public void check() {
        checkFields(entity.type(), entity.members());
        entity.embedded().forEach(embedded -> checkFields(embedded.declaration(), embedded.parts()));
        entity.references().forEach(this::checkAnnotations);
        entity.collections().forEach(this::checkAnnotations);
    }

    private void checkFields(TypeElement type, List<? extends Member> members) {
        checkDeclarations(type);
        checkStoredNames(members);
        members.forEach(this::checkVisible);
    }

    private void checkAnnotations(Member.Reference reference) {
        if (!reference.inverse().isEmpty()) {
            refuseAllBut(
                    Set.of(Mapping.RELATIONSHIP, Mapping.REQUIRED),
                    reference.field(),
                    "an inverse and has no stored value. Put it on the other side");
        } else {
            refuseAllBut(
                    ON_REFERENCES,
                    reference.field(),
                    Mapping.KEY.isOn(reference.field())
                            ? "a reference. Put it on a field that holds the foreign key, and name that in foreignKey"
                            : "a reference. Remove it");
        }
    }

    private void checkAnnotations(Member.Children children) {
        refuseAllBut(
                children.inverse().isEmpty()
                        ? Set.of(Mapping.NAVIGATION_COLLECTION, Mapping.STORED_AS)
                        : Set.of(Mapping.NAVIGATION_COLLECTION),
                children.field(),
                "a navigation collection and has no stored value. Remove it");
    }

    private void checkDeclarations(TypeElement type) {
        List<VariableElement> stored = Roles.mappedFieldsOf(type);
        Map<String, VariableElement> mapped = new HashMap<>();
        for (TypeElement owner : Lineage.of(type)) {
            for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
                String name = field.getSimpleName().toString();
                VariableElement inherited = mapped.get(name);
                if (inherited != null) {
                    report.add(
                            Problem.SHADOWED,
                            field,
                            "%s has the same name as the mapped field %s. Rename or remove one of them.",
                            Report.labelOf(field),
                            Report.labelOf(inherited));
                }
                if (stored.contains(field)) {
                    mapped.put(name, field);
                } else {
                    refuseAllBut(
                            Set.of(Mapping.NOT_MAPPED),
                            field,
                            "static, transient or @NotMapped, and so not stored. Remove one or the other");
                }
            }
        }
    }

    private void checkStoredNames(List<? extends Member> members) {
        Map<String, Member> byStoredName = new HashMap<>();
        for (Member member : members) {
            if (member instanceof Member.Children children
                    && !children.inverse().isEmpty()) {
                continue;
            }
            Member earlier = byStoredName.putIfAbsent(member.storedName(), member);
            if (member.storedName().isBlank()) {
                report.add(
                        Problem.STORED_NAME,
                        member.field(),
                        "The stored name of %s is blank. Give a name, or remove @StoredAs.",
                        member.label());
            } else if (earlier != null && !earlier.name().equals(member.name())) {
                report.add(
                        Problem.STORED_NAME,
                        member.field(),
                        "%s and %s are both stored as \"%s\". Give one of them another name with @StoredAs.",
                        earlier.label(),
                        member.label(),
                        member.storedName());
            }
        }
    }

    private void checkVisible(Member member) {
        if (member instanceof Member.Value value && value.stored() instanceof StoredType.Unsupported) {
            return;
        }
        for (TypeElement mentioned : member.mentionedClasses()) {
            if (!Lineage.isVisibleBeside(mentioned, entity.type())) {
                report.add(
                        Problem.FIELD_TYPE,
                        member.field(),
                        "The codec of %s cannot name %s, which it needs for %s. %s",
                        entity.name(),
                        mentioned.getSimpleName(),
                        member.label(),
                        Lineage.inSamePackage(mentioned, entity.type())
                                ? "Remove private from that type."
                                : "Make that type public.");
            }
        }
    }

    private void refuseAllBut(Set<Mapping> allowed, VariableElement field, String reason) {
        for (Mapping mapping : Mapping.on(field)) {
            if (!allowed.contains(mapping)) {
                report.add(
                        Problem.MISPLACED,
                        field,
                        "%s does not apply to %s, which is %s.",
                        mapping,
                        Report.labelOf(field),
                        reason);
            }
        }
    }
}
