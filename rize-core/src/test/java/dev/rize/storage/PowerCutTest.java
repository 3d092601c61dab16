package dev.rize.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.error.CorruptionException;
import dev.rize.io.SimulatedDisk;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Transaction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicIntegerArray;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Before each write and sync, takes what a power cut might leave and recovers it. */
class PowerCutTest {
    @Property(tries = 6, seed = "4", shrinking = ShrinkingMode.OFF)
    void everyAcknowledgedCommitSurvivesAndEveryOtherIsWholeOrAbsent(@ForAll long seed) {
        assertThat(lossesWhileWorking(new SimulatedDisk(), new Random(seed))).isEmpty();
    }

    @Test
    void aDiskThatDropsSyncsIsCaughtLosingCommits() {
        SimulatedDisk liar = new SimulatedDisk();
        liar.dropSyncs();

        assertThat(lossesWhileWorking(liar, new Random(1))).isNotEmpty();
    }

    @Test
    void aCutDuringCreationLeavesAUsableEmptyDatabase() {
        Random random = new Random(5);
        SimulatedDisk disk = new SimulatedDisk();
        List<byte[]> images = new ArrayList<>();
        disk.observe(step -> {
            for (int i = 0; i < 25; i++) {
                images.add(disk.afterPowerCut(random));
            }
        });
        Fixtures.open(disk).close();

        assertThat(images).hasSizeGreaterThanOrEqualTo(100);
        for (byte[] image : images) {
            try (Engine engine = Fixtures.open(new SimulatedDisk(image))) {
                assertThat(Fixtures.count(engine)).isZero();
                Fixtures.load(engine, 0, 1, 10);
                assertThat(Fixtures.get(engine, 0)).isEqualTo(Fixtures.value(0, 10));
                assertThat(engine.verify()).isEmpty();
            }
        }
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

    /** Works through creation, commits, spills, checkpoints, closing, and recovery after a kill. */
    private static List<String> lossesWhileWorking(SimulatedDisk disk, Random random) {
        Workload workload = new Workload(random);
        List<String> losses = new ArrayList<>();
        Model[] models = {new Model(), new Model()};
        boolean[] killed = {false};
        disk.observe(step -> {
            recover(disk.afterPowerCut(random), models, random, random.nextInt(25) == 0, losses);
            if (killed[0]) {
                throw new IllegalStateException("killed");
            }
        });
        for (int session = 0; session < 3 && losses.isEmpty(); session++) {
            try (Engine engine = Fixtures.open(disk, Fixtures.TINY)) {
                for (int commit = 0; commit < 20 && losses.isEmpty(); commit++) {
                    Model next = models[0].copy();
                    try (Transaction transaction = engine.begin()) {
                        for (int i = random.nextInt(8) == 0 ? 25 : random.nextInt(3); i >= 0; i--) {
                            workload.change(transaction, next, 12);
                        }
                        models[1] = next;
                        transaction.commit();
                    }
                    models[0] = next;
                }
                assertThat(engine.verify()).isEmpty();
                killed[0] = random.nextBoolean();
            }
            killed[0] = false;
        }
        return losses;
    }

    /** Opens an image, which must hold one of the models, and may cut the power again all through that. */
    private static void recover(byte[] image, Model[] allowed, Random random, boolean cutAgain, List<String> losses) {
        SimulatedDisk disk = new SimulatedDisk(image);
        if (cutAgain) {
            disk.observe(step -> recover(disk.afterPowerCut(random), allowed, random, false, losses));
        }
        try (Engine engine = Fixtures.open(disk, Fixtures.TINY)) {
            if (!Fixtures.holds(engine, allowed[0]) && !Fixtures.holds(engine, allowed[1])) {
                losses.add("The state is neither the acknowledged one nor the attempted one.");
            }
            engine.verify().forEach(problem -> losses.add(problem.description()));
        } catch (CorruptionException e) {
            losses.add(e.getMessage());
        }
    }
}
