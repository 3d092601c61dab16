package dev.rize.processor.model;

import com.palantir.javapoet.ClassName;
import dev.rize.processor.compiler.Construction;
import dev.rize.processor.compiler.Lineage;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * An entity class as it is declared, mistakes included. Inherited members come first in each list.
 *
 * @param lineage the superclasses from the top down, and last the class itself
 */
public record Entity(
        TypeElement type,
        List<TypeElement> lineage,
        Construction construction,
        List<Member.Value> values,
        List<Member.Reference> references,
        List<Member.Children> collections,
        List<Index> indexes,
        List<Callback> callbacks) {

    public String name() {
        return type.getSimpleName().toString();
    }

    public String storedName() {
        return Mapping.storedAs(type)
                .or(() -> Jpa.TABLE.useOn(type).flatMap(Jpa::nameIn))
                .or(() -> Jpa.ENTITY.useOn(type).flatMap(Jpa::nameIn))
                .orElse(name());
    }

    public ClassName className() {
        return ClassName.get(type);
    }

    /** A top-level class in the same package, such as {@code Shop_Order_Codec} for {@code Shop.Order}. */
    public ClassName companion(String suffix) {
        String flat = String.join("_", className().simpleNames()).replace('$', '_');
        return ClassName.get(className().packageName(), flat + suffix);
    }

    public boolean isAbstract() {
        return type.getModifiers().contains(Modifier.ABSTRACT);
    }

    public boolean isRecord() {
        return type.getKind() == ElementKind.RECORD;
    }

    public Optional<TypeElement> parent() {
        return Roles.parentOf(type);
    }

    /** The class that JPA's {@code @IdClass} names. */
    public Optional<TypeElement> keyClass() {
        return lineage.stream()
                .flatMap(owner -> Jpa.ID_CLASS.useOn(owner).stream())
                .flatMap(use -> use.type("value").stream())
                .findFirst();
    }

    /** Every member, in the order in which {@code EntityModel} numbers them. */
    public List<Member> members() {
        return Stream.of(values, references, collections)
                .<Member>flatMap(List::stream)
                .toList();
    }

    /** The stored fields, each followed by the parts of the values that it embeds. */
    public List<Member.Value> valuesAndParts() {
        return values.stream().flatMap(Member.Value::withParts).toList();
    }

    public List<StoredType.Embedded> embedded() {
        return valuesAndParts().stream()
                .flatMap(value -> value.stored().embedded().stream())
                .toList();
    }

    public List<Member.Value> keys() {
        return values.stream().filter(value -> value.is(Trait.KEY)).toList();
    }

    /** The references that a proxy loads. */
    public List<Member.Reference> lazyReferences() {
        return references.stream()
                .filter(reference -> !reference.is(Trait.EAGER))
                .toList();
    }

    public boolean isForeignKey(Member.Value value) {
        return values.contains(value)
                && references.stream()
                        .anyMatch(reference -> reference.foreignKey().contains(value.name()));
    }

    /** Whether no two rows can refer to one target through the reference. */
    public boolean isUnique(Member.Reference reference) {
        Set<String> own = new HashSet<>(reference.foreignKey());
        own.add(reference.name());
        return (!keys().isEmpty() && own.containsAll(Member.namesOf(keys())))
                || indexes.stream()
                        .filter(Index::unique)
                        .anyMatch(index -> index.parts().stream().allMatch(part -> own.contains(part.path())));
    }

    /** Whether a member of {@code owner} without an access modifier is inherited all the way down to this class. */
    public boolean sharesPackageWith(TypeElement owner) {
        return lineage.subList(lineage.indexOf(owner), lineage.size()).stream()
                .allMatch(step -> Lineage.inSamePackage(step, type));
    }
}
