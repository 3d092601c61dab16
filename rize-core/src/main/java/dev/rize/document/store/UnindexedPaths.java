package dev.rize.document.store;

import dev.rize.annotation.NotIndexed;
import dev.rize.encoding.Instances;
import dev.rize.plain.Generics;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The paths that a class, and the classes of its fields, mark {@link NotIndexed}. */
final class UnindexedPaths extends ClassValue<List<String>> {
    private static final UnindexedPaths KNOWN = new UnindexedPaths();

    /** Classes that all refer to each other have more paths than are worth listing. */
    private static final int MAX_VISITS = 10_000;

    private UnindexedPaths() {}

    static List<String> of(Class<?> type) {
        return KNOWN.get(type);
    }

    @Override
    protected List<String> computeValue(Class<?> type) {
        List<String> paths = new ArrayList<>();
        Deque<Visit> waiting = new ArrayDeque<>(List.of(new Visit(type, "", null)));
        for (int visits = 0; visits < MAX_VISITS && !waiting.isEmpty(); visits++) {
            Visit visit = waiting.remove();
            boolean hasFields = !Generics.isOfJdk(visit.type)
                    && !visit.type.isEnum()
                    && !Map.class.isAssignableFrom(visit.type)
                    && !visit.repeats();
            for (Field field : hasFields ? Instances.of(visit.type).fields().values() : List.<Field>of()) {
                if (field.isAnnotationPresent(NotIndexed.class)) {
                    paths.add(visit.prefix + field.getName());
                } else {
                    waiting.add(
                            new Visit(innermost(field.getGenericType()), visit.prefix + field.getName() + ".", visit));
                }
            }
        }
        return DocumentRows.normalized(paths);
    }

    private static Class<?> innermost(Type type) {
        Class<?> raw = Generics.erasure(type);
        return raw.isArray() || Collection.class.isAssignableFrom(raw) || raw == Optional.class
                ? innermost(Generics.elementOf(type))
                : raw;
    }

    private record Visit(
            Class<?> type, String prefix, @Nullable Visit from) {
        boolean repeats() {
            for (Visit step = from; step != null; step = step.from) {
                if (step.type == type) {
                    return true;
                }
            }
            return false;
        }
    }
}
