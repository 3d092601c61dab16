package dev.rize.processor.loading;

import static java.util.stream.Collectors.toSet;

import dev.rize.processor.compiler.Accessors;
import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.compiler.Lombok;
import dev.rize.processor.compiler.Signature;
import dev.rize.processor.model.Member;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * The methods that Lombok adds to one class and that touch its references. A {@code lombok.config} file can switch
 * between {@code getOrder()} and {@code order()}, so both are listed; the proxy ignores the one that does not exist.
 */
final class LombokMethods {
    private final TypeElement owner;
    private final List<Member.Reference> references;
    private final Set<Signature> written;
    private final List<Body> bodies = new ArrayList<>();
    private final List<Member.Reference> comparedDirectly = new ArrayList<>();

    LombokMethods(TypeElement owner, List<Member.Reference> visible, List<Body> written) {
        this.owner = owner;
        this.references = visible.stream()
                .filter(reference -> reference.owner().equals(owner))
                .toList();
        this.written = written.stream().map(Body::signature).collect(toSet());
        references.forEach(this::addAccessors);
        references.forEach(this::addObjectMethods);
        addCopiers();
    }

    List<Body> bodies() {
        return bodies;
    }

    /** The references that {@code equals} reads from the other object's field. */
    List<Member.Reference> comparedDirectly() {
        return comparedDirectly;
    }

    private void addAccessors(Member.Reference reference) {
        VariableElement field = reference.field();
        getterOf(field).ifPresent(modifiers -> {
            for (Signature getter : Accessors.getters(propertyOf(field))) {
                add(field, getter, modifiers).reads().add(reference.name());
            }
        });
        accessor(field, "Setter", "Data").ifPresent(modifiers -> {
            for (Signature setter : Accessors.setters(propertyOf(field))) {
                Body.Uses uses = add(field, setter, modifiers);
                // A null check would throw after the proxy had given up the old value.
                (Lombok.refusesNull(field) ? uses.writes() : uses.assigns()).add(reference.name());
            }
        });
    }

    private void addObjectMethods(Member.Reference reference) {
        VariableElement field = reference.field();
        Set<Modifier> open = Set.of(Modifier.PUBLIC);
        if (readsDirectly("ToString", field)) {
            add(field, new Signature("toString", 0), open).reads().add(reference.name());
        }
        Signature equals = new Signature("equals", 1);
        Signature hashCode = new Signature("hashCode", 0);
        if (readsDirectly("EqualsAndHashCode", field) && !written.contains(equals) && !written.contains(hashCode)) {
            add(field, equals, open).reads().add(reference.name());
            add(field, hashCode, open).reads().add(reference.name());
            comparedDirectly.add(reference);
        }
    }

    /** A copy takes every field as it stands. */
    private void addCopiers() {
        List<String> all = references.stream().map(Member::name).toList();
        for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
            accessor(field, "With").ifPresent(modifiers -> {
                Signature with = new Signature(Accessors.prefixed("with", propertyOf(field)), 1);
                add(field, with, modifiers).reads().addAll(all);
            });
        }
        boolean toBuilder = Stream.concat(Stream.of(owner), owner.getEnclosedElements().stream())
                .flatMap(element -> Stream.of("Builder", "experimental.SuperBuilder")
                        .flatMap(name -> Lombok.use(element, name).stream()))
                .anyMatch(builder -> builder.isTrue("toBuilder"));
        if (toBuilder) {
            add(owner, new Signature("toBuilder", 0), Set.of(Modifier.PUBLIC))
                    .reads()
                    .addAll(all);
        }
    }

    /** Lombok leaves a written method alone, so the uses returned for one belong to no body. */
    private Body.Uses add(Element element, Signature signature, Set<Modifier> modifiers) {
        Body body = Body.method(owner, element, signature, modifiers);
        if (!written.contains(signature)) {
            bodies.add(body);
        }
        return body.uses();
    }

    private boolean readsDirectly(String annotation, VariableElement field) {
        Optional<AnnotationUse> use = Lombok.use(owner, annotation);
        if ((use.isEmpty() && !Lombok.hasAny(owner, "Data", "Value")) || !isIncluded(annotation, use, field)) {
            return false;
        }
        boolean hasGetter =
                written.contains(Accessors.getters(propertyOf(field)).get(0))
                        || getterOf(field)
                                .filter(modifiers -> !modifiers.contains(Modifier.PRIVATE))
                                .isPresent();
        return !hasGetter || use.filter(it -> it.isTrue("doNotUseGetters")).isPresent();
    }

    private static boolean isIncluded(String annotation, Optional<AnnotationUse> use, VariableElement field) {
        if (Lombok.hasAny(field, annotation + ".Exclude", annotation + ".Include")) {
            return Lombok.hasAny(field, annotation + ".Include");
        }
        String name = field.getSimpleName().toString();
        return use.map(it -> !it.isTrue("onlyExplicitlyIncluded")
                        && !it.texts("exclude").contains(name)
                        && (it.texts("of").isEmpty() || it.texts("of").contains(name)))
                .orElse(true);
    }

    private Optional<Set<Modifier>> getterOf(VariableElement field) {
        return accessor(field, "Getter", "Data", "Value");
    }

    /** The modifiers of the method that an annotation asks for, itself or through a shorthand on the class. */
    private Optional<Set<Modifier>> accessor(VariableElement field, String annotation, String... shorthands) {
        Optional<AnnotationUse> use = nearest(field, annotation);
        String level = use.flatMap(it -> it.constant("value")).orElse("PUBLIC");
        if (level.equals("NONE") || (use.isEmpty() && !Lombok.hasAny(owner, shorthands))) {
            return Optional.empty();
        }
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        Stream.of(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.PRIVATE)
                .filter(modifier -> modifier.name().equals(level))
                .forEach(modifiers::add);
        if (naming(field).filter(it -> it.isTrue("makeFinal")).isPresent()) {
            modifiers.add(Modifier.FINAL);
        }
        return Optional.of(modifiers);
    }

    /** The field's name without a prefix such as the {@code m} of {@code mOrder}. */
    private String propertyOf(VariableElement field) {
        String name = field.getSimpleName().toString();
        for (String prefix : naming(field).map(use -> use.texts("prefix")).orElse(List.of())) {
            int end = prefix.length();
            if (end > 0
                    && name.length() > end
                    && name.startsWith(prefix)
                    && !(Character.isLetter(prefix.charAt(end - 1)) && Character.isLowerCase(name.charAt(end)))) {
                return Character.toLowerCase(name.charAt(end)) + name.substring(end + 1);
            }
        }
        return name;
    }

    private Optional<AnnotationUse> naming(VariableElement field) {
        return nearest(field, "experimental.Accessors");
    }

    private Optional<AnnotationUse> nearest(VariableElement field, String annotation) {
        return Lombok.use(field, annotation).or(() -> Lombok.use(owner, annotation));
    }
}
