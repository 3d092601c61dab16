package dev.rize.processor;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * An entity class as it is declared, mistakes included. Inherited members come first in each list.
 *
 * @param lineage the superclasses from the top down, and last the class itself
 */
record Entity(
        TypeElement type,
        List<TypeElement> lineage,
        Construction construction,
        List<Member.Value> values,
        List<Member.Reference> references,
        List<Member.Children> collections) {

    /** How the constructor without parameters can be called. */
    enum Construction {
        DIRECT,
        PRIVATE,
        THROWS_CHECKED,
        MISSING
    }

    /** Whether the class asks to be an entity. An abstract class with a key is only a superclass. */
    static boolean isDeclaredBy(TypeElement type) {
        return Mapping.ENTITY.isOn(type)
                || (declaresKey(type) && !type.getModifiers().contains(Modifier.ABSTRACT));
    }

    static boolean declaresKey(TypeElement type) {
        return ElementFilter.fieldsIn(type.getEnclosedElements()).stream().anyMatch(Mapping.KEY::isOn);
    }

    String name() {
        return type.getSimpleName().toString();
    }

    ClassName className() {
        return ClassName.get(type);
    }

    /** A top-level class in the same package, such as {@code Shop_Order_Codec} for {@code Shop.Order}. */
    ClassName companion(String suffix) {
        String flat = String.join("_", className().simpleNames()).replace('$', '_');
        return ClassName.get(className().packageName(), flat + suffix);
    }

    /** Every member, in the order in which {@code EntityModel} numbers them. */
    List<Member> members() {
        return Stream.of(values, references, collections)
                .<Member>flatMap(List::stream)
                .toList();
    }

    List<Member.Value> keys() {
        return values.stream().filter(value -> value.has(Mapping.KEY)).toList();
    }

    Optional<Member.Value> value(String name) {
        return values.stream().filter(value -> value.name().equals(name)).findFirst();
    }

    boolean isForeignKey(Member.Value value) {
        return references.stream()
                .flatMap(reference -> reference.parts().stream())
                .anyMatch(part -> part.foreignKey().equals(value.name()));
    }

    /** Whether a member of {@code owner} without an access modifier is inherited all the way down to this class. */
    boolean sharesPackageWith(TypeElement owner) {
        return lineage.subList(lineage.indexOf(owner), lineage.size()).stream()
                .allMatch(step -> Lineage.inSamePackage(step, type));
    }
}
