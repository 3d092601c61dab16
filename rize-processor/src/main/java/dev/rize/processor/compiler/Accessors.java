package dev.rize.processor.compiler;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** The conventional names of the methods that get and set a field. */
public final class Accessors {
    private Accessors() {}

    public static String prefixed(String prefix, String property) {
        return prefix + Character.toTitleCase(property.charAt(0)) + property.substring(1);
    }

    public static List<Signature> getters(String property) {
        return List.of(new Signature(prefixed("get", property), 0), new Signature(property, 0));
    }

    public static List<Signature> setters(String property) {
        return List.of(new Signature(prefixed("set", property), 1), new Signature(property, 1));
    }

    /** The JavaBeans getter that the field's own class declares. */
    public static Optional<ExecutableElement> getterOf(VariableElement field) {
        String name = field.getSimpleName().toString();
        return declared(Lineage.ownerOf(field), new Signature(prefixed("get", name), 0))
                .or(() -> declared(Lineage.ownerOf(field), new Signature(prefixed("is", name), 0)));
    }

    public static Optional<ExecutableElement> declared(TypeElement owner, Signature signature) {
        return ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
                .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
                .filter(method -> Signature.of(method).equals(signature))
                .findFirst();
    }
}
