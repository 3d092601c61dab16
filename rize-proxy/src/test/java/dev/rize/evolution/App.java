package dev.rize.evolution;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.rize.DataStore;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.query.Query;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A release that runs on a store. Entities are written as loose JSON and read as the text of some of their fields. */
final class App {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .visibility(PropertyAccessor.FIELD, Visibility.ANY)
            .disable(MapperFeature.USE_GETTERS_AS_SETTERS)
            .build();

    private final Release release;
    private final DataStore store;

    App(Release release, DataStore store) {
        this.release = release;
        this.store = store;
        context().close();
    }

    DbContext context() {
        return (DbContext) call(release.type("Context").getDeclaredConstructors()[0], store);
    }

    App add(String type, String... entities) {
        try (DbContext context = context()) {
            for (String entity : entities) {
                set(context, type).add(JSON.readValue(entity, release.type(type)));
            }
            context.saveChanges();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the number of rows written. */
    int edit(String type, Object key, String fields) {
        try (DbContext context = context()) {
            JSON.readerForUpdating(set(context, type).find(key).orElseThrow()).readValue(fields);
            return context.saveChanges();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void remove(String type, Object key) {
        try (DbContext context = context()) {
            DbSet<Object> set = set(context, type);
            set.remove(set.find(key).orElseThrow());
            context.saveChanges();
        }
    }

    Query<Object> all(String type) {
        return set(context(), type);
    }

    List<String> read(String type, String... fields) {
        return read(all(type), fields);
    }

    static List<String> read(Query<Object> query, String... fields) {
        return query.toList().stream()
                .map(entity -> Stream.of(fields)
                        .map(field -> text(value(entity, field)))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** Calls a static method of the release's class {@code Script} with a context, and saves. */
    Object run(String name) {
        try (DbContext context = context()) {
            Method method = Stream.of(release.type("Script").getDeclaredMethods())
                    .filter(each -> each.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
            Object result = call(method, context);
            context.saveChanges();
            return result;
        }
    }

    static Object value(Object entity, String name) {
        for (Class<?> type = entity.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    try {
                        field.setAccessible(true);
                        return field.get(entity);
                    } catch (IllegalAccessException e) {
                        throw new LinkageError(name, e);
                    }
                }
            }
        }
        return "-";
    }

    private static String text(Object value) {
        String wrapped = Arrays.deepToString(new Object[] {value});
        return wrapped.substring(1, wrapped.length() - 1);
    }

    @SuppressWarnings("unchecked")
    private DbSet<Object> set(DbContext context, String type) {
        return (DbSet<Object>) context.set(release.type(type));
    }

    private static Object call(Executable code, Object argument) {
        try {
            code.setAccessible(true);
            return code instanceof Method method
                    ? method.invoke(null, argument)
                    : ((Constructor<?>) code).newInstance(argument);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw new LinkageError(code.getName(), e);
        }
    }
}
