package dev.rize.query.tree;

import dev.rize.error.QueryException;

/** A number of results after a number of others. */
public record Page(long skip, long limit) {
    public static final Page ALL = new Page(0, Long.MAX_VALUE);

    public Page skipping(long rows) {
        check("skip", rows);
        return new Page(
                rows > Long.MAX_VALUE - skip ? Long.MAX_VALUE : skip + rows,
                isLimited() ? Math.max(0, limit - rows) : limit);
    }

    public Page limitedTo(long rows) {
        check("limit", rows);
        return new Page(skip, Math.min(limit, rows));
    }

    /** A page of this page. */
    public Page then(Page inner) {
        return skipping(inner.skip).limitedTo(inner.limit);
    }

    public boolean isAll() {
        return skip == 0 && !isLimited();
    }

    public boolean isLimited() {
        return limit != Long.MAX_VALUE;
    }

    /** How many results have to be found. */
    public long end() {
        return limit > Long.MAX_VALUE - skip ? Long.MAX_VALUE : skip + limit;
    }

    /** How many of so many results are on it. */
    public long sizeOf(long results) {
        return Math.max(0, Math.min(results, end()) - skip);
    }

    /** Its clauses in a plan. */
    public String describe() {
        return (skip > 0 ? ", skip " + skip : "") + (isLimited() ? ", stop after " + limit : "");
    }

    private static void check(String step, long rows) {
        if (rows < 0) {
            throw new QueryException(step + "(" + rows + ") is negative. Pass 0 or more.");
        }
    }
}
