package dev.rize.query;

import dev.rize.query.tree.Term;

/**
 * A new value for one field, made by {@link Attribute#set} for {@link Query#updateAll}. Immutable.
 *
 * @param <T> the entity class
 */
@SuppressWarnings("UnusedTypeParameter") // it keeps the fields of other classes out of an update
public final class Assignment<T> {
    final Term field;
    final Term value;

    Assignment(Term field, Term value) {
        this.field = field;
        this.value = value;
    }

    @Override
    public String toString() {
        return field + " = " + value;
    }
}
