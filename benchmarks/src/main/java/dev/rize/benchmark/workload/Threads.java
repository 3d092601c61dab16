package dev.rize.benchmark.workload;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;

/** Runs work on threads of its own, and hands their failures to the caller. */
final class Threads {
    private Threads() {}

    static CompletableFuture<Void> start(Runnable work) {
        return CompletableFuture.runAsync(work, task -> {
            var thread = new Thread(task);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Gives each thread its number, and waits for all of them. */
    static void run(int count, IntConsumer work) {
        var running = new CompletableFuture<?>[count];
        for (int i = 0; i < count; i++) {
            int number = i;
            running[i] = start(() -> work.accept(number));
        }
        CompletableFuture.allOf(running).join();
    }
}
