package dev.rize.cluster.together;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.error.ConflictException;
import dev.rize.error.DatabaseLockedException;
import dev.rize.error.StorageException;
import dev.rize.error.UnknownOutcomeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Threads that transfer money until they are stopped, and note what became of each transfer. */
final class Load {
    private static final int THREADS = 3;

    private final Database db;
    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final Set<String> unknown = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final List<Future<?>> running = new ArrayList<>();
    private volatile boolean stopped;

    Load(Database db) {
        this.db = db;
        Bank.openAccounts(db, Bank.ACCOUNTS);
        for (int i = 0; i < THREADS; i++) {
            int thread = i;
            running.add(threads.submit(() -> work(thread)));
        }
        threads.shutdown();
    }

    /** Waits until so many more transfers have been acknowledged. */
    void awaitProgress(int transfers) throws Exception {
        int goal = acknowledged.size() + transfers;
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
        while (acknowledged.size() < goal
                && System.nanoTime() < deadline
                && running.stream().noneMatch(Future::isDone)) {
            Thread.sleep(10);
        }
        for (Future<?> thread : running) {
            if (thread.isDone()) {
                thread.get();
            }
        }
        assertThat(acknowledged).hasSizeGreaterThanOrEqualTo(goal);
    }

    /** Every acknowledged transfer is there once, and no other unless its outcome was reported as unknown. */
    void stopAndCheck() throws Exception {
        stopped = true;
        for (Future<?> thread : running) {
            thread.get();
        }
        var bank = new Bank(db);
        assertThat(bank.labels())
                .doesNotHaveDuplicates()
                .containsAll(acknowledged)
                .allMatch(label -> acknowledged.contains(label) || unknown.contains(label));
        assertThat(bank.total()).isEqualTo(Bank.ACCOUNTS * Bank.START);
        assertThat(db.verify().problems()).isEmpty();
    }

    private void work(int thread) {
        var random = new Random(thread);
        for (int i = 0; !stopped; i++) {
            String label = thread + "-" + i;
            try {
                db.inTransaction(group -> Bank.transfer(group, random, label));
                acknowledged.add(label);
            } catch (UnknownOutcomeException e) {
                unknown.add(label);
            } catch (StorageException | ConflictException | DatabaseLockedException notStored) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
            }
        }
    }
}
