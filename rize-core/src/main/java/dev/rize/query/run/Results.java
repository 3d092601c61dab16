package dev.rize.query.run;

import java.util.ArrayList;
import java.util.List;

/** The results of a running query. */
public abstract class Results<R> {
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
