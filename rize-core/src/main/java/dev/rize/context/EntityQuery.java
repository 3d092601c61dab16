package dev.rize.context;

import dev.rize.error.QueryException;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.QueryBinder;
import dev.rize.query.Filter;
import dev.rize.query.Navigation;
import dev.rize.query.Query;
import dev.rize.query.Sort;
import dev.rize.query.plan.Plan;
import dev.rize.query.plan.Planner;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.Selection;
import dev.rize.query.tree.TreeFilter;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query on the entities of one set. A step changes only the copy that it returns. */
final class EntityQuery<T> extends Query<T> {
    private final Session session;
    private final Class<T> entity;
    private final EntityType type;
    private @Nullable Filter<T> filter;
    private List<Sort<T>> order = List.of();
    private long skip;
    private long limit = Long.MAX_VALUE;
    private Includes includes = Includes.NONE;
    private boolean tracked = true;

    EntityQuery(Session session, Class<T> entity, EntityType type) {
        this.session = session;
        this.entity = entity;
        this.type = type;
    }

    @Override
    public Query<T> where(Filter<T> more) {
        Objects.requireNonNull(more, "filter");
        EntityQuery<T> next = beforePaging("where");
        next.filter = filter == null ? more : filter.and(more);
        return next;
    }

    @Override
    public Query<T> orderBy(List<Sort<T>> steps) {
        EntityQuery<T> next = beforePaging("orderBy");
        next.order = List.copyOf(steps);
        return next;
    }

    @Override
    public Query<T> skip(long rows) {
        checkCount("skip", rows);
        EntityQuery<T> next = copy();
        next.skip = rows > Long.MAX_VALUE - skip ? Long.MAX_VALUE : skip + rows;
        next.limit = limit == Long.MAX_VALUE ? limit : Math.max(0, limit - rows);
        return next;
    }

    @Override
    public Query<T> limit(long rows) {
        checkCount("limit", rows);
        EntityQuery<T> next = copy();
        next.limit = Math.min(limit, rows);
        return next;
    }

    @Override
    public Query<T> include(Navigation<T, ?> navigation) {
        EntityQuery<T> next = copy();
        next.includes = includes.with(type, navigation.path());
        return next;
    }

    @Override
    public Query<T> asNoTracking() {
        EntityQuery<T> next = copy();
        next.tracked = false;
        return next;
    }

    @Override
    public List<T> toList() {
        session.enterOpen();
        try (View view = session.read()) {
            List<T> list = new ArrayList<>();
            Results<T> results = results(view);
            for (T result = results.next(); result != null; result = results.next()) {
                list.add(result);
            }
            return list;
        } finally {
            session.leave();
        }
    }

    @Override
    public Stream<T> stream() {
        session.enterOpen();
        View view = null;
        try {
            view = session.read();
            Stream<T> stream = ResultStream.over(session, results(view), view);
            view = null;
            return stream;
        } finally {
            if (view != null) {
                view.close();
            }
            session.leave();
        }
    }

    @Override
    public Optional<T> first() {
        List<T> found = limit(1).toList();
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    @Override
    public long count() {
        session.enterOpen();
        try (View view = session.read()) {
            return plan(session.bind(type, view), List.of()).count(view.spaces());
        } finally {
            session.leave();
        }
    }

    @Override
    public String explain() {
        session.enterOpen();
        try (View view = session.read()) {
            return plan(session.bind(type, view), order).explain();
        } finally {
            session.leave();
        }
    }

    private Results<T> results(View view) {
        Binding binding = session.bind(type, view);
        return new Results<>(
                session, entity, binding, view, plan(binding, order).open(view.spaces()), includes, tracked);
    }

    private Plan plan(Binding binding, List<Sort<T>> steps) {
        var binder = new QueryBinder(binding);
        RowTest test = filter == null ? RowTest.ALWAYS : binder.test(TreeFilter.conditionOf(filter));
        return Planner.plan(new Selection(binding.table(), test, binder.order(steps), skip, limit));
    }

    private EntityQuery<T> beforePaging(String step) {
        if (skip != 0 || limit != Long.MAX_VALUE) {
            throw new QueryException(step + " comes after skip or limit, so it could mean the page or the whole table."
                    + " Call it before them, or work on the page with stream().");
        }
        return copy();
    }

    private static void checkCount(String step, long rows) {
        if (rows < 0) {
            throw new QueryException(step + "(" + rows + ") is negative. Pass 0 or more.");
        }
    }

    private EntityQuery<T> copy() {
        var copy = new EntityQuery<>(session, entity, type);
        copy.filter = filter;
        copy.order = order;
        copy.skip = skip;
        copy.limit = limit;
        copy.includes = includes;
        copy.tracked = tracked;
        return copy;
    }
}
