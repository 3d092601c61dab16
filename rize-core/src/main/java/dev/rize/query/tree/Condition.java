package dev.rize.query.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the filter tree. Every condition is true or false for a row, never unknown. */
public sealed interface Condition {
    /** The levels of nesting, counting this one. */
    default int depth() {
        return 1;
    }

    /** How a field is compared with a value. */
    enum Operator {
        LESS,
        AT_MOST,
        GREATER,
        AT_LEAST,
        STARTS_WITH
    }

    /** False if either side is null. */
    record Compare(
            String field, Operator operator, @Nullable Object value) implements Condition {}

    /** Equal to one of the values, where null equals null. For a reference, the values are entities. */
    record In(String field, List<@Nullable Object> values) implements Condition {}

    /** The exact complement. */
    record Not(Condition operand, @Override int depth) implements Condition {}

    /** All of the operands if {@code all}, or else at least one. */
    record Junction(
            boolean all, List<Condition> operands, @Override int depth) implements Condition {}
}
