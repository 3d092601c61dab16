package dev.rize.query.run;

import dev.rize.query.lambda.Narrowing;
import dev.rize.query.tree.Request;
import dev.rize.spi.Cursor;
import dev.rize.table.store.OnConflict;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A source whose objects are made anew from each row and belong to no context. It is thread-safe if its store is.
 *
 * @param <T> the class of its objects
 */
public abstract class UntrackedSource<T> implements Source<T> {
    private final Store store;
    private final boolean refusesScans;

    protected UntrackedSource(Store store, boolean refusesScans) {
        this.store = store;
        this.refusesScans = refusesScans;
    }

    /** The means to make the object of each row in a view. */
    protected abstract Function<Cursor, T> maker(View view);

    @Override
    public final Store store() {
        return store;
    }

    @Override
    public final boolean refusesScans() {
        return refusesScans;
    }

    @Override
    public final <R> R read(Function<View, R> work) {
        return store.read(work);
    }

    @Override
    public final <R> Stream<R> stream(Function<View, Results<R>> open, boolean shared) {
        return ResultStream.over(this, store.read(), open, new OpenViews(), ResultStream.Gate.OPEN);
    }

    @Override
    public final Results<T> objects(View view, Cursor rows, Request.Loading loading) {
        Function<Cursor, T> maker = maker(view);
        return new Results<>() {
            @Override
            public boolean next() {
                return rows.next();
            }

            @Override
            public T get() {
                return maker.apply(rows);
            }
        };
    }

    @Override
    public final Function<Cursor, Object> candidates(View view, Narrowing lambdas) {
        return maker(view)::apply;
    }

    @Override
    public long write(BulkWrite write) {
        long[] matched = new long[1];
        store.write(Store.Batch.of(OnConflict.REPEAT, writer -> matched[0] = write.writeTo(writer)));
        return matched[0];
    }
}
