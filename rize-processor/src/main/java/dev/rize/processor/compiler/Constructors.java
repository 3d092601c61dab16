package dev.rize.processor.compiler;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Finds out whether and how a class can be created without arguments. */
public final class Constructors {
    private final Types types;
    private final Elements elements;
    private final SourceFiles sources;

    public Constructors(ProcessingEnvironment environment, SourceFiles sources) {
        this.types = environment.getTypeUtils();
        this.elements = environment.getElementUtils();
        this.sources = sources;
    }

    public static Optional<ExecutableElement> withoutParameters(TypeElement type) {
        return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .filter(constructor -> constructor.getParameters().isEmpty())
                .findFirst();
    }

    public Construction of(TypeElement type) {
        List<ExecutableElement> written = ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .filter(constructor -> elements.getOrigin(constructor) == Elements.Origin.EXPLICIT)
                .toList();
        return withoutParameters(type)
                .filter(written::contains)
                .map(this::of)
                .or(() -> Lombok.construction(type, !written.isEmpty(), sources))
                .orElse(written.isEmpty() ? Construction.DIRECT : Construction.MISSING);
    }

    private Construction of(ExecutableElement constructor) {
        if (throwsChecked(constructor)) {
            return Construction.THROWS_CHECKED;
        }
        return constructor.getModifiers().contains(Modifier.PRIVATE) ? Construction.PRIVATE : Construction.DIRECT;
    }

    /** Whether a class beside {@code neighbour} can create the type with {@code new} and no arguments. */
    public boolean isCallableBeside(TypeElement type, TypeElement neighbour) {
        return !type.getModifiers().contains(Modifier.ABSTRACT)
                && !Lineage.isInner(type)
                && type.getTypeParameters().isEmpty()
                && of(type) == Construction.DIRECT
                && (Lineage.inSamePackage(type, neighbour)
                        || Lombok.hasAny(type, "NoArgsConstructor")
                        || withoutParameters(type).stream()
                                .allMatch(constructor ->
                                        constructor.getModifiers().contains(Modifier.PUBLIC)));
    }

    public boolean throwsChecked(ExecutableElement code) {
        return code.getThrownTypes().stream()
                .anyMatch(thrown -> Stream.of(RuntimeException.class, Error.class)
                        .noneMatch(root -> types.isSubtype(
                                thrown, elements.getTypeElement(root.getName()).asType())));
    }
}
