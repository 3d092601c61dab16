package dev.rize.benchmark.workload;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.rize.benchmark.report.Metric;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/** What the disk allows with no database: a page and a sync for each commit, or for each group of waiting commits. */
public final class FloorWorker {
    private static final int PAGE = 4096;
    private static final int PAGES = 4096;
    private static final int RECORD = 64;

    private final FileChannel file;
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition synced = lock.newCondition();
    private ByteBuffer filling = ByteBuffer.allocateDirect(PAGE);
    private ByteBuffer spare = ByteBuffer.allocateDirect(PAGE);
    private long appended;
    private long durable;
    private boolean syncing;
    private long pagesWritten;

    private FloorWorker(FileChannel file) {
        this.file = file;
    }

    /** Takes a directory and the two parts of a scale. */
    public static void main(String[] arguments) throws IOException {
        Scale scale = Scale.parse(arguments[1], arguments[2]);
        try (var file = FileChannel.open(Path.of(arguments[0], "floor.log"), CREATE_NEW, WRITE)) {
            for (int page = 0; page < PAGES; page++) {
                file.write(ByteBuffer.allocate(PAGE));
            }
            file.force(true);
            var log = new FloorWorker(file);
            Output.figure(Metric.COMMIT, rate(scale, 1, 5000, () -> log.writeAndSync(log.spare)));
            Output.figure(Metric.COMMIT_8, rate(scale, 8, 2000, log::commitInGroup));
        }
    }

    private static double rate(Scale scale, int threads, int eachAtFullSize, Runnable commit) {
        Threads.run(threads, thread -> scale.warmUp(commit));
        int each = scale.count(eachAtFullSize);
        return threads
                * each
                / Scale.secondsOf(() -> Threads.run(threads, thread -> {
                    for (int i = 0; i < each; i++) {
                        commit.run();
                    }
                }));
    }

    private void commitInGroup() {
        lock.lock();
        try {
            long ticket = ++appended;
            filling.put(new byte[RECORD]);
            while (durable < ticket) {
                if (syncing) {
                    synced.awaitUninterruptibly();
                } else {
                    syncGroup();
                }
            }
        } finally {
            lock.unlock();
        }
    }

    private void syncGroup() {
        ByteBuffer group = filling;
        filling = spare.clear();
        spare = group;
        long last = appended;
        syncing = true;
        lock.unlock();
        try {
            writeAndSync(group);
        } finally {
            lock.lock();
            syncing = false;
            synced.signalAll();
        }
        durable = last;
    }

    private void writeAndSync(ByteBuffer page) {
        try {
            file.write(page.clear().putLong(0, pagesWritten), pagesWritten++ % PAGES * PAGE);
            file.force(false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
