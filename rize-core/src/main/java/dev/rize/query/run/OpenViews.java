package dev.rize.query.run;

import dev.rize.table.store.LongReads;
import dev.rize.table.store.View;
import java.lang.ref.Cleaner;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The snapshots of some streams. Each ends with its stream, with all the others, or once the stream is garbage. */
public final class OpenViews {
    private static final Cleaner CLEANER = Cleaner.create();

    private final Set<Lease> open = ConcurrentHashMap.newKeySet();

    /** Holds a view for as long as its reader is reachable. Cleaning the result ends it sooner. */
    public Cleaner.Cleanable hold(View view, LongReads.Read read, Object reader) {
        var lease = new Lease(view, read);
        open.add(lease);
        return CLEANER.register(reader, lease);
    }

    public void closeAll() {
        for (Lease lease : open) {
            lease.run();
        }
    }

    private final class Lease implements Runnable {
        private final View view;

        private final LongReads.Read read;

        Lease(View view, LongReads.Read read) {
            this.read = read;
            this.view = view;
        }

        @Override
        public void run() {
            open.remove(this);
            view.close();
            read.end();
        }
    }
}
