package dev.rize.spring.transaction;

import dev.rize.DbContext;
import dev.rize.error.RizeException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the contexts of a thread's transactions open until this is closed, so that what they loaded can still navigate.
 * Those reads see the latest commit, and hold no snapshot in between. For web requests, there is {@link OpenInViewFilter}.
 */
public final class OpenInView implements AutoCloseable {
    private static final ThreadLocal<@Nullable OpenInView> CURRENT = new ThreadLocal<>();

    private final List<DbContext> contexts = new ArrayList<>();
    private boolean ended;
    private @Nullable OpenInView outer;

    OpenInView() {}

    /** Starts on this thread, which must also close it. */
    public static OpenInView start() {
        var view = new OpenInView();
        view.outer = bind(view);
        return view;
    }

    /** Gives this thread a view or none, and returns the one that it had. */
    static @Nullable OpenInView bind(@Nullable OpenInView view) {
        OpenInView earlier = CURRENT.get();
        if (view == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(view);
        }
        return earlier;
    }

    static void release(DbContext context) {
        OpenInView view = CURRENT.get();
        if (view == null || !view.keep(context)) {
            context.close();
        }
    }

    @Override
    public void close() {
        bind(outer);
        end();
    }

    /** Closes its contexts, on any thread. */
    synchronized void end() {
        ended = true;
        for (DbContext context : contexts) {
            try {
                context.close();
            } catch (RizeException inUse) {
                // A task has outlived its request. The context holds nothing once that leaves it.
            }
        }
        contexts.clear();
    }

    private synchronized boolean keep(DbContext context) {
        return !ended && contexts.add(context);
    }
}
