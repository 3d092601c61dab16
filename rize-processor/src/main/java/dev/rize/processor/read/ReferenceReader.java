package dev.rize.processor.read;

import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Mapping;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Trait;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Reads a to-one navigation from {@code @Relationship}, or from JPA's annotations and join columns. */
final class ReferenceReader {
    private final ValueReader values;

    ReferenceReader(ValueReader values) {
        this.values = values;
    }

    /** What the attributes that all four of JPA's relationships share say. */
    static Set<Trait> traitsOf(AnnotationUse relationship, String defaultFetch) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        List<String> cascade = relationship.constants("cascade");
        boolean orphans = relationship.isTrue("orphanRemoval");
        Trait.EAGER.addTo(
                traits, relationship.constant("fetch").orElse(defaultFetch).equals("EAGER"));
        Trait.ORPHAN_REMOVAL.addTo(traits, orphans);
        Trait.CASCADE_REMOVE.addTo(traits, orphans || cascade.contains("REMOVE") || cascade.contains("ALL"));
        return traits;
    }

    /** The same for Rize's two. */
    static Set<Trait> traitsOf(List<AnnotationUse> uses) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        boolean orphans = uses.stream().anyMatch(use -> use.isTrue("orphanRemoval"));
        Trait.EAGER.addTo(traits, uses.stream().anyMatch(use -> use.isTrue("eager")));
        Trait.ORPHAN_REMOVAL.addTo(traits, orphans);
        Trait.CASCADE_REMOVE.addTo(traits, orphans);
        return traits;
    }

    Member.Reference read(TypeElement entity, VariableElement field) {
        TypeMirror type = values.typeOf(entity, field);
        return Jpa.toOne(field).map(use -> fromJpa(entity, field, type, use)).orElseGet(() -> fromRize(field, type));
    }

    private static Member.Reference fromRize(VariableElement field, TypeMirror type) {
        List<AnnotationUse> uses = Mapping.RELATIONSHIP.usesOn(field);
        Set<Trait> traits = traitsOf(uses);
        Trait.REQUIRED.addTo(traits, Mapping.REQUIRED.isOn(field));
        List<Member.Reference.Part> parts = uses.stream()
                .map(use -> new Member.Reference.Part(
                        use.text("foreignKey").orElse(""),
                        use.text("references").orElse(""),
                        use.constant("onDelete")))
                .toList();
        String inverse = uses.stream()
                .flatMap(use -> use.text("inverse").stream())
                .findFirst()
                .orElse("");
        String storedName = Mapping.storedAs(field).orElse(field.getSimpleName().toString());
        return new Member.Reference(field, type, storedName, traits, parts, inverse, List.of());
    }

    private Member.Reference fromJpa(TypeElement entity, VariableElement field, TypeMirror type, AnnotationUse use) {
        String inverse = use.text("mappedBy").orElse("");
        List<AnnotationUse> joins = Jpa.JOIN_COLUMN.usesOn(field);
        JoinColumns columns = new JoinColumns(field, values.of(entity), values.ofTarget(Lineage.classOf(type)));
        Set<Trait> traits = traitsOf(use, "EAGER");
        Trait.REQUIRED.addTo(
                traits,
                Mapping.REQUIRED.isOn(field)
                        || use.isFalse("optional")
                        || joins.stream().anyMatch(join -> join.isFalse("nullable")));
        Trait.FIXED.addTo(traits, columns.areFixed());
        String storedName = Mapping.storedAs(field)
                .or(columns::storedName)
                .orElse(field.getSimpleName().toString());
        return inverse.isEmpty()
                ? new Member.Reference(field, type, storedName, traits, columns.parts(), "", columns.names())
                : new Member.Reference(field, type, storedName, traits, columns.wholeKey(), inverse, List.of());
    }
}
