package dev.rize.query.tree;

import dev.rize.query.tree.Term.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the filter tree. Every condition is true or false for a row, never unknown. */
public sealed interface Condition {
    /** The levels of nesting, counting this one. */
    default int depth() {
        return 1;
    }

    /** How two values are compared. */
    enum Operator {
        EQUAL,
        LESS,
        AT_MOST,
        GREATER,
        AT_LEAST,
        STARTS_WITH,
        ENDS_WITH,
        CONTAINS
    }

    /** False if either side is null, unless both are and the operator is {@code EQUAL}. */
    record Compare(Term left, Operator operator, Term right) implements Condition {}

    /** Equal to one of the values, where null equals null. For a reference, the values are entities. */
    record In(Term term, List<? extends @Nullable Object> values) implements Condition {}

    /** Equal to one of the results of another query. */
    record InResults(Term term, Subquery query) implements Condition {}

    /** Text in which a regular expression finds a match. */
    record Matches(Term term, Regex regex) implements Condition {}

    /** Some element of a collection, or the target of a reference, meets a condition on its own members. */
    record Any(Path path, Condition condition, @Override int depth) implements Condition {}

    /** The exact complement. */
    record Not(Condition operand, @Override int depth) implements Condition {}

    /** All of the operands if {@code all}, or else at least one. */
    record Junction(
            boolean all, List<Condition> operands, @Override int depth) implements Condition {}
}
