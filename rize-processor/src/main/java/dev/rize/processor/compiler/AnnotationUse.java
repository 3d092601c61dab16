package dev.rize.processor.compiler;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** An annotation on an element. It gives the values that are written out, and no defaults. */
public record AnnotationUse(AnnotationMirror mirror) {
    public static Optional<AnnotationUse> find(Element element, String qualifiedName) {
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            if (mirror.getAnnotationType().asElement() instanceof TypeElement type
                    && type.getQualifiedName().contentEquals(qualifiedName)) {
                return Optional.of(new AnnotationUse(mirror));
            }
        }
        return Optional.empty();
    }

    public String qualifiedName() {
        return ((TypeElement) mirror.getAnnotationType().asElement())
                .getQualifiedName()
                .toString();
    }

    public String simpleName() {
        return mirror.getAnnotationType().asElement().getSimpleName().toString();
    }

    public boolean isIn(String packageName) {
        return qualifiedName().startsWith(packageName + ".");
    }

    /** The attributes that are written out with another value than their default. */
    public List<String> changed() {
        return mirror.getElementValues().entrySet().stream()
                .filter(entry -> !entry.getValue()
                        .toString()
                        .equals(String.valueOf(entry.getKey().getDefaultValue())))
                .map(entry -> entry.getKey().getSimpleName().toString())
                .toList();
    }

    /** The annotations that an attribute of any type holds. */
    public List<AnnotationUse> anyAnnotations(String name) {
        return array(name, Object.class)
                .filter(AnnotationMirror.class::isInstance)
                .map(value -> new AnnotationUse((AnnotationMirror) value))
                .toList();
    }

    /** An attribute of any type as text, where an enum constant is its simple name. */
    public String shown(String name) {
        return array(name, Object.class)
                .map(value -> value instanceof VariableElement constant ? constant.getSimpleName() : value)
                .map(Object::toString)
                .collect(Collectors.joining(", "));
    }

    public Optional<String> text(String name) {
        return value(name, String.class);
    }

    public Optional<Integer> number(String name) {
        return value(name, Integer.class);
    }

    public boolean isTrue(String name) {
        return value(name, Boolean.class).orElse(false);
    }

    public boolean isFalse(String name) {
        return !value(name, Boolean.class).orElse(true);
    }

    /** The class of a class literal. */
    public Optional<TypeElement> type(String name) {
        return types(name).stream().findFirst();
    }

    public List<TypeElement> types(String name) {
        List<TypeMirror> literals = array(name, TypeMirror.class).toList();
        literals.forEach(Lineage::requireResolved);
        return literals.stream()
                .flatMap(literal -> Lineage.classOf(literal).stream())
                .toList();
    }

    /** The name of an enum constant. */
    public Optional<String> constant(String name) {
        return constants(name).stream().findFirst();
    }

    public List<String> constants(String name) {
        return array(name, VariableElement.class)
                .map(constant -> constant.getSimpleName().toString())
                .toList();
    }

    public List<String> texts(String name) {
        return array(name, String.class).toList();
    }

    public List<AnnotationUse> annotations(String name) {
        return array(name, AnnotationMirror.class).map(AnnotationUse::new).toList();
    }

    private <V> Stream<V> array(String name, Class<V> type) {
        return value(name, Object.class).stream()
                .flatMap(value -> value instanceof List<?> items
                        ? items.stream().map(item -> resolved(((AnnotationValue) item).getValue(), type))
                        : Stream.of(resolved(value, type)));
    }

    private <V> Optional<V> value(String name, Class<V> type) {
        return mirror.getElementValues().entrySet().stream()
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
                .findFirst()
                .map(entry -> resolved(entry.getValue().getValue(), type));
    }

    /** Compilers give the text {@code <error>} for a constant that they cannot find. */
    private static <V> V resolved(Object value, Class<V> type) {
        if (!type.isInstance(value) || value.equals("<error>")) {
            throw new UnresolvedException();
        }
        return type.cast(value);
    }

    @Override
    public String toString() {
        return "@" + simpleName();
    }
}
