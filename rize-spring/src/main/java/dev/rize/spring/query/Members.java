package dev.rize.spring.query;

import java.beans.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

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
        PropertyDescriptor property = BeanUtils.getPropertyDescriptor(owner.getClass(), name);
        Method getter = property == null ? null : property.getReadMethod();
        if (getter == null) {
            return null;
        }
        ReflectionUtils.makeAccessible(getter);
        return ReflectionUtils.invokeMethod(getter, owner);
    }
}
