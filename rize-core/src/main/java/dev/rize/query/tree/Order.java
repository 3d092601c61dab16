package dev.rize.query.tree;

/** One step of an order. */
public record Order(Term term, boolean descending, boolean nullsLast) {
    /** With null as the least value. */
    public Order(Term term, boolean descending) {
        this(term, descending, descending);
    }

    @Override
    public String toString() {
        return term
                + (descending ? " descending" : "")
                + (nullsLast == descending ? "" : nullsLast ? " with nulls last" : " with nulls first");
    }
}
