package dev.rize.query.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values that a query takes from its rows.
 *
 * @param groups how the rows are grouped first, if they are
 */
public record Output(List<Term> terms, @Nullable Groups groups, boolean distinct, Page page) {
    /** The terms that the rows of a group share, which groups are kept, and their order. */
    public record Groups(List<Term> keys, Condition having, List<Order> order) {}
}
