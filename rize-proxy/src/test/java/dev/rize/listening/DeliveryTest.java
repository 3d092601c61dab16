package dev.rize.listening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Commit;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.error.UnknownOutcomeException;
import dev.rize.io.SimulatedDisk;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** When a listener is called, and what it can do to the database. */
class DeliveryTest extends OnNotes {
    @Test
    void concurrentCommitsArriveInCommitOrder() {
        notes.add(Map.of("id", 0, "text", "0"));
        db.addListener(heard::add);
        Runnable writer = () ->
                IntStream.range(0, 100).forEach(i -> notes.fill("text", row -> "" + (row.get("text", int.class) + 1)));

        Stream.generate(() -> CompletableFuture.runAsync(writer, work -> new Thread(work).start()))
                .limit(4)
                .toList()
                .forEach(CompletableFuture::join);

        for (int count = 1; count <= 400; count++) {
            assertThat(next(heard).changes().get(0).after().orElseThrow().get("text", int.class))
                    .isEqualTo(count);
        }
    }

    @Test
    void commitIsHeardOnlyOnceItIsSynced() {
        assertHeardOnlyOnceSynced(disk);
    }

    @Test
    void relaxedCommitIsHeardOnlyOnceItIsSynced() {
        var relaxed = new SimulatedDisk();
        open(Rize.builder().channel(relaxed.channel()).syncEvery(Duration.ofDays(1)));

        assertHeardOnlyOnceSynced(relaxed);
    }

    @Test
    void commitWhoseSyncFailsIsNeverHeard() {
        var subscriber = new Recorder(Long.MAX_VALUE);
        db.commits().subscribe(subscriber);
        disk.beforeSync(DeliveryTest::failSync);

        assertThatThrownBy(() -> add(1)).isInstanceOf(UnknownOutcomeException.class);
        abandon();

        assertThat(next(subscriber.signals)).isEqualTo(Recorder.COMPLETE);
    }

    @Test
    void relaxedCommitWhoseSyncFailsEndsTheSubscriptionWithAnError() {
        var relaxed = new SimulatedDisk();
        open(Rize.builder().channel(relaxed.channel()).syncEvery(Duration.ofDays(1)));
        add(0);
        var subscriber = new Recorder(Long.MAX_VALUE);
        db.commits().subscribe(subscriber);
        relaxed.beforeSync(DeliveryTest::failSync);

        add(1);

        assertThat(next(subscriber.signals)).isInstanceOf(UnknownOutcomeException.class);
        abandon();
    }

    @Test
    void blockedListenerHoldsUpNeitherWritersNorOtherListenersNorClose() {
        var gate = new Semaphore(0);
        var late = new LinkedBlockingQueue<Commit>();
        db.addListener(commit -> {
            gate.acquireUninterruptibly();
            late.add(commit);
        });
        db.addListener(heard::add);

        IntStream.range(0, 3).forEach(this::add);
        List<String> all =
                Stream.generate(() -> next(heard).toString()).limit(3).toList();
        close();
        gate.release(3);

        assertThat(Stream.generate(() -> next(late).toString()).limit(3)).containsExactlyElementsOf(all);
    }

    @Test
    void listenerThatThrowsIsLoggedAndGetsTheNextCommit() {
        try (var warnings = new Warnings()) {
            db.addListener(commit -> {
                Thread.currentThread().interrupt();
                throw new AssertionError(commit.toString());
            });

            add(1);
            add(2);

            assertThat(next(warnings.causes)).hasMessage("[INSERT notes [1]]");
            assertThat(next(warnings.causes)).hasMessage("[INSERT notes [2]]");
        }
    }

    @Test
    void listenerReadsItsCommitAndWritesWithoutHanging() {
        db.addListener(commit -> {
            long count = notes.count();
            if (count < 3) {
                db.inTransaction(group -> group.tables().get("notes").add(Map.of("id", count + 1)));
            }
            heard.add(commit);
        });

        try (TransactionGroup group = db.createExclusiveGroup()) {
            group.tables().get("notes").add(Map.of("id", 1));
            group.commit();
        }

        assertThat(Stream.generate(() -> next(heard).changes().get(0).key().get(0))
                        .limit(3))
                .containsExactly(1, 2, 3);
    }

    @Test
    void closedListenerIsNotCalledAgain() throws InterruptedException {
        var gate = new Semaphore(0);
        var threads = new LinkedBlockingQueue<Thread>();
        Database.Listening listening = db.addListener(commit -> {
            threads.add(Thread.currentThread());
            gate.acquireUninterruptibly();
        });
        add(1);
        add(2);
        Thread thread = next(threads);

        listening.close();
        gate.release(3);
        add(3);

        thread.join(TimeUnit.MINUTES.toMillis(1));
        assertThat(thread.isAlive()).isFalse();
        assertThat(threads).isEmpty();
    }

    @Test
    void closingLeavesNoThreadAndNoClassLoaderBehind() throws InterruptedException {
        var threads = new LinkedBlockingQueue<Thread>();
        WeakReference<ClassLoader> loader = listenUnderANewLoader(commit -> threads.add(Thread.currentThread()));
        add(1);
        assertThat(threads.poll(1, TimeUnit.MINUTES).isDaemon()).isTrue();
        add(2);
        Thread thread = next(threads);
        assertThat(thread.getContextClassLoader() == loader.get()).isTrue();

        close();

        thread.join(TimeUnit.SECONDS.toMillis(30));
        assertThat(thread.isAlive()).isFalse();
        thread = null;
        for (int i = 0; i < 50 && loader.get() != null; i++) {
            System.gc();
            Thread.sleep(10);
        }
        assertThat(loader.get()).isNull();
    }

    private WeakReference<ClassLoader> listenUnderANewLoader(Consumer<Commit> listener) {
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        ClassLoader loader = new URLClassLoader(new URL[0], own);
        Thread.currentThread().setContextClassLoader(loader);
        try {
            db.addListener(listener);
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
        return new WeakReference<>(loader);
    }

    /** The listener opens what a power cut at the time of its call would leave. Slow syncs give it the chance to be early. */
    private void assertHeardOnlyOnceSynced(SimulatedDisk used) {
        var images = new LinkedBlockingQueue<byte[]>();
        db.addListener(commit -> images.add(used.synced()));
        used.beforeSync(() -> LockSupport.parkNanos(20_000_000));
        for (int id = 1; id <= 5; id++) {
            add(id);
            try (Database crashed = Rize.builder()
                    .channel(new SimulatedDisk(next(images)).channel())
                    .open()) {
                assertThat(crashed.tables().get("notes").find(id)).isPresent();
            }
        }
    }

    private static void failSync() throws IOException {
        throw new IOException("the disk is gone");
    }

    /** A database whose disk has failed cannot be verified, and may fail to close. */
    private void abandon() {
        Database failed = db;
        db = null;
        try {
            failed.close();
        } catch (UnknownOutcomeException e) {
            assertThat(e).hasMessageContaining("could not be synced");
        }
    }
}
