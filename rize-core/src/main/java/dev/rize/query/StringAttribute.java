package dev.rize.query;

import dev.rize.query.tree.Condition.Operator;

/**
 * A {@code String} field.
 *
 * @param <T> the entity class
 */
public final class StringAttribute<T> extends Attribute<T, String> {
    /** Called by the generated metamodel. */
    public StringAttribute(String name) {
        super(name);
    }

    /** Begins with the text, in the same letter case. No character is a wildcard. */
    public Filter<T> startsWith(String prefix) {
        return compare(Operator.STARTS_WITH, prefix);
    }
}
