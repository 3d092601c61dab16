package dev.rize.processor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** An annotation on an element. It gives the values that are written out, and no defaults. */
record AnnotationUse(AnnotationMirror mirror) {
    static Optional<AnnotationUse> find(Element element, String qualifiedName) {
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            if (mirror.getAnnotationType().asElement() instanceof TypeElement type
                    && type.getQualifiedName().contentEquals(qualifiedName)) {
                return Optional.of(new AnnotationUse(mirror));
            }
        }
        return Optional.empty();
    }

    Optional<String> text(String name) {
        return value(name, String.class);
    }

    Optional<Integer> number(String name) {
        return value(name, Integer.class);
    }

    boolean isTrue(String name) {
        return value(name, Boolean.class).orElse(false);
    }

    /** The name of an enum constant. */
    Optional<String> constant(String name) {
        return value(name, VariableElement.class)
                .map(constant -> constant.getSimpleName().toString());
    }

    List<String> texts(String name) {
        return array(name, String.class).toList();
    }

    List<AnnotationUse> annotations(String name) {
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
}
