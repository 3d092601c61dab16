package dev.rize.table.store;

import dev.rize.error.QueryException;
import java.util.function.UnaryOperator;

/** Tables that are worked out from each state of another store, and cannot be written. It is thread-safe if that store is. */
public final class DerivedStore extends ReadOnlyStore {
    private final Store base;
    private final UnaryOperator<View> derive;

    /** Takes the means to make a view from one of the base. Closing the new one must close the other. */
    public DerivedStore(Store base, UnaryOperator<View> derive) {
        this.base = base;
        this.derive = derive;
    }

    @Override
    public View read() {
        View view = base.read();
        try {
            return derive.apply(view);
        } catch (RuntimeException | Error e) {
            view.close();
            throw e;
        }
    }

    @Override
    public LongReads longReads() {
        return base.longReads();
    }

    @Override
    QueryException unchangeable() {
        return new QueryException(
                "Rows from contents() can only be read. Change them through the series, collection, settings or blobs that they show.");
    }
}
