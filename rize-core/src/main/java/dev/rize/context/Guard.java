package dev.rize.context;

import dev.rize.error.RizeException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Lets one thread at a time into a context, and refuses a second at once. */
final class Guard {
    private final AtomicReference<@Nullable Thread> user = new AtomicReference<>();
    private int depth;

    void enter() {
        Thread current = Thread.currentThread();
        Thread other = user.getPlain() == current ? null : user.compareAndExchange(null, current);
        if (other != null) {
            throw new RizeException("This context is in use by the thread \"" + other.getName()
                    + "\". A context serves one thread at a time: give each its own, which is cheap.");
        }
        depth++;
    }

    void leave() {
        if (--depth == 0) {
            user.setRelease(null);
        }
    }
}
