package dev.rize.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.error.RizeException;
import dev.rize.io.Medium;
import dev.rize.io.MemoryMedium;
import dev.rize.io.SimulatedDisk;
import dev.rize.spi.Transaction;
import dev.rize.storage.page.Secret;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;

/**
 * One seeded life of a database, with a power cut tried before its writes, truncations and syncs. The process is also
 * killed now and then, which leaves writes that can be read and are not durable.
 */
final class CrashRun {
    /** What the engine was doing when the power went. */
    enum Phase {
        OPENING,
        COMMIT,
        LARGE_TRANSACTION,
        CLEAR,
        COMPACTION,
        CHANGE_OF_SECRET,
        CLOSING,
        RECOVERY
    }

    private static final int SESSIONS = 3;
    private static final int OPERATIONS = 12;

    private final SimulatedDisk disk;
    private final long seed;
    private final boolean encrypted;
    private final boolean relaxed;
    private final Random random;
    private final Random cuts;
    private final Workload workload;
    private final Outcomes outcomes;
    private final Map<Phase, Integer> states = new EnumMap<>(Phase.class);
    private Phase phase = Phase.OPENING;
    private int stepsToLive;
    private long lastSize;
    private int pagesAdded;

    /** Kept aside, since the engine would take anything thrown by its disk for a failure of the disk. */
    private Throwable loss;

    CrashRun(SimulatedDisk disk, long seed, boolean encrypted, boolean relaxed) {
        this.disk = disk;
        this.seed = seed;
        this.encrypted = encrypted;
        this.relaxed = relaxed;
        // The first draws from neighbouring seeds are alike.
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.cuts = new Random(random.nextLong());
        this.workload = new Workload(random);
        this.outcomes = new Outcomes(Fixtures.secretIf(encrypted));
    }

    /** The number of crash states that were recovered and checked. */
    Map<Phase, Integer> states() {
        return states;
    }

    /** Throws an {@link AssertionError} that names the seed at the first loss. */
    void run() {
        disk.inject(step -> {
            if (!isFillingWithZeros(step) || cuts.nextInt(16) == 0) {
                cut(disk, phase);
            }
            if (--stepsToLive < 0) {
                throw new IOException("killed");
            }
        });
        for (int session = 0; session < SESSIONS && loss == null; session++) {
            stepsToLive = random.nextBoolean() ? Integer.MAX_VALUE : random.nextInt(150);
            try {
                session();
            } catch (RizeException e) {
                record(stepsToLive < 0 ? null : e);
            } catch (RuntimeException | AssertionError e) {
                record(e);
            }
        }
        cut(disk, phase);
        if (loss != null) {
            throw new AssertionError(
                    "Seed " + seed + ", encrypted " + encrypted + ", relaxed " + relaxed + ": " + loss, loss);
        }
    }

    /** Long runs of writes that each add a page are all alike, and are sampled so as not to inflate the count. */
    private boolean isFillingWithZeros(SimulatedDisk.Step step) {
        boolean grew = step == SimulatedDisk.Step.WRITE && disk.size() == lastSize + Fixtures.PAGE;
        pagesAdded = grew ? pagesAdded + 1 : 0;
        lastSize = disk.size();
        return pagesAdded > 3;
    }

    private void session() {
        phase = Phase.OPENING;
        try (Engine engine = outcomes.open(() -> disk, relaxed ? Fixtures.RELAXED : Fixtures.TINY)) {
            outcomes.settleOn(engine);
            for (int i = 0; i < OPERATIONS && loss == null; i++) {
                operate(engine);
            }
            phase = Phase.CLOSING;
        }
        outcomes.acknowledge();
    }

    private void operate(Engine engine) {
        int kind = random.nextInt(16);
        if (kind == 0) {
            phase = Phase.COMPACTION;
            engine.compact();
            outcomes.acknowledge();
        } else if (kind == 1 && encrypted) {
            phase = Phase.CHANGE_OF_SECRET;
            Secret next = Fixtures.secret(random.nextInt());
            outcomes.attempt(next);
            engine.changeSecret(next);
            outcomes.acknowledge();
        } else {
            phase = kind == 2 ? Phase.CLEAR : kind == 3 ? Phase.LARGE_TRANSACTION : Phase.COMMIT;
            commit(engine);
        }
    }

    private void commit(Engine engine) {
        Model next = outcomes.newest().copy();
        try (Transaction transaction = engine.begin()) {
            if (phase == Phase.CLEAR) {
                workload.clear(transaction, next);
            } else if (phase == Phase.LARGE_TRANSACTION) {
                workload.spill(transaction, next);
            }
            for (int i = phase == Phase.LARGE_TRANSACTION ? 15 : random.nextInt(3); i >= 0; i--) {
                workload.change(transaction, next, 12);
            }
            outcomes.attempt(next);
            transaction.commit();
        }
        if (!relaxed) {
            outcomes.acknowledge();
        }
    }

    private void cut(SimulatedDisk victim, Phase during) {
        if (loss == null) {
            states.merge(during, 1, Integer::sum);
            try {
                recover(victim.afterPowerCut(cuts), during != Phase.RECOVERY && cuts.nextInt(40) == 0);
            } catch (IOException | RuntimeException | AssertionError e) {
                record(new AssertionError("After a cut in " + during + ": " + e, e));
            }
        }
    }

    private void recover(byte[] image, boolean cutAgain) throws IOException {
        Medium[] medium = new Medium[1];
        Engine engine = outcomes.open(() -> medium[0] = cutAgain ? cutting(image) : holding(image), Fixtures.TINY);
        outcomes.heldBy(engine);
        assertThat(engine.verify()).isEmpty();

        byte[] headers = new byte[2 * Fixtures.PAGE];
        medium[0].read(0, headers, 0, headers.length);
        if (encrypted) {
            assertThat(Fixtures.wrappedKey(headers, 0))
                    .as("no slot keeps the key under a former secret")
                    .isEqualTo(Fixtures.wrappedKey(headers, 1));
        }
        if (cutAgain) {
            engine.close();
        }
    }

    private Medium cutting(byte[] image) {
        SimulatedDisk again = new SimulatedDisk(image);
        again.observe(step -> cut(again, Phase.RECOVERY));
        return again;
    }

    private static Medium holding(byte[] image) {
        MemoryMedium memory = new MemoryMedium();
        memory.write(0, image, 0, image.length);
        return memory;
    }

    private void record(Throwable failure) {
        loss = loss != null ? loss : failure;
    }
}
