package dev.rize.spring.query;

import dev.rize.query.Query;
import dev.rize.spring.Query.Action;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Sort;

/** What a repository method asks for, by its name or by its annotation. */
interface Criteria {
    /** The rows that match, given the method's arguments without those that page, sort or project. */
    <T> Query<T> narrow(Query<T> all, List<@Nullable Object> arguments);

    Action action();

    Sort sort();

    default Limit limit() {
        return Limit.unlimited();
    }

    /** Whether an argument is a pattern, for which a null cannot stand in when the query is tried out. */
    default boolean isPattern(int argument) {
        return false;
    }

    default boolean isDistinct() {
        return false;
    }
}
