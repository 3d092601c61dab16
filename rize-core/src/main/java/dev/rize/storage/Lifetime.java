package dev.rize.storage;

import org.jspecify.annotations.Nullable;

/** Tells an engine or a transaction, and all that was read from it, when it has ended. */
final class Lifetime {
    private volatile @Nullable String ending;

    /** Ends it. The message is what later use is told. */
    void end(String message) {
        ending = message;
    }

    boolean hasEnded() {
        return ending != null;
    }

    void check() {
        String message = ending;
        if (message != null) {
            throw new IllegalStateException(message);
        }
    }
}
