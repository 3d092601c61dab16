package dev.rize.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rize.io.SimulatedDisk;
import dev.rize.io.SimulatedDisk.Step;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Transaction;
import dev.rize.storage.CrashRun.Phase;
import dev.rize.storage.page.Secret;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Before each write and sync, takes what a power cut might leave and recovers it. */
class PowerCutTest {
    @ParameterizedTest(name = "encrypted: {0}, relaxed: {1}")
    @CsvSource({"false, false", "true, false", "false, true", "true, true"})
    void everyAcknowledgedCommitSurvivesAndEveryOtherIsWholeOrAbsent(boolean encrypted, boolean relaxed) {
        Map<Phase, Integer> states = new EnumMap<>(Phase.class);
        for (long seed = 0; seed < 10; seed++) {
            CrashRun run = new CrashRun(new SimulatedDisk(), seed, encrypted, relaxed);
            run.run();
            run.states().forEach((phase, count) -> states.merge(phase, count, Integer::sum));
        }

        System.out.println("Crash states: " + states);
        assertThat(states.values().stream().mapToInt(count -> count).sum()).isGreaterThanOrEqualTo(2000);
        assertThat(EnumSet.complementOf(EnumSet.copyOf(states.keySet())))
                .isEqualTo(encrypted ? Set.of() : Set.of(Phase.CHANGE_OF_SECRET));
    }

    @Test
    @Tag("soak")
    void aMillionCrashStatesLoseNothing() throws Exception {
        long wanted = Long.getLong("rize.soak.states", 1_000_000);
        AtomicLong seeds = new AtomicLong(Long.getLong("rize.soak.seed", 1000));
        AtomicLong states = new AtomicLong();
        AtomicBoolean failed = new AtomicBoolean();
        Threads.run(Runtime.getRuntime().availableProcessors(), thread -> {
            while (states.get() < wanted && !failed.get()) {
                long seed = seeds.getAndIncrement();
                CrashRun run = new CrashRun(new SimulatedDisk(), seed, seed % 2 == 1, seed % 8 >= 6);
                try {
                    run.run();
                } catch (AssertionError e) {
                    failed.set(true);
                    throw e;
                }
                run.states().values().forEach(states::addAndGet);
            }
        });

        System.out.println("Crash states: " + states + ", up to seed " + (seeds.get() - 1));
    }

    @ParameterizedTest(name = "encrypted: {0}, relaxed: {1}")
    @CsvSource({"false, false", "true, false", "false, true"})
    void aSingleDroppedSyncIsCaughtAndTheSeedIsNamed(boolean encrypted, boolean relaxed) {
        List<String> losses = new ArrayList<>();
        for (int sync = 1; sync <= 16; sync++) {
            SimulatedDisk liar = new SimulatedDisk();
            liar.dropSync(sync);
            Throwable loss = catchThrowable(new CrashRun(liar, 1, encrypted, relaxed)::run);
            if (loss != null) {
                losses.add(loss.getMessage());
            }
        }

        assertThat(losses).hasSizeGreaterThan(3).allMatch(loss -> loss.startsWith("Seed 1,"));
        // Under relaxed durability the sync of a batch promises nothing, but that of a checkpoint does.
        assertThat(losses).anyMatch(loss -> loss.contains(relaxed ? "damaged" : "neither the acknowledged one"));
    }

    @ParameterizedTest(name = "encrypted: {0}")
    @ValueSource(booleans = {false, true})
    void aCutDuringCreationLeavesAUsableEmptyDatabase(boolean encrypted) {
        Random random = new Random(5);
        SimulatedDisk disk = new SimulatedDisk();
        List<byte[]> images = new ArrayList<>();
        disk.observe(step -> {
            for (int i = 0; i < 25; i++) {
                images.add(disk.afterPowerCut(random));
            }
        });
        Fixtures.open(disk, Fixtures.TINY, Fixtures.secretIf(encrypted)).close();

        assertThat(images).hasSizeGreaterThanOrEqualTo(100);
        for (byte[] image : images) {
            try (Engine engine = Fixtures.open(new SimulatedDisk(image), Fixtures.TINY, Fixtures.secretIf(encrypted))) {
                assertThat(Fixtures.count(engine)).isZero();
                Fixtures.load(engine, 0, 1, 10);
                assertThat(Fixtures.get(engine, 0)).isEqualTo(Fixtures.value(0, 10));
                assertThat(engine.verify()).isEmpty();
            }
        }
    }

