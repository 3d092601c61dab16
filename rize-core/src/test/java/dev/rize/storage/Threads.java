package dev.rize.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;

/** Runs test code in other threads, and brings their failures back. */
final class Threads {
    private Threads() {}

    static Future<?> start(Runnable work) {
        FutureTask<?> task = new FutureTask<>(work, null);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    static void run(int count, IntConsumer work) throws Exception {
        List<Future<?>> running = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int number = i;
            running.add(start(() -> work.accept(number)));
        }
        for (Future<?> thread : running) {
            thread.get();
        }
    }
}
