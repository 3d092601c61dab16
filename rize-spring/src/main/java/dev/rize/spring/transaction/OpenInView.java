package dev.rize.spring.transaction;

import dev.rize.DbContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the contexts of a thread's transactions open until this is closed, so that what they loaded can still navigate.
 * Those reads see the latest commit, and hold no snapshot in between.
 */
public final class OpenInView implements AutoCloseable {
    private static final ThreadLocal<@Nullable OpenInView> CURRENT = new ThreadLocal<>();

    private final @Nullable OpenInView outer = CURRENT.get();
    private final List<DbContext> contexts = new ArrayList<>();

    private OpenInView() {}

    /** Starts on this thread, which must also close it. */
    public static OpenInView start() {
        var view = new OpenInView();
        CURRENT.set(view);
        return view;
    }

    static void release(DbContext context) {
        OpenInView view = CURRENT.get();
        if (view == null) {
            context.close();
        } else {
            view.contexts.add(context);
        }
    }

    @Override
    public void close() {
        if (outer == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(outer);
        }
        contexts.forEach(DbContext::close);
        contexts.clear();
    }
}
