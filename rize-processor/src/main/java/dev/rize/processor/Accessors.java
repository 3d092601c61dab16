package dev.rize.processor;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The conventional names of the methods that get and set a field. */
final class Accessors {
    private Accessors() {}

    static String prefixed(String prefix, String property) {
        return prefix + Character.toTitleCase(property.charAt(0)) + property.substring(1);
    }

    static List<Signature> getters(String property) {
        return List.of(new Signature(prefixed("get", property), 0), new Signature(property, 0));
    }

    static List<Signature> setters(String property) {
        return List.of(new Signature(prefixed("set", property), 1), new Signature(property, 1));
    }

    /** The methods of a class without source, judged by their names. A setter may do anything, so it loads. */
    static List<Body> guessed(TypeElement owner, List<Member.Reference> references) {
        List<Body> bodies = new ArrayList<>();
        for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
            Body body = Body.method(owner, method, Signature.of(method), method.getModifiers());
            for (Member.Reference reference : references) {
                if (getters(reference.name()).contains(body.signature())) {
                    body.uses().reads().add(reference.name());
                } else if (setters(reference.name()).contains(body.signature())) {
                    body.uses().writes().add(reference.name());
                }
            }
            bodies.add(body);
        }
        return bodies;
    }
}
