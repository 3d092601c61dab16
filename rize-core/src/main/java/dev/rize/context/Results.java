package dev.rize.context;

import dev.rize.mapping.Binding;
import dev.rize.spi.Cursor;
import dev.rize.table.store.View;
import org.jspecify.annotations.Nullable;

/** The entities of a running query. */
record Results<T>(
        Session session, Class<T> entity, Binding binding, View view, Cursor rows, Includes includes, boolean tracked) {

    @Nullable
    T next() {
        if (!rows.next()) {
            return null;
        }
        Object result = session.loader.entity(binding, rows, tracked);
        includes.load(session, result, view);
        return entity.cast(result);
    }

    /** Whether making a result changes the context. */
    boolean usesContext() {
        return tracked || includes != Includes.NONE;
    }
}
