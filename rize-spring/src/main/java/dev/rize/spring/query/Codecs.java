package dev.rize.spring.query;

import dev.rize.spi.EntityCodec;
import java.util.Optional;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** Finds the generated codec of a class, which is also how an entity is told from any other class. */
public final class Codecs extends ClassValue<Optional<EntityCodec<?>>> {
    private static final Codecs FOUND = new Codecs();

    private Codecs() {}

    public static boolean isEntity(Class<?> type) {
        return type.getClassLoader() != null && FOUND.get(type).isPresent();
    }

    @SuppressWarnings("unchecked") // a codec is named after its class
    static <T> EntityCodec<T> of(Class<T> entity) {
        return (EntityCodec<T>)
                FOUND.get(entity)
                        .orElseThrow(
                                () -> new IllegalArgumentException(
                                        entity.getName()
                                                + " is not an entity of Rize's. Give it a key, and put rize-processor on the annotation processor path."));
    }

    @Override
    protected Optional<EntityCodec<?>> computeValue(Class<?> type) {
        String name = type.getName().replace('$', '_') + EntityCodec.SUFFIX;
        return type.isArray() || !ClassUtils.isPresent(name, type.getClassLoader())
                ? Optional.empty()
                : Optional.of((EntityCodec<?>)
                        BeanUtils.instantiateClass(ClassUtils.resolveClassName(name, type.getClassLoader())));
    }
}
