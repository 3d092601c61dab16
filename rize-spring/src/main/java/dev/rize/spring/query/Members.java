package dev.rize.spring.query;

import dev.rize.spi.Proxied;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Reads members of entities by name. */
final class Members {
    private Members() {}

    /** The value at a dotted path, or null if the path meets one. */
    static @Nullable Object read(Object root, String path) {
        Object value = root;
        for (String name : path.split("\\.", -1)) {
            if (value == null) {
                return null;
            }
            value = member(value, name);
        }
        return value;
    }

    /** The field is what is stored. It is empty while a navigation is not loaded, and then the getter loads it. */
    private static @Nullable Object member(Object owner, String name) {
        Field field = ReflectionUtils.findField(owner.getClass(), name);
        if (field != null) {
            ReflectionUtils.makeAccessible(field);
            Object value = ReflectionUtils.getField(field, owner);
            if (value != null || !Codecs.isEntity(field.getType())) {
                return value;
            }
        }
        Method getter = Stream.of("get" + StringUtils.capitalize(name), "is" + StringUtils.capitalize(name), name)
                .map(spelling -> ReflectionUtils.findMethod(owner.getClass(), spelling))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (getter == null && owner instanceof Proxied) {
            throw new InvalidDataAccessApiUsageException(
                    owner.getClass().getSuperclass().getName() + "." + name
                            + " loads lazily, and a projection, an example or a scroll position reads it. Give it a getter.");
        } else if (getter == null) {
            return null;
        }
        ReflectionUtils.makeAccessible(getter);
        return ReflectionUtils.invokeMethod(getter, owner);
    }
}
