package dev.rize.spring.query;

import dev.rize.query.Filter;
import dev.rize.spi.EntityModel;
import dev.rize.spi.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.domain.Example;
import org.springframework.data.domain.ExampleMatcher;
import org.springframework.data.repository.query.parser.Part;
import org.springframework.data.support.ExampleMatcherAccessor;

/** Turns a probe into a filter. As in JPA, it looks at single values, embedded values and references, and not at collections. */
public final class Examples<T> {
    private static final Set<Kind> COLLECTIONS = EnumSet.of(Kind.ARRAY, Kind.LIST, Kind.SET, Kind.MAP);

    private final ExampleMatcherAccessor matcher;
    private final List<Filter<T>> filters = new ArrayList<>();
    private final Set<Object> above = Collections.newSetFromMap(new IdentityHashMap<>());

    private Examples(ExampleMatcher matcher) {
        this.matcher = new ExampleMatcherAccessor(matcher);
    }

    public static <T> Filter<T> filter(Example<T> example, EntityInfo<T> entity) {
        var found = new Examples<T>(example.getMatcher());
        found.addEntity("", example.getProbe(), entity.getJavaType());
        return found.filters.isEmpty() || example.getMatcher().isAllMatching()
                ? Filters.all(found.filters, entity)
                : Filters.any(found.filters, entity);
    }

    private void addEntity(String prefix, Object probe, Class<?> type) {
        if (!above.add(probe)) {
            throw new InvalidDataAccessApiUsageException("The probe leads back to itself at "
                    + prefix.substring(0, prefix.length() - 1) + ". Ignore that path in the matcher.");
        }
        EntityModel model = Codecs.of(type).model();
        addFields(prefix, probe, model.fields());
        for (EntityModel.Reference reference : model.references()) {
            String path = prefix + reference.name();
            Object target = valueOf(path, probe, reference.name());
            if (target != null) {
                addEntity(path + ".", target, reference.target());
            }
        }
        above.remove(probe);
    }

    private void addFields(String prefix, Object probe, List<EntityModel.Field> fields) {
        for (EntityModel.Field field : fields) {
            String path = prefix + field.name();
            Object value = COLLECTIONS.contains(field.type().kind()) ? null : valueOf(path, probe, field.name());
            if (value instanceof String) {
                filters.add(new Keywords<T>(path, matcher.isIgnoreCaseForPath(path))
                        .filter(keywordAt(path), List.of(value)));
            } else if (value != null && field.type().kind() == Kind.RECORD) {
                addFields(path + ".", value, field.type().fields());
            } else if (value != null) {
                filters.add(new Keywords<T>(path, false).filter(Part.Type.SIMPLE_PROPERTY, List.of(value)));
            }
        }
    }

    /** The value to match, or null if there is none or the null has been dealt with. */
    private @Nullable Object valueOf(String path, Object probe, String name) {
        if (matcher.isIgnoredPath(path)) {
            return null;
        }
        Optional<Object> value =
                matcher.getValueTransformerForPath(path).apply(Optional.ofNullable(Members.read(probe, name)));
        if (value.isEmpty() && matcher.getNullHandler() == ExampleMatcher.NullHandler.INCLUDE) {
            filters.add(new Keywords<T>(path, false).filter(Part.Type.IS_NULL, List.of()));
        }
        return value.orElse(null);
    }

    private Part.Type keywordAt(String path) {
        return switch (matcher.getStringMatcherForPath(path)) {
            case DEFAULT, EXACT -> Part.Type.SIMPLE_PROPERTY;
            case STARTING -> Part.Type.STARTING_WITH;
            case ENDING -> Part.Type.ENDING_WITH;
            case CONTAINING -> Part.Type.CONTAINING;
            case REGEX -> Part.Type.REGEX;
        };
    }
}
