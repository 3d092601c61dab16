package dev.rize.storage;

import dev.rize.storage.log.RedoLog;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Under relaxed durability, makes the commits so far durable at each interval. */
final class SyncTimer {
    private final Thread thread;
    private volatile boolean stopped;

    SyncTimer(RedoLog<State> log, Duration interval) {
        long nanos = TimeUnit.NANOSECONDS.convert(interval);
        thread = new Thread(
                () -> {
                    while (!stopped) {
                        LockSupport.parkNanos(nanos);
                        Thread.interrupted(); // a flag that stayed set would end every wait at once
                        log.flush();
                    }
                },
                "rize-sync");
        thread.setDaemon(true);
        thread.start();
    }

    void stop() {
        stopped = true;
        LockSupport.unpark(thread);
    }
}
