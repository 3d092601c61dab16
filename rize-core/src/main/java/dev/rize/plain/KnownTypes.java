package dev.rize.plain;

import dev.rize.error.SchemaException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes that the application has named, so that a value can come back as its own class where its place declares a
 * wider one. A stored name finds only these, and the subclasses that a sealed class permits. Immutable.
 */
public final class KnownTypes {
    public static final KnownTypes NONE = new KnownTypes(Map.of());

    private static final ClassValue<Boolean> PERMITTED = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return (type.getSuperclass() != null && type.getSuperclass().isSealed())
                    || Stream.of(type.getInterfaces()).anyMatch(Class::isSealed);
        }
    };

    private final Map<String, Class<?>> byName;
    private final Map<Class<?>, String> names = new HashMap<>();

    private KnownTypes(Map<String, Class<?>> byName) {
        this.byName = byName;
        for (Map.Entry<String, Class<?>> known : byName.entrySet()) {
            names.put(known.getValue(), known.getKey());
        }
    }

    public KnownTypes with(String name, Class<?> type) {
        if (!byName.getOrDefault(name, type).equals(type)
                || !names.getOrDefault(type, name).equals(name)) {
            throw new SchemaException("Cannot register " + type.getName() + " as " + name
                    + ": the class or the name is registered already. Give each class one name of its own.");
        }
        Map<String, Class<?>> more = new HashMap<>(byName);
        more.put(name, type);
        return new KnownTypes(more);
    }

    /** The name under which a class is stored where another is declared, or null if it could not be found again. */
    public @Nullable String nameOf(Class<?> actual, Class<?> declared) {
        String name = names.get(actual);
        return name != null || find(actual.getSimpleName(), declared) != actual ? name : actual.getSimpleName();
    }

    /** The name under which a class is stored where nothing is declared, if it could ever be found by one. */
    public @Nullable String ownNameOf(Class<?> actual) {
        String name = names.get(actual);
        return name != null || !PERMITTED.get(actual) ? name : actual.getSimpleName();
    }

    /** The class with a stored name that fits a declared one. */
    public @Nullable Class<?> find(String name, Class<?> declared) {
        Class<?> registered = byName.get(name);
        if (registered != null && declared.isAssignableFrom(registered)) {
            return registered;
        }
        for (Class<?> permitted : declared.isSealed() ? declared.getPermittedSubclasses() : new Class<?>[0]) {
            Class<?> found = permitted.getSimpleName().equals(name) ? permitted : find(name, permitted);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** A declared class, and every known one that may stand in its place. */
    public List<Class<?>> classesOf(Class<?> declared) {
        Set<Class<?>> classes = new LinkedHashSet<>(List.of(declared));
        byName.values().stream().filter(declared::isAssignableFrom).forEach(classes::add);
        for (Class<?> permitted : declared.isSealed() ? declared.getPermittedSubclasses() : new Class<?>[0]) {
            classes.addAll(classesOf(permitted));
        }
        return List.copyOf(classes);
    }
}
