package dev.rize.query.run;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;

/** The results of a running query. */
public abstract class Results<R> {
    public static <R> Results<R> none() {
        return new Results<>() {
            @Override
            public boolean next() {
                return false;
            }

            @Override
            public R get() {
                throw new NoSuchElementException();
            }
        };
    }

    /** Moves to the next result, or to the first. */
    public abstract boolean next();

    /** Makes the result that it stands on. */
    public abstract R get();

    public final List<R> toList() {
        List<R> list = new ArrayList<>();
        while (next()) {
            list.add(get());
        }
        return list;
    }
}
