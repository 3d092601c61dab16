package dev.rize.processor.jpa;

import dev.rize.processor.compiler.Accessors;
import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.compiler.SourceFiles;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Roles;
import dev.rize.processor.read.CallbackReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Holds each annotation of JPA and Hibernate on an entity, and on what it inherits and embeds, to the allow-list. */
public final class JpaRules {
    private final Entity entity;
    private final SourceFiles sources;
    private final Report report;

    public JpaRules(Entity entity, SourceFiles sources, Report report) {
        this.entity = entity;
        this.sources = sources;
        this.report = report;
    }

    /** Reports a converter that counts on being found, which needs a view of the whole program. */
    public static void checkConverter(TypeElement type, Report report) {
        if (Jpa.CONVERTER.useOn(type).stream().anyMatch(use -> use.isTrue("autoApply"))) {
            report.add(
                    Problem.JPA,
                    type,
                    "Rize cannot keep autoApply of @Converter on %1$s. It compiles each entity by itself, and would miss"
                            + " the converter. Remove autoApply, and put @Convert(converter = %1$s.class) on each field.",
                    type.getSimpleName());
        }
    }

    public void check() {
        boolean byProperty = entity.lineage().stream()
                .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
                .anyMatch(Jpa::marksKey);
        checkClasses(entity.type(), entity.members(), byProperty);
        entity.embedded().forEach(embedded -> checkClasses(embedded.declaration(), embedded.parts(), byProperty));
        for (AnnotationUse use : Jpa.writtenOn(Lineage.packageOf(entity.type()))) {
            check(use, Place.SUPERCLASS, entity.type());
        }
    }

    private void checkClasses(TypeElement type, List<? extends Member> members, boolean byProperty) {
        List<TypeElement> mapped = Roles.mappedLineageOf(type);
        for (TypeElement owner : Lineage.of(type)) {
            if (mapped.contains(owner)) {
                checkClass(owner, members, type.equals(entity.type()));
                new PropertyRules(owner, byProperty, sources, report).check();
            } else if (owner.getEnclosedElements().stream()
                    .anyMatch(member -> !(member instanceof TypeElement)
                            && Jpa.writtenOn(member).stream()
                                    .anyMatch(use -> !use.simpleName().equals("Transient")))) {
                report.add(
                        Problem.JPA,
                        owner,
                        "%s has JPA annotations, but JPA maps nothing of a plain superclass. Mark it @MappedSuperclass,"
                                + " or remove them.",
                        owner.getSimpleName());
            }
        }
    }

    private void checkClass(TypeElement owner, List<? extends Member> members, boolean ofEntity) {
        Place role = Roles.isEntity(owner) ? Place.ENTITY : Place.SUPERCLASS;
        checkAll(owner, ofEntity || Roles.isMappedSuperclass(owner) ? role : Place.EMBEDDABLE);
        Map<Element, Place> getters = new HashMap<>();
        for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
            Place place = members.stream()
                    .filter(member -> member.field().equals(field))
                    .findFirst()
                    .map(Place::of)
                    .orElse(Place.UNMAPPED);
            // A navigation in an embedded value has an error of its own.
            if (ofEntity || Roles.isValue(field)) {
                checkAll(field, place);
            }
            Accessors.getterOf(field).ifPresent(getter -> getters.put(getter, place));
        }
        for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
            for (AnnotationUse use : Jpa.writtenOn(method)) {
                boolean lifecycle = CallbackReader.isLifecycle(use);
                // The accessors of a record repeat the annotations of its fields.
                if (!lifecycle && owner.getKind() != ElementKind.RECORD) {
                    check(use, getters.getOrDefault(method, Place.UNMAPPED), method);
                } else if (lifecycle && !ofEntity) {
                    refuse(use.toString(), method, "Only entities have callbacks. Call it from one of the entity.");
                }
            }
        }
    }

    private void checkAll(Element element, Place place) {
        Jpa.writtenOn(element).forEach(use -> check(use, place, element));
    }

    private void check(AnnotationUse use, Place place, Element element) {
        List<AllowList.Entry> entries = AllowList.entriesFor(use);
        Optional<AllowList.Entry> entry =
                entries.stream().filter(it -> it.places().contains(place)).findFirst();
        if (entry.isEmpty()) {
            refuse(use.toString(), element, Refusals.of(use, place, !entries.isEmpty()));
        } else if (!entry.get().isOpaque()) {
            use.changed().forEach(attribute -> check(use, attribute, entry.get(), place, element));
        }
    }

    private void check(AnnotationUse use, String attribute, AllowList.Entry entry, Place place, Element element) {
        Optional<String> refusal = entry.attributes().contains(attribute)
                ? Refusals.ofValue(use, attribute)
                : Optional.of(Refusals.of(use, attribute));
        if (refusal.isPresent()) {
            refuse(
                    attribute.equals("value") ? use + "(" + use.shown(attribute) + ")" : attribute + " of " + use,
                    element,
                    refusal.get());
        } else {
            // What a container repeats in its value stands where the container does.
            use.anyAnnotations(attribute)
                    .forEach(inner -> check(inner, attribute.equals("value") ? place : Place.NESTED, element));
        }
    }

    private void refuse(String what, Element element, String reason) {
        report.add(Problem.JPA, element, "Rize cannot keep %s on %s. %s", what, Report.labelOf(element), reason);
    }
}
