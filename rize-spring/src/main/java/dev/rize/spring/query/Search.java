package dev.rize.spring.query;

import dev.rize.query.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.IncorrectResultSizeDataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.domain.KeysetScrollPosition;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.OffsetScrollPosition;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.support.PageableExecutionUtils;

/**
 * The rows that match, in each form in which Spring Data returns them.
 *
 * @param limit of the rows in all, or of each window
 * @param distinct whether equal projections count once
 * @param <T> the entity class
 * @param <R> the class of the results
 */
public record Search<T, R>(
        EntityInfo<T> entity, Query<T> rows, Sort sort, Limit limit, Projector projector, boolean distinct) {
    private static final long ALL = Long.MAX_VALUE;

    /** The entities themselves. */
    public static <T> Search<T, T> of(EntityInfo<T> entity, Query<T> rows, Sort sort) {
        return new Search<>(entity, rows, sort, Limit.unlimited(), Projector.NONE, false);
    }

    public List<R> list() {
        return results(fetch(sorted(sort), 0, most()));
    }

    /** The results of one page, without a count. */
    List<R> list(Pageable page) {
        return page.isUnpaged() ? list() : results(fetch(page, 0));
    }

    public Optional<R> one() {
        List<T> found = fetch(sorted(sort), 0, Math.min(2, most()));
        if (found.size() > 1) {
            throw new IncorrectResultSizeDataAccessException(
                    "Several rows of " + entity.getJavaType().getSimpleName()
                            + " match where one was expected. Return a list, or ask for the first.",
                    1);
        }
        return results(found).stream().findFirst();
    }

    Optional<R> first() {
        return results(fetch(sorted(sort), 0, 1)).stream().findFirst();
    }

    public Page<R> page(Pageable page) {
        return page.isUnpaged()
                ? new PageImpl<>(list())
                : PageableExecutionUtils.getPage(list(page), page, this::count);
    }

    Slice<R> slice(Pageable page) {
        if (page.isUnpaged()) {
            return new SliceImpl<>(list());
        }
        List<T> found = fetch(page, 1);
        return new SliceImpl<>(results(atMost(found, page.getPageSize())), page, found.size() > page.getPageSize());
    }

    Stream<R> stream(Pageable page) {
        long skipped = page.isPaged() ? page.getOffset() : 0;
        return entities(sorted(sort), skipped, page.isPaged() ? sizeOf(page, 0) : most())
                .map(this::result);
    }

    long count() {
        if (!dropsTwins()) {
            return (limit.isLimited() ? rows.limit(most()) : rows).count();
        }
        try (Stream<T> found = entities(rows, 0, most())) {
            return found.count();
        }
    }

    public boolean exists() {
        return rows.limit(1).count() > 0;
    }

    Window<R> scroll(ScrollPosition position) {
        if (position instanceof KeysetScrollPosition keys) {
            return scroll(keys);
        }
        var offset = (OffsetScrollPosition) position;
        List<T> found = fetch(sorted(sort), offset.isInitial() ? 0 : offset.getOffset() + 1, withOneMore());
        return Window.from(results(atMost(found, most())), offset.positionFunction(), found.size() > most());
    }

    private Window<R> scroll(KeysetScrollPosition position) {
        Sort total = sort;
        for (String part : entity.keyNames()) {
            total = total.getOrderFor(part) == null ? total.and(Sort.by(part)) : total;
        }
        List<String> paths = total.map(Sort.Order::getProperty).toList();
        Query<T> query = sorted(position.scrollsForward() ? total : Sorts.reverse(total));
        if (!position.isInitial()) {
            if (!position.getKeys().keySet().containsAll(paths)) {
                throw new InvalidDataAccessApiUsageException(
                        "The position has values for " + position.getKeys().keySet() + ", and this order needs " + paths
                                + ". Take it from a window with the same order.");
            }
            query = query.afterValues(Stream.concat(paths.stream(), entity.keyNames().stream())
                    .map(position.getKeys()::get)
                    .toArray());
        }
        List<T> found = fetch(query, 0, withOneMore());
        List<T> shown = new ArrayList<>(atMost(found, most()));
        if (position.scrollsBackward()) {
            Collections.reverse(shown);
        }
        // Taken now, since the entities may be edited before a position is asked for.
        List<ScrollPosition> positions = shown.stream()
                .map(row -> positionOf(row, paths, position.getDirection()))
                .toList();
        return Window.from(results(shown), positions::get, found.size() > most());
    }

    private static ScrollPosition positionOf(Object row, List<String> paths, ScrollPosition.Direction direction) {
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        paths.forEach(path -> keys.put(path, Members.read(row, path)));
        return ScrollPosition.of(keys, direction);
    }

    private List<T> fetch(Pageable page, int extra) {
        return fetch(sorted(sort), page.getOffset(), sizeOf(page, extra));
    }

    private long sizeOf(Pageable page, int extra) {
        return Math.max(0, Math.min((long) page.getPageSize() + extra, most() - page.getOffset()));
    }

    private List<T> fetch(Query<T> query, long skipped, long size) {
        if (!dropsTwins()) {
            return cut(query, skipped, size).toList();
        }
        try (Stream<T> found = entities(query, skipped, size)) {
            return found.toList();
        }
    }

    private Stream<T> entities(Query<T> query, long skipped, long size) {
        if (!dropsTwins()) {
            return cut(query, skipped, size).stream();
        }
        Set<List<@Nullable Object>> seen = new HashSet<>();
        return query.stream()
                .filter(row -> seen.add(projector.valuesOf(row)))
                .skip(skipped)
                .limit(size);
    }

    private static <T> Query<T> cut(Query<T> query, long skipped, long size) {
        Query<T> rest = skipped == 0 ? query : query.skip(skipped);
        return size == ALL ? rest : rest.limit(size);
    }

    private static <T> List<T> atMost(List<T> rows, long size) {
        return rows.size() > size ? rows.subList(0, (int) size) : rows;
    }

    private Query<T> sorted(Sort order) {
        return Sorts.apply(rows, order, entity.getJavaType());
    }

    private boolean dropsTwins() {
        return distinct && projector.takesValues();
    }

    private long most() {
        return limit.isLimited() ? limit.max() : ALL;
    }

    private long withOneMore() {
        return limit.isLimited() ? limit.max() + 1L : ALL;
    }

    private List<R> results(List<T> found) {
        List<R> results = new ArrayList<>(found.size());
        for (T row : found) {
            results.add(result(row));
        }
        return results;
    }

    @SuppressWarnings("unchecked") // the projector was made for the class of the results
    private R result(T row) {
        return (R) projector.apply(row);
    }
}
