package dev.rize.query.tree;

import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query whose results another one compares with. */
public interface Subquery {
    /** Its distinct results. If it reads the given store, it reads the given view of it. */
    List<? extends @Nullable Object> values(Store store, View view);
}
