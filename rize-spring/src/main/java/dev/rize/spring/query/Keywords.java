package dev.rize.spring.query;

import dev.rize.query.Attribute;
import dev.rize.query.Filter;
import dev.rize.query.StringAttribute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.repository.query.parser.Part;
import org.springframework.util.ObjectUtils;

/** The keywords of a method name on one value, with SQL's meaning: a comparison never matches a null, even when negated. */
final class Keywords<T> {
    private final String path;
    private final boolean ignoresCase;

    Keywords(String path, boolean ignoresCase) {
        this.path = path;
        this.ignoresCase = ignoresCase;
    }

    Filter<T> filter(Part.Type keyword, List<@Nullable Object> arguments) {
        Attribute<T, Object> value = value();
        Object first = arguments.isEmpty() ? null : arguments.get(0);
        return switch (keyword) {
            case SIMPLE_PROPERTY -> value.eq(first);
            case NEGATING_SIMPLE_PROPERTY -> present().and(value.ne(first));
            case IS_NULL -> present().not();
            case IS_NOT_NULL, EXISTS -> present();
            case TRUE -> value.eq(true);
            case FALSE -> value.eq(false);
            case IN ->
                value.in(elementsOf(first).stream().filter(Objects::nonNull).toList());
            case NOT_IN -> notIn(elementsOf(first));
            default -> arguments.stream().anyMatch(Objects::isNull) ? Filters.never(path) : compare(keyword, arguments);
        };
    }

    private Filter<T> compare(Part.Type keyword, List<@Nullable Object> arguments) {
        Object first = Objects.requireNonNull(arguments.get(0));
        return switch (keyword) {
            case BETWEEN -> value().between(first, Objects.requireNonNull(arguments.get(1)));
            case LESS_THAN, BEFORE -> value().lt(first);
            case LESS_THAN_EQUAL -> value().le(first);
            case GREATER_THAN, AFTER -> value().gt(first);
            case GREATER_THAN_EQUAL -> value().ge(first);
            case STARTING_WITH -> text().startsWith(first.toString());
            case ENDING_WITH -> text().endsWith(first.toString());
            case CONTAINING -> text().contains(first.toString());
            case NOT_CONTAINING ->
                present().and(text().contains(first.toString()).not());
            case LIKE -> LikePattern.on(text(), first.toString());
            case NOT_LIKE ->
                present().and(LikePattern.on(text(), first.toString()).not());
            case REGEX -> text().matches(first.toString());
            default -> throw new IllegalArgumentException(keyword + " does not apply to " + path);
        };
    }

    private Filter<T> notIn(List<@Nullable Object> values) {
        if (values.stream().anyMatch(Objects::isNull)) {
            return Filters.never(path);
        }
        Filter<T> outside = value().in(values).not();
        return values.isEmpty() ? outside : present().and(outside);
    }

    static List<@Nullable Object> elementsOf(@Nullable Object argument) {
        List<@Nullable Object> elements = new ArrayList<>();
        if (argument instanceof Iterable<?> iterable) {
            iterable.forEach(elements::add);
        } else if (argument != null) {
            elements.addAll(Arrays.asList(ObjectUtils.toObjectArray(argument)));
        }
        return elements;
    }

    private Filter<T> present() {
        return new Attribute<T, Object>(path).isNotNull();
    }

    @SuppressWarnings("unchecked") // the query checks each argument against the stored type
    private Attribute<T, Object> value() {
        return ignoresCase ? (Attribute<T, Object>) (Attribute<T, ?>) text() : new Attribute<>(path);
    }

    private StringAttribute<T> text() {
        var text = new StringAttribute<T>(path);
        return ignoresCase ? text.ignoreCase() : text;
    }
}
