package dev.rize.spring.query;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.data.core.PropertyPath;
import org.springframework.data.core.PropertyReferenceException;
import org.springframework.data.mapping.PreferredConstructor;
import org.springframework.data.mapping.model.PreferredConstructorDiscoverer;
import org.springframework.data.projection.ProjectionFactory;
import org.springframework.data.repository.query.ReturnedType;

/** Makes results of entities: the entity itself, an interface over its values, or a class made from them. */
public final class Projector {
    /** Gives the entities themselves. */
    public static final Projector NONE = new Projector(List.of(), (entity, values) -> entity);

    private final List<String> inputs;
    private final BiFunction<Object, List<@Nullable Object>, Object> maker;

    private Projector(List<String> inputs, BiFunction<Object, List<@Nullable Object>, Object> maker) {
        this.inputs = inputs;
        this.maker = maker;
    }

    static Projector of(ReturnedType returned, ProjectionFactory factory) {
        Class<?> type = returned.getReturnedType();
        Class<?> entity = returned.getDomainType();
        if (type.isAssignableFrom(entity) || entity.isAssignableFrom(type)) {
            return NONE;
        }
        if (type.isInterface()) {
            if (!factory.getProjectionInformation(type).isClosed()) {
                return new Projector(List.of(), (source, values) -> factory.createProjection(type, source));
            }
            List<String> names = returned.getInputProperties();
            return new Projector(
                    checked(names, type, entity),
                    (source, values) -> factory.createProjection(type, byName(names, values)));
        }
        PreferredConstructor<?, ?> preferred = BeanUtils.isSimpleValueType(type) || Codecs.isEntity(type)
                ? null
                : PreferredConstructorDiscoverer.discover(type);
        if (preferred == null || returned.getInputProperties().isEmpty()) {
            throw new IllegalArgumentException(
                    "A " + entity.getSimpleName() + " cannot be returned as " + type.getName()
                            + ". Return the entity, an interface of getters, or a record whose components are named as its properties.");
        }
        Constructor<?> constructor = preferred.getConstructor();
        return new Projector(
                checked(returned.getInputProperties(), type, entity),
                (source, values) -> BeanUtils.instantiateClass(constructor, values.toArray()));
    }

    private static List<String> checked(List<String> names, Class<?> projection, Class<?> entity) {
        List<String> paths = new ArrayList<>();
        for (String name : names) {
            try {
                paths.add(PropertyPath.from(name, entity).toDotPath());
            } catch (PropertyReferenceException e) {
                throw new IllegalArgumentException(projection.getSimpleName() + " does not fit: " + e.getMessage(), e);
            }
        }
        return paths;
    }

    private static Map<String, @Nullable Object> byName(List<String> names, List<@Nullable Object> values) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            map.put(names.get(i), values.get(i));
        }
        return map;
    }

    /** Whether two entities can give equal results. */
    boolean takesValues() {
        return !inputs.isEmpty();
    }

    /** What a result is made from, loaded now so that it can be read after the transaction. */
    List<@Nullable Object> valuesOf(Object entity) {
        List<@Nullable Object> values = new ArrayList<>(inputs.size());
        for (String input : inputs) {
            Object value = Members.read(entity, input);
            if (value instanceof Collection<?> elements) {
                value = value instanceof Set ? new LinkedHashSet<>(elements) : new ArrayList<>(elements);
            }
            values.add(value);
        }
        return values;
    }

    Object apply(Object entity) {
        return maker.apply(entity, valuesOf(entity));
    }
}
