package dev.rize.processor.jpa;

import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Kind;
import dev.rize.processor.model.Mapping;
import dev.rize.processor.model.Member;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Checks what the allow-list cannot see: JPA annotations whose meaning depends on their field or on each other. */
public final class JpaMemberRules {
    private final Entity entity;
    private final Report report;

    public JpaMemberRules(Entity entity, Report report) {
        this.entity = entity;
        this.report = report;
    }

    public void check() {
        checkKey();
        entity.keyClass().ifPresent(this::checkKeyClass);
        entity.valuesAndParts().forEach(this::checkValue);
        entity.references().forEach(this::checkReference);
        entity.collections().forEach(this::checkCollection);
        new OverrideRules(report).check(entity);
    }

    private void checkKey() {
        if (entity.keys().stream().anyMatch(key -> Mapping.KEY.isOn(key.field()))) {
            entity.keys().stream()
                    .filter(key -> Jpa.marksKey(key.field()))
                    .forEach(key -> refuse(key, "has JPA's @Id in a class that has Rize's @Key. Use one of the two."));
        }
    }

    private void checkKeyClass(TypeElement keyClass) {
        List<String> key = Member.namesOf(entity.keys());
        Set<String> fields = Lineage.of(keyClass).stream()
                .flatMap(owner -> ElementFilter.fieldsIn(owner.getEnclosedElements()).stream())
                .map(field -> field.getSimpleName().toString())
                .collect(Collectors.toSet());
        if (!fields.containsAll(key) || !Lineage.isVisibleBeside(keyClass, entity.type())) {
            report.add(
                    Problem.JPA,
                    entity.type(),
                    "%s cannot be the @IdClass of %s. Make it a public class or record with the fields (%s).",
                    keyClass.getSimpleName(),
                    entity.name(),
                    String.join(", ", key));
        }
    }

    private void checkValue(Member.Value value) {
        VariableElement field = value.field();
        if (value.column().stream().anyMatch(column -> column.isFalse("insertable")) && !entity.isForeignKey(value)) {
            refuse(value, "has insertable = false, but no @JoinColumn fills its column. Remove the attribute.");
        }
        if (Jpa.ELEMENT_COLLECTION.isOn(field)
                && value.column().stream().anyMatch(use -> use.isFalse("nullable") || limitsText(value, use))) {
            refuse(
                    value,
                    "limits its elements with length or nullable, and Rize checks those only on a field. Remove"
                            + " the attribute, or make the elements embedded values with such a field.");
        }
        if (Mapping.CONVERT.isOn(field) && Jpa.CONVERT.isOn(field)) {
            refuse(value, "has the @Convert of both Rize and JPA. Keep one.");
        }
        Jpa.ELEMENT_COLLECTION.useOn(field).ifPresent(use -> checkNamed(value, use, "targetClass"));
    }

    private static boolean limitsText(Member.Value value, AnnotationUse column) {
        return column.number("length").isPresent()
                && value.stored().layers().stream().anyMatch(layer -> layer.isOneOf(Kind.STRING, Kind.BYTES));
    }

    private void checkReference(Member.Reference reference) {
        Jpa.toOne(reference.field()).ifPresent(use -> checkNamed(reference, use, "targetEntity"));
        checkOneRelationship(reference, Jpa.toOne(reference.field()).isPresent());
        boolean readOnly =
                Jpa.JOIN_COLUMN.usesOn(reference.field()).stream().anyMatch(use -> use.isFalse("insertable"));
        boolean filled = entity.values().stream()
                .filter(value -> reference.foreignKey().contains(value.name()))
                .anyMatch(value -> value.column().stream().noneMatch(column -> column.isFalse("insertable")));
        if (readOnly && !filled) {
            refuse(
                    reference,
                    "has insertable = false, but no field of the entity itself fills its column. Remove the"
                            + " attribute, or map the column in a field; use @IdClass if it is part of the key.");
        }
    }

    private void checkCollection(Member.Children children) {
        VariableElement field = children.field();
        Jpa.toMany(field).ifPresent(use -> checkNamed(children, use, "targetEntity"));
        checkOneRelationship(children, Jpa.toMany(field).isPresent());
        if (Jpa.ORDER_COLUMN.isOn(field)
                && (Jpa.ORDER_BY.isOn(field) || !Lineage.isClass(children.type(), List.class))) {
            refuse(
                    children,
                    "has an @OrderColumn, which needs a List without @OrderBy. Remove one, or declare a List.");
        }
    }

    private void checkOneRelationship(Member navigation, boolean inJpa) {
        VariableElement field = navigation.field();
        long count = Stream.of(Jpa.MANY_TO_ONE, Jpa.ONE_TO_ONE)
                        .filter(it -> it.isOn(field))
                        .count()
                + Stream.of(Jpa.ONE_TO_MANY, Jpa.MANY_TO_MANY)
                        .filter(it -> it.isOn(field))
                        .count();
        boolean inRize = Mapping.RELATIONSHIP.isOn(field) || Mapping.NAVIGATION_COLLECTION.isOn(field);
        boolean refinedInJpa =
                Stream.of(Jpa.JOIN_COLUMN, Jpa.ORDER_BY, Jpa.ON_DELETE).anyMatch(it -> it.isOn(field));
        if (count > 1 || (inRize && (inJpa || refinedInJpa))) {
            refuse(navigation, "is described as a relationship in two ways. Keep the annotations of one.");
        }
    }

    /** The attribute lets JPA map a field that is declared with an interface. */
    private void checkNamed(Member member, AnnotationUse use, String attribute) {
        use.type(attribute)
                .filter(named -> !member.mentionedClasses().contains(named))
                .ifPresent(named -> refuse(
                        member,
                        "has " + attribute + " = " + named.getSimpleName() + ".class, but Rize goes by the declared"
                                + " type. Declare the field with that class."));
    }

    private void refuse(Member member, String predicate) {
        report.add(Problem.JPA, member.field(), "%s %s", member.label(), predicate);
    }
}
