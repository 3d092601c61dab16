package dev.rize.query.lambda;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Which fields the methods of one class do nothing but return. */
final class Getters {
    private static final ClassValue<Getters> KNOWN = new ClassValue<>() {
        @Override
        protected Getters computeValue(Class<?> type) {
            return new Getters(type);
        }
    };

    private final Class<?> type;
    private final Map<Method, Optional<Field>> returned = new ConcurrentHashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private final boolean equalsIsIdentity;

    private Getters(Class<?> type) {
        this.type = type;
        Set<String> names = new HashSet<>();
        boolean identity = true;
        for (Class<?> owner = type; owner != null && owner != Object.class; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!names.add(field.getName())) {
                    hidden.add(field.getName());
                }
            }
            identity &= declared(owner, "equals", Object.class) == null;
        }
        equalsIsIdentity = identity;
    }

    static Getters of(Class<?> type) {
        return KNOWN.get(type);
    }

    /** The field that a call on an object of exactly this class returns, or null if it does anything else. */
    @Nullable
    Field returnedBy(Method called) {
        Optional<Field> known = returned.get(called);
        if (known == null) {
            Method actual = overrideOf(called);
            known = Optional.ofNullable(
                    actual == null || LambdaCode.READER == null ? null : LambdaCode.READER.returnedField(actual));
            returned.put(called, known);
        }
        return known.orElse(null);
    }

    /** Whether the name of a field tells it from every other of the class. */
    boolean isOnlyOfItsName(Field field) {
        return !hidden.contains(field.getName());
    }

    boolean equalsIsIdentity() {
        return equalsIsIdentity;
    }

    private @Nullable Method overrideOf(Method called) {
        if (Modifier.isPrivate(called.getModifiers())) {
            return called;
        }
        boolean inPackage = (called.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0;
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            Method method = declared(owner, called.getName());
            if (method != null) {
                return inPackage
                                && !owner.getPackageName()
                                        .equals(called.getDeclaringClass().getPackageName())
                        ? null
                        : method;
            }
        }
        return null;
    }

    private static @Nullable Method declared(Class<?> owner, String name, Class<?>... parameters) {
        for (Method method : owner.getDeclaredMethods()) {
            if (method.getName().equals(name)
                    && Arrays.equals(method.getParameterTypes(), parameters)
                    && !method.isBridge()) {
                return method;
            }
        }
        return null;
    }
}
