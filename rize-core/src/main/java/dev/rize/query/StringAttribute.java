package dev.rize.query;

import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.Regex;
import dev.rize.query.tree.Term;

/**
 * A {@code String} value. No character of an argument is a wildcard, except in {@link #matches}. It is immutable.
 *
 * @param <T> the entity class
 */
public final class StringAttribute<T> extends Attribute<T, String> {
    /** Called by the generated metamodel. */
    public StringAttribute(String name) {
        super(name);
    }

    StringAttribute(Term term) {
        super(term);
    }

    /** Begins with the text. */
    public Filter<T> startsWith(String prefix) {
        return compare(Operator.STARTS_WITH, prefix);
    }

    /** Ends with the text. */
    public Filter<T> endsWith(String suffix) {
        return compare(Operator.ENDS_WITH, suffix);
    }

    /** Has the text anywhere. */
    public Filter<T> contains(String text) {
        return compare(Operator.CONTAINS, text);
    }

    /** Matches a regular expression as a whole, as in {@link String#matches}. The syntax is RE2's, and the time linear. */
    public Filter<T> matches(String regex) {
        Term text = term instanceof Term.Folded folded ? folded.text() : term;
        return new TreeFilter<>(new Condition.Matches(text, new Regex(regex, true, text != term)));
    }

    /** The same text for filters, orders and groups that ignore letter case. Selected, it is in lower case. */
    public StringAttribute<T> ignoreCase() {
        return term instanceof Term.Folded ? this : new StringAttribute<>(new Term.Folded(term));
    }
}
