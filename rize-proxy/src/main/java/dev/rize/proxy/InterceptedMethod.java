package dev.rize.proxy;

import static java.util.Objects.requireNonNull;

import dev.rize.spi.EntityModel;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * A method that a proxy overrides.
 *
 * @param loads the positions in the model of the references to load before it runs
 * @param assigns the positions of those that it overwrites
 */
record InterceptedMethod(Method method, List<Integer> loads, List<Integer> assigns) {
    /**
     * The methods of an entity that its model lists, in a fixed order. Bridges are among them, since one may call an
     * inherited method without dispatch. An overload that cannot be overridden is left out: had it touched a reference,
     * the processor would have refused it.
     */
    static List<InterceptedMethod> of(Class<?> entity, EntityModel model) {
        List<InterceptedMethod> intercepted = new ArrayList<>();
        Map<String, Method> nearest = new TreeMap<>();
        for (Class<?> owner = entity; owner != Object.class; owner = owner.getSuperclass()) {
            for (Method method : owner.getDeclaredMethods()) {
                if (entryFor(method, model) != null && isVirtualFrom(entity, method)) {
                    nearest.putIfAbsent(method.getName() + Type.getMethodDescriptor(method), method);
                }
            }
        }
        for (Method method : nearest.values()) {
            if ((method.getModifiers() & (Modifier.FINAL | Modifier.ABSTRACT)) == 0) {
                EntityModel.Method entry = requireNonNull(entryFor(method, model));
                intercepted.add(new InterceptedMethod(
                        method, positionsOf(entry.loads(), model), positionsOf(entry.assigns(), model)));
            }
        }
        return intercepted;
    }

    private static EntityModel.@Nullable Method entryFor(Method method, EntityModel model) {
        for (EntityModel.Method entry : model.methods()) {
            if (entry.name().equals(method.getName()) && entry.parameters() == method.getParameterCount()) {
                return entry;
            }
        }
        return null;
    }

    private static boolean isVirtualFrom(Class<?> entity, Method method) {
        int modifiers = method.getModifiers();
        if ((modifiers & (Modifier.STATIC | Modifier.PRIVATE)) != 0) {
            return false;
        }
        Class<?> owner = method.getDeclaringClass();
        return (modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                || (owner.getPackageName().equals(entity.getPackageName())
                        && owner.getClassLoader() == entity.getClassLoader());
    }

    private static List<Integer> positionsOf(List<String> names, EntityModel model) {
        List<Integer> positions = new ArrayList<>();
        for (int position = 0; position < model.references().size(); position++) {
            if (names.contains(model.references().get(position).name())) {
                positions.add(position);
            }
        }
        return positions;
    }
}
