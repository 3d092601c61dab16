package dev.rize.processor.read;

import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.model.Callback;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Mapping;
import dev.rize.processor.model.Roles;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Lists the callbacks of an entity in the order in which they run: listeners, then its own, superclasses first. */
public final class CallbackReader {
    private static final Map<String, String> JPA_MOMENTS = Map.of(
            "PrePersist", "BEFORE_INSERT",
            "PreUpdate", "BEFORE_UPDATE",
            "PreRemove", "BEFORE_DELETE",
            "PostPersist", "AFTER_INSERT",
            "PostUpdate", "AFTER_UPDATE",
            "PostRemove", "AFTER_DELETE",
            "PostLoad", "AFTER_LOAD");

    private final Elements elements;

    CallbackReader(Elements elements) {
        this.elements = elements;
    }

    public static boolean isLifecycle(AnnotationUse use) {
        return use.isIn(Jpa.PACKAGE) && JPA_MOMENTS.containsKey(use.simpleName());
    }

    /** The listener classes of an entity, those of its superclasses first. */
    public static List<TypeElement> listenersOf(TypeElement entity) {
        Set<TypeElement> listeners = new LinkedHashSet<>();
        for (TypeElement owner : Roles.mappedLineageOf(entity)) {
            if (Jpa.EXCLUDE_SUPERCLASS_LISTENERS.isOn(owner)) {
                listeners.clear();
            }
            Jpa.ENTITY_LISTENERS.useOn(owner).ifPresent(use -> listeners.addAll(use.types("value")));
        }
        return List.copyOf(listeners);
    }

    List<Callback> read(TypeElement entity) {
        List<Callback> all = new ArrayList<>();
        for (TypeElement listener : listenersOf(entity)) {
            all.addAll(declaredIn(Lineage.of(listener), Optional.of(listener)));
        }
        all.addAll(declaredIn(Roles.mappedLineageOf(entity), Optional.empty()));
        return List.copyOf(all);
    }

    /** Calls are virtual, so an override runs in the place of the method that it overrides. */
    private List<Callback> declaredIn(List<TypeElement> lineage, Optional<TypeElement> listener) {
        List<Callback> found = new ArrayList<>();
        for (TypeElement owner : lineage) {
            for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
                for (String moment : momentsOf(method)) {
                    if (found.stream()
                            .noneMatch(earlier -> earlier.moment().equals(moment)
                                    && elements.overrides(method, earlier.method(), owner))) {
                        found.add(new Callback(moment, method, listener));
                    }
                }
            }
        }
        return found;
    }

    private static Set<String> momentsOf(ExecutableElement method) {
        Set<String> moments = new LinkedHashSet<>();
        Mapping.CALLBACK.useOn(method).ifPresent(use -> moments.addAll(use.constants("value")));
        Jpa.writtenOn(method).stream()
                .filter(CallbackReader::isLifecycle)
                .forEach(use -> moments.add(JPA_MOMENTS.get(use.simpleName())));
        return moments;
    }
}
