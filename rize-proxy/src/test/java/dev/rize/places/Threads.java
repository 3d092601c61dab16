package dev.rize.places;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs test code on several threads at once, and brings their failures back. */
public final class Threads {
    private Threads() {}

    public static void run(int count, IntConsumer work) throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            for (Future<?> each : IntStream.range(0, count)
                    .<Future<?>>mapToObj(thread -> threads.submit(() -> work.accept(thread)))
                    .toList()) {
                each.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }
}