    @ParameterizedTest(name = "encrypted: {0}")
    @ValueSource(booleans = {false, true})
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theCommitsOfOneBatchSurviveTogetherOrNotAtAll(boolean encrypted) throws Exception {
        Secret secret = Fixtures.secretIf(encrypted);
        Random random = new Random(7);
        SimulatedDisk disk = new SimulatedDisk();
        List<byte[]> images = new ArrayList<>();
        Semaphore syncing = new Semaphore(0);
        Semaphore proceed = new Semaphore(0);
        try (Engine engine = Fixtures.open(disk, EngineOptions.defaults(), secret)) {
            Fixtures.load(engine, 0, 1, 1500);
            Fixtures.load(engine, 0, 1, 1500);
            int syncs = disk.syncs();
            disk.observe(step -> {
                if (step == Step.SYNC && disk.syncs() == syncs + 1) {
                    syncing.release();
                    proceed.acquireUninterruptibly();
                } else if (step == Step.SYNC) {
                    Stream.generate(() -> disk.afterPowerCut(random)).limit(100).forEach(images::add);
                }
            });
            List<Future<?>> commits = new ArrayList<>(List.of(Threads.start(() -> Fixtures.load(engine, 1, 2, 1500))));
            syncing.acquire();
            // Each begin waits until the commit before it has joined the open batch.
            for (int row = 2; row < 8; row++) {
                Transaction transaction = engine.begin();
                transaction.put(Fixtures.ROWS, Fixtures.key(row), Fixtures.value(row, 1500));
                commits.add(Threads.start(transaction::commit));
            }
            Transaction last = engine.begin();
            proceed.release();
            last.close();
            for (Future<?> commit : commits) {
                commit.get();
            }
            assertThat(disk.syncs()).isEqualTo(syncs + 2);
            disk.heal();
        }

        Set<Long> counts = new HashSet<>();
        for (byte[] image : images) {
            try (Engine engine = Fixtures.open(new SimulatedDisk(image), Fixtures.TINY, secret)) {
                counts.add(Fixtures.count(engine));
                assertThat(engine.verify()).isEmpty();
            }
        }
        assertThat(counts).containsExactlyInAnyOrder(2L, 8L);
    }

    @Test
    void commitsThatShareSyncsSurviveOnceAcknowledged() throws Exception {
        int threads = 4;
        Random random = new Random(6);
        SimulatedDisk disk = new SimulatedDisk();
        AtomicIntegerArray acknowledged = new AtomicIntegerArray(threads);
        List<Runnable> checks = new ArrayList<>();
        try (Engine engine = Fixtures.open(disk, Fixtures.TINY)) {
            disk.observe(step -> {
                synchronized (checks) {
                    int[] promised = new int[threads];
                    Arrays.setAll(promised, acknowledged::get);
                    byte[] image = disk.afterPowerCut(random);
                    checks.add(() -> assertPairsSurvive(image, promised));
                }
            });
            Threads.run(threads, thread -> {
                for (int i = 0; i < 25; i++) {
                    try (Transaction transaction = engine.begin()) {
                        transaction.put(thread, Fixtures.key(i), Fixtures.value(i, 300));
                        transaction.put(threads + thread, Fixtures.key(i), Fixtures.value(i, 300));
                        transaction.commit();
                    }
                    acknowledged.set(thread, i + 1);
                }
            });
        }
        assertThat(checks).hasSizeGreaterThan(50);
        checks.forEach(Runnable::run);
    }

    private static void assertPairsSurvive(byte[] image, int[] promised) {
        try (Engine engine = Fixtures.open(new SimulatedDisk(image), Fixtures.TINY);
                Snapshot snapshot = engine.snapshot()) {
            for (int thread = 0; thread < promised.length; thread++) {
                assertThat(snapshot.count(thread, Fixtures.START, null))
                        .isGreaterThanOrEqualTo(promised[thread])
                        .isEqualTo(snapshot.count(promised.length + thread, Fixtures.START, null));
            }
            assertThat(engine.verify()).isEmpty();
        }
    }
}
