package dev.rize.table.store;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The streams and groups that hold a snapshot, so that one that keeps the file from reusing space can be named. */
public final class LongReads {
    private final Set<Read> open = new LinkedHashSet<>();

    /** Starts a read, given what holds it, such as {@code "a stream of Order"}. */
    public synchronized Read start(String holder) {
        var read = new Read(holder);
        open.add(read);
        return read;
    }

    public synchronized @Nullable Read oldest() {
        return open.isEmpty() ? null : open.iterator().next();
    }

    /** One open snapshot. */
    public final class Read {
        private final String holder;
        private final String thread = Thread.currentThread().getName();
        private final long start = System.nanoTime();

        private Read(String holder) {
            this.holder = holder;
        }

        public String holder() {
            return holder + ", opened by the thread \"" + thread + "\"";
        }

        public Duration age() {
            return Duration.ofNanos(System.nanoTime() - start);
        }

        public void end() {
            synchronized (LongReads.this) {
                open.remove(this);
            }
        }
    }
}
