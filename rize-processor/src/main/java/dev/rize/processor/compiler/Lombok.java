package dev.rize.processor.compiler;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * What Lombok does to a class's modifiers and constructors. Its work is visible or not depending on which processor
 * runs first, so it is always worked out from Lombok's annotations.
 */
public final class Lombok {
    private Lombok() {}

    public static Optional<AnnotationUse> use(Element element, String name) {
        return AnnotationUse.find(element, "lombok." + name);
    }

    public static boolean hasAny(Element element, String... names) {
        return Stream.of(names).anyMatch(name -> use(element, name).isPresent());
    }

    public static boolean makesFinal(TypeElement type) {
        return hasAny(type, "Value") && !hasAny(type, "experimental.NonFinal");
    }

    /** Whether the field is private, as written or once Lombok has run. */
    public static boolean isPrivate(VariableElement field) {
        Set<Modifier> modifiers = field.getModifiers();
        if (modifiers.contains(Modifier.PUBLIC)
                || modifiers.contains(Modifier.PROTECTED)
                || hasAny(field, "experimental.PackagePrivate")) {
            return false;
        }
        return modifiers.contains(Modifier.PRIVATE)
                || fieldDefaults(field)
                        .flatMap(use -> use.constant("level"))
                        .map("PRIVATE"::equals)
                        .orElse(hasAny(Lineage.ownerOf(field), "Value"));
    }

    /** Whether the field is final, as written or once Lombok has run. */
    public static boolean isFinal(VariableElement field) {
        return field.getModifiers().contains(Modifier.FINAL)
                || (!hasAny(field, "experimental.NonFinal")
                        && fieldDefaults(field)
                                .map(use -> use.isTrue("makeFinal"))
                                .orElse(hasAny(Lineage.ownerOf(field), "Value")));
    }

    /** Whether Lombok may refuse null for the field. It honours many libraries' annotations of these names. */
    public static boolean refusesNull(VariableElement field) {
        return Stream.concat(field.getAnnotationMirrors().stream(), field.asType().getAnnotationMirrors().stream())
                .map(mirror ->
                        mirror.getAnnotationType().asElement().getSimpleName().toString())
                .anyMatch(name -> name.equalsIgnoreCase("NonNull") || name.equalsIgnoreCase("NotNull"));
    }

    /** The constructor without parameters as Lombok leaves it, or nothing if Lombok writes no constructor. */
    static Optional<Construction> construction(TypeElement type, boolean hasWritten, SourceFiles sources) {
        Optional<AnnotationUse> noArguments = use(type, "NoArgsConstructor");
        if (noArguments.isPresent()) {
            return noArguments.map(Lombok::construction);
        }
        Optional<AnnotationUse> required = use(type, "RequiredArgsConstructor");
        if (required.isPresent()) {
            return Optional.of(hasRequiredField(type, sources) ? Construction.MISSING : construction(required.get()));
        }
        if (hasAny(type, "AllArgsConstructor", "Value", "Builder", "experimental.SuperBuilder")
                || (hasAny(type, "Data") && !hasWritten && hasRequiredField(type, sources))) {
            return Optional.of(Construction.MISSING);
        }
        return Optional.empty();
    }

    private static Construction construction(AnnotationUse constructor) {
        boolean hidden = constructor.constant("access").equals(Optional.of("PRIVATE"))
                || !constructor.text("staticName").orElse("").isEmpty();
        return hidden ? Construction.PRIVATE : Construction.DIRECT;
    }

    private static boolean hasRequiredField(TypeElement type, SourceFiles sources) {
        return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
                .filter(field -> isFinal(field) || hasAny(field, "NonNull"))
                .anyMatch(sources::lacksInitializer);
    }

    private static Optional<AnnotationUse> fieldDefaults(VariableElement field) {
        return use(Lineage.ownerOf(field), "experimental.FieldDefaults");
    }
}
