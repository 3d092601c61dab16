package dev.rize.spring.query;

import dev.rize.query.CollectionAttribute;
import dev.rize.query.CollectionNavigation;
import dev.rize.query.Filter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.data.core.PropertyPath;
import org.springframework.data.repository.query.parser.Part;

/**
 * One condition of a method name.
 *
 * @param paths from the entity to each collection that is passed through in turn, and from the last of them to the value
 * @param onCollection whether the value is a collection as a whole
 * @param firstArgument where its arguments start among those of the method
 */
record Criterion(
        Part.Type keyword,
        List<String> paths,
        boolean onCollection,
        boolean ofEntities,
        boolean ignoresCase,
        int firstArgument) {
    private static final Set<Part.Type> OF_TEXT = EnumSet.of(
            Part.Type.LIKE,
            Part.Type.NOT_LIKE,
            Part.Type.STARTING_WITH,
            Part.Type.ENDING_WITH,
            Part.Type.CONTAINING,
            Part.Type.NOT_CONTAINING,
            Part.Type.REGEX);
    private static final Set<Part.Type> OF_COLLECTIONS =
            EnumSet.of(Part.Type.IS_EMPTY, Part.Type.IS_NOT_EMPTY, Part.Type.CONTAINING, Part.Type.NOT_CONTAINING);

    static Criterion of(Part part, int firstArgument) {
        PropertyPath leaf = part.getProperty().getLeafProperty();
        Part.Type keyword = part.getType();
        boolean ofEntities = Codecs.isEntity(leaf.getType());
        boolean onCollection = isCollection(leaf) && (ofEntities || OF_COLLECTIONS.contains(keyword));
        boolean isText = leaf.getType() == String.class;
        String subject = part.getProperty().toDotPath() + ", which is a "
                + leaf.getTypeInformation().getType().getSimpleName();
        if (keyword == Part.Type.NEAR
                || keyword == Part.Type.WITHIN
                || (!onCollection && (keyword == Part.Type.IS_EMPTY || keyword == Part.Type.IS_NOT_EMPTY))
                || (!onCollection && !isText && OF_TEXT.contains(keyword))) {
            throw new IllegalArgumentException(keyword.getKeywords().iterator().next() + " does not apply to " + subject
                    + ". Use another keyword, or @Query.");
        }
        if (!isText && part.shouldIgnoreCase() == Part.IgnoreCaseType.ALWAYS) {
            throw new IllegalArgumentException("IgnoreCase does not apply to " + subject + ". Leave it out.");
        }
        List<String> paths = new ArrayList<>();
        var path = new StringJoiner(".");
        for (PropertyPath step : part.getProperty()) {
            path.add(step.getSegment());
            if (isCollection(step) && (step.hasNext() || !onCollection)) {
                paths.add(path.toString());
                path = new StringJoiner(".");
            }
        }
        paths.add(path.toString());
        return new Criterion(
                keyword,
                paths,
                onCollection,
                ofEntities,
                isText && part.shouldIgnoreCase() != Part.IgnoreCaseType.NEVER,
                firstArgument);
    }

    private static boolean isCollection(PropertyPath step) {
        return step.isCollection() && step.getTypeInformation().getType() != byte[].class;
    }

    /** Conditions that pass through the same collection must hold for the same element, as they do on one join. */
    static <T> Filter<T> all(List<Criterion> criteria, int depth, List<@Nullable Object> arguments) {
        List<Filter<T>> filters = new ArrayList<>();
        Map<String, List<Criterion>> byCollection = new LinkedHashMap<>();
        for (Criterion criterion : criteria) {
            if (criterion.paths.size() == depth + 1) {
                filters.add(criterion.filter(arguments));
            } else {
                byCollection
                        .computeIfAbsent(criterion.paths.get(depth), path -> new ArrayList<>())
                        .add(criterion);
            }
        }
        byCollection.forEach((path, inside) -> {
            var collection = new CollectionAttribute<T, Object, Object>(path);
            Filter<T> some = collection.any(all(inside, depth + 1, arguments));
            // An outer join gives an owner without elements one row of nulls.
            filters.add(
                    inside.stream().allMatch(criterion -> criterion.holdsOnNull(arguments))
                            ? some.or(collection.isEmpty())
                            : some);
        });
        return Filters.join(filters, (left, right) -> left.and(right));
    }

    private boolean holdsOnNull(List<@Nullable Object> arguments) {
        return keyword == Part.Type.IS_NULL
                || (keyword == Part.Type.SIMPLE_PROPERTY && arguments.get(firstArgument) == null);
    }

    private <T> Filter<T> filter(List<@Nullable Object> all) {
        String path = paths.get(paths.size() - 1);
        List<@Nullable Object> arguments = all.subList(firstArgument, firstArgument + keyword.getNumberOfArguments());
        if (!onCollection) {
            return new Keywords<T>(path, ignoresCase).filter(keyword, arguments);
        }
        Filter<T> empty = new CollectionAttribute<T, Object, Object>(path).isEmpty();
        return switch (keyword) {
            case IS_EMPTY, IS_NULL -> empty;
            case IS_NOT_EMPTY, IS_NOT_NULL, EXISTS -> empty.not();
            case CONTAINING, SIMPLE_PROPERTY -> holding(path, arguments.get(0), empty);
            case NOT_CONTAINING -> holding(path, arguments.get(0), empty).not();
            case IN ->
                Keywords.elementsOf(arguments.get(0)).stream()
                        .<Filter<T>>map(member -> holding(path, member, empty))
                        .reduce((left, right) -> left.or(right))
                        .orElseGet(() -> empty.and(empty.not()));
            default ->
                throw new IllegalArgumentException(
                        keyword.getKeywords().iterator().next() + " does not apply to the entities in " + path
                                + ". Use Containing, NotContaining, In or IsEmpty.");
        };
    }

    private <T> Filter<T> holding(String path, @Nullable Object member, Filter<T> empty) {
        if (member == null) {
            return empty.and(empty.not());
        }
        return ofEntities
                ? new CollectionNavigation<T, Object>(path).contains(member)
                : new CollectionAttribute<T, Object, Object>(path)
                        .any(new Keywords<>("", ignoresCase).filter(Part.Type.SIMPLE_PROPERTY, List.of(member)));
    }
}
