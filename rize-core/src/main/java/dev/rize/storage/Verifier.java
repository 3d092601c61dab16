package dev.rize.storage;

import dev.rize.error.CorruptionException;
import dev.rize.spi.Problem;
import dev.rize.storage.Checkpointer.Checkpoint;
import dev.rize.storage.log.LogReader;
import dev.rize.storage.page.Extent;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.page.PageSet;
import dev.rize.storage.tree.TreeCheck;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Checks the file as recovery would find it and the latest state as readers do, both from the disk.
 *
 * <p>Writers are held up only while the log is read and the books of free space are copied. If one keeps the lock,
 * those two are left out; the pages of the checkpoint are accounted for in any case.
 */
final class Verifier {
    private static final long LOCK_WAIT_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Store store;
    private final PageFile file;
    private final WriteLock lock;
    private final Lifetime lifetime;
    private final Set<Problem> problems = new LinkedHashSet<>();

    Verifier(Store store, WriteLock lock, Lifetime lifetime) {
        this.store = store;
        this.file = store.file();
        this.lock = lock;
        this.lifetime = lifetime;
    }

    List<Problem> run() {
        if (!file.refusesWrites()) {
            store.slots().check(problems);
        }
        checkCheckpoint();
        checkLatest();
        return List.copyOf(problems);
    }

    private void checkCheckpoint() {
        Checkpoint checkpoint = store.checkpointer().last();
        int ticket = checkpoint.state().pin().acquire();
        while (store.checkpointer().last().state().version()
                != checkpoint.state().version()) {
            checkpoint.state().pin().release(ticket);
            checkpoint = store.checkpointer().last();
            ticket = checkpoint.state().pin().acquire();
        }
        try {
            Manifest manifest = Manifest.read(file, checkpoint.header().manifest());
            compare(new TreeCheck(file, manifest.roots(), problems).run(), manifest.reached(), "the checkpoint");
            Manifest.read(file, checkpoint.header().spareManifest());
        } catch (CorruptionException e) {
            report(e);
        } finally {
            checkpoint.state().pin().release(ticket);
        }
    }

    private void checkLatest() {
        boolean locked = !lock.isHeldExclusively() && lock.tryAcquire(false, LOCK_WAIT_NANOS);
        PinnedSnapshot snapshot = null;
        try {
            TreeCheck trees;
            PageSet inUse = null;
            try {
                lifetime.check();
                if (locked) {
                    store.history().drain();
                    checkLog();
                    // Once writes are refused, the books are no longer kept.
                    inUse = file.refusesWrites() ? null : pagesInUse();
                }
                snapshot = store.snapshot(lifetime);
                trees = new TreeCheck(file, snapshot.roots(), problems);
            } finally {
                if (locked) {
                    lock.release();
                }
            }
            BitSet reached = trees.run();
            if (inUse != null) {
                compare(reached, inUse.extents(), "the latest commit");
            }
        } finally {
            if (snapshot != null) {
                snapshot.close();
            }
        }
    }

    private void checkLog() {
        try {
            new LogReader(file, store.checkpointer().log())
                    .checkUpTo(store.log().tail());
        } catch (CorruptionException e) {
            report(e);
        }
    }

    private @Nullable PageSet pagesInUse() {
        try {
            return store.checkpointer().unreachedPages().complement();
        } catch (CorruptionException countedTwice) {
            report(countedTwice);
            return null;
        }
    }

    private void compare(@Nullable BitSet reached, List<Extent> inUse, String state) {
        if (reached == null) {
            return;
        }
        BitSet differing = (BitSet) reached.clone();
        for (Extent pages : inUse) {
            differing.flip(pages.first(), pages.end());
        }
        for (int page = differing.nextSetBit(0); page >= 0; page = differing.nextSetBit(page + 1)) {
            problems.add(new Problem(
                    Problem.NO_SPACE,
                    reached.get(page)
                            ? "Page " + page + " counts as free, but " + state + " reaches it."
                            : "Page " + page + " counts as used, but " + state + " does not reach it."));
        }
    }

    private void report(CorruptionException problem) {
        problems.add(new Problem(Problem.NO_SPACE, String.valueOf(problem.getMessage())));
    }
}
