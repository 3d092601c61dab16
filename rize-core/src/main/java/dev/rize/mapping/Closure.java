package dev.rize.mapping;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the entity classes whose tables have to exist for some classes to be used. */
final class Closure {
    private Closure() {}

    static List<EntityType> of(List<EntityType> roots, Model model) {
        List<EntityType> types = new ArrayList<>();
        for (EntityType root : roots) {
            addAfterParent(root, types);
        }
        for (int i = 0; i < types.size(); i++) {
            EntityType type = types.get(i);
            for (Navigator navigation : type.navigations().all()) {
                addAfterParent(navigation.target(), types);
            }
            for (EntityType subtype : model.subtypesOf(type)) {
                addAfterParent(subtype, types);
            }
            addPermitted(type.javaClass(), types);
        }
        return types;
    }

    private static void addPermitted(Class<?> sealed, List<EntityType> types) {
        for (Class<?> permitted : sealed.isSealed() ? sealed.getPermittedSubclasses() : new Class<?>[0]) {
            if (Modifier.isAbstract(permitted.getModifiers()) && !Codecs.exists(permitted)) {
                addPermitted(permitted, types);
            } else {
                addAfterParent(EntityType.of(permitted), types);
            }
        }
    }

    private static void addAfterParent(@Nullable EntityType type, List<EntityType> types) {
        if (type != null && !types.contains(type)) {
            addAfterParent(type.parent(), types);
            types.add(type);
        }
    }
}
