package dev.rize.query;

import dev.rize.query.tree.Condition;
import dev.rize.query.tree.TreeFilter;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * A to-one navigation. Its filters read the foreign key, and load nothing.
 *
 * @param <T> the entity class
 * @param <R> the class that it refers to
 */
public final class Reference<T, R> extends Navigation<T, R> {
    /** Called by the generated metamodel. */
    public Reference(String name) {
        super(name);
    }

    /** Refers to the row of this entity. */
    public Filter<T> eq(@Nullable R entity) {
        return new TreeFilter<>(new Condition.In(path().get(0), Collections.singletonList(entity)));
    }

    /** Refers to another row, or to none. */
    public Filter<T> ne(@Nullable R entity) {
        return eq(entity).not();
    }

    /** Refers to nothing. */
    public Filter<T> isNull() {
        return eq(null);
    }

    /** Refers to a row. */
    public Filter<T> isNotNull() {
        return isNull().not();
    }
}
