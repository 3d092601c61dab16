package dev.rize.plain;

import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Fills the collections and maps that a field may declare by their own class, such as {@code TreeSet} or {@code EnumMap}. */
final class Containers {
    private Containers() {}

    /** Returns null if the class cannot be made, or refuses the elements. */
    @SuppressWarnings("unchecked") // the elements were converted to the declared type
    static @Nullable Object special(Class<?> target, Class<?> element, List<@Nullable Object> elements) {
        try {
            Object made = target == EnumSet.class
                    ? EnumSet.class.getMethod("noneOf", Class.class).invoke(null, element)
                    : target.isAssignableFrom(TreeSet.class)
                            ? new TreeSet<>()
                            : target.getConstructor().newInstance();
            ((Collection<@Nullable Object>) made).addAll(elements);
            return made;
        } catch (ReflectiveOperationException | ClassCastException | NullPointerException e) {
            return null;
        }
    }

    /** Returns null if the class cannot be made, or refuses the entries. */
    @SuppressWarnings("unchecked") // the entries were converted to the declared types
    static @Nullable Object special(Class<?> target, Class<?> key, Map<@Nullable Object, @Nullable Object> entries) {
        try {
            Class<?> concrete = target.isAssignableFrom(TreeMap.class)
                    ? TreeMap.class
                    : target.isAssignableFrom(ConcurrentHashMap.class) ? ConcurrentHashMap.class : target;
            Object made = target == EnumMap.class
                    ? EnumMap.class.getConstructor(Class.class).newInstance(key)
                    : concrete.getConstructor().newInstance();
            ((Map<@Nullable Object, @Nullable Object>) made).putAll(entries);
            return made;
        } catch (ReflectiveOperationException | ClassCastException | NullPointerException e) {
            return null;
        }
    }
}
