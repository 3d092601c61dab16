package dev.rize.processor;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The first step: reads a class, from source or compiled, into an {@link Entity}. It judges nothing. */
final class EntityReader {
    private static final Set<String> COLLECTIONS =
            Set.of(List.class.getName(), Set.class.getName(), Collection.class.getName());

    private final Types types;
    private final Elements elements;
    private final SourceFiles sources;
    private final Map<TypeElement, Entity> read = new HashMap<>();

    EntityReader(Types types, Elements elements, SourceFiles sources) {
        this.types = types;
        this.elements = elements;
        this.sources = sources;
    }

    static boolean isMapped(VariableElement field) {
        return !field.getModifiers().contains(Modifier.STATIC)
                && !field.getModifiers().contains(Modifier.TRANSIENT)
                && !Mapping.NOT_MAPPED.isOn(field);
    }

    Entity read(TypeElement type) {
        return read.computeIfAbsent(type, this::readAnew);
    }

    private Entity readAnew(TypeElement type) {
        List<TypeElement> lineage = Lineage.of(type);
        List<Member> members = lineage.stream()
                .flatMap(owner -> ElementFilter.fieldsIn(owner.getEnclosedElements()).stream())
                .filter(EntityReader::isMapped)
                .map(field -> member(field, types.asMemberOf((DeclaredType) type.asType(), field)))
                .toList();
        if (members.stream().anyMatch(member -> !member.isResolved())) {
            throw new UnresolvedException();
        }
        return new Entity(
                type,
                lineage,
                construction(type),
                only(Member.Value.class, members),
                only(Member.Reference.class, members),
                only(Member.Children.class, members));
    }

    private Member member(VariableElement field, TypeMirror type) {
        if (Mapping.RELATIONSHIP.isOn(field)) {
            List<Member.Reference.Part> parts = Mapping.RELATIONSHIP.usesOn(field).stream()
                    .map(use -> new Member.Reference.Part(
                            use.text("foreignKey").orElse(""),
                            use.text("references").orElse(""),
                            use.constant("onDelete")))
                    .toList();
            return new Member.Reference(field, type, parts);
        }
        return Mapping.NAVIGATION_COLLECTION
                .useOn(field)
                .<Member>map(use -> new Member.Children(
                        field, type, elementOf(type), use.text("value").orElse("")))
                .orElseGet(() -> new Member.Value(field, type, StoredType.of(type, types)));
    }

    private Optional<TypeElement> elementOf(TypeMirror collection) {
        if (collection.getKind() != TypeKind.DECLARED
                || !COLLECTIONS.contains(((TypeElement) types.asElement(collection))
                        .getQualifiedName()
                        .toString())) {
            return Optional.empty();
        }
        return ((DeclaredType) collection)
                .getTypeArguments().stream()
                        .filter(argument -> argument.getKind() == TypeKind.DECLARED)
                        .map(argument -> (TypeElement) types.asElement(argument))
                        .findFirst();
    }

    private Entity.Construction construction(TypeElement type) {
        List<ExecutableElement> written = ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .filter(constructor -> elements.getOrigin(constructor) == Elements.Origin.EXPLICIT)
                .toList();
        return written.stream()
                .filter(constructor -> constructor.getParameters().isEmpty())
                .findFirst()
                .map(this::construction)
                .or(() -> Lombok.construction(type, !written.isEmpty(), sources))
                .orElse(written.isEmpty() ? Entity.Construction.DIRECT : Entity.Construction.MISSING);
    }

    private Entity.Construction construction(ExecutableElement constructor) {
        if (!constructor.getThrownTypes().stream().allMatch(this::isUnchecked)) {
            return Entity.Construction.THROWS_CHECKED;
        }
        return constructor.getModifiers().contains(Modifier.PRIVATE)
                ? Entity.Construction.PRIVATE
                : Entity.Construction.DIRECT;
    }

    private boolean isUnchecked(TypeMirror thrown) {
        return Stream.of(RuntimeException.class, Error.class)
                .anyMatch(root -> types.isSubtype(
                        thrown, elements.getTypeElement(root.getName()).asType()));
    }

    private static <M extends Member> List<M> only(Class<M> sort, List<Member> members) {
        return members.stream().filter(sort::isInstance).map(sort::cast).toList();
    }
}
