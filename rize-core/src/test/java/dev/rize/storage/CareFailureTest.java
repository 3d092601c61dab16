package dev.rize.storage;

import static dev.rize.storage.Fixtures.TINY;
import static dev.rize.storage.Fixtures.open;
import static dev.rize.storage.Fixtures.secret;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.StorageException;
import dev.rize.error.UnknownOutcomeException;
import dev.rize.io.SimulatedDisk;
import dev.rize.io.SimulatedDisk.Step;
import dev.rize.spi.Transaction;
import java.io.IOException;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Fails each step in turn of compaction, a change of secret, a copy, and commits under relaxed durability. */
class CareFailureTest {
    enum Failure {
        ONE_STEP,
        EVERY_WRITE_FROM_THEN_ON,
        FULL_DISK
    }

    /** A disk that fails from a given step on, and the states that it may hold. */
    private static final class Trial {
        final SimulatedDisk disk = new SimulatedDisk();
        final Outcomes outcomes = new Outcomes(secret(0));
        final Workload workload = new Workload(new Random(3));
        final Failure failure;
        final int failingStep;
        Model returned = new Model();
        int steps;

        Trial(Failure failure, int failingStep) {
            this.failure = failure;
            this.failingStep = failingStep;
        }

        void commit(Engine engine, int changes) {
            Model next = returned.copy();
            try (Transaction transaction = engine.begin()) {
                for (int i = 0; i < changes; i++) {
                    workload.change(transaction, next, 12);
                }
                outcomes.attempt(next);
                transaction.commit();
            }
            returned = next;
        }

        Engine filled(SimulatedDisk medium) {
            Engine engine = open(medium, TINY, secret(0));
            for (int i = 0; i < 8; i++) {
                commit(engine, i % 4 == 0 ? 60 : 2);
            }
            outcomes.acknowledge();
            return engine;
        }

        /** Runs work on the failing disk, heals it, and returns the error if there was one. */
        StorageException attempt(Runnable work) {
            disk.inject(step -> {
                int past = steps++ - failingStep;
                if (failure == Failure.FULL_DISK && past == 0) {
                    disk.limitTo(disk.size());
                } else if (past == 0
                        || (past > 0 && step == Step.WRITE && failure == Failure.EVERY_WRITE_FROM_THEN_ON)) {
                    throw new IOException("Input/output error");
                }
            });
            try {
                work.run();
                return null;
            } catch (StorageException e) {
                assertThat(e).hasMessageContaining(Fixtures.NAME);
                return e;
            } finally {
                disk.heal();
                disk.limitTo(Long.MAX_VALUE);
            }
        }

        /** Reads go on, a crash loses nothing promised, and writes resume unless the outcome is unknown. */
        void assertUnharmed(Engine engine, StorageException error) {
            assertThat(Fixtures.holds(engine, outcomes.newest())).isTrue();
            assertThat(engine.verify()).isEmpty();
            assertRecovers();
            if (error instanceof UnknownOutcomeException) {
                assertThatThrownBy(engine::begin).isInstanceOf(UnknownOutcomeException.class);
            } else {
                commit(engine, 40);
                assertThat(engine.verify()).isEmpty();
                outcomes.acknowledge();
                assertRecovers();
            }
        }

        void assertRecovers() {
            byte[] image = disk.afterPowerCut(new Random(failingStep));
            try (Engine engine = outcomes.open(() -> new SimulatedDisk(image), TINY)) {
                outcomes.heldBy(engine);
                assertThat(engine.verify()).isEmpty();
            }
        }
    }

    /** Runs a trial for each step, and returns how many of them met an error. */
    private static int atEachStep(Failure failure, Predicate<Trial> metError) {
        int errors = 0;
        for (int step = 0; ; step++) {
            Trial trial = new Trial(failure, step);
            try {
                errors += metError.test(trial) ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("Failing step " + step + ": " + e, e);
            }
            if (trial.steps <= step) {
                return errors;
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCompactionThatFailsLosesNothing(Failure failure) {
        int errors = atEachStep(failure, trial -> {
            try (Engine engine = trial.filled(trial.disk)) {
                StorageException error = trial.attempt(engine::compact);
                trial.assertUnharmed(engine, error);
                return error != null;
            }
        });
        assertThat(errors > 0).as("compaction needs no room of its own").isEqualTo(failure != Failure.FULL_DISK);
    }

    @ParameterizedTest
    @EnumSource
    void aChangeOfSecretThatFailsKeepsTheOldOneOrSaysThatItIsUnknown(Failure failure) {
        int errors = atEachStep(failure, trial -> {
            try (Engine engine = trial.filled(trial.disk)) {
                StorageException error = trial.attempt(() -> engine.changeSecret(secret(1)));
                if (error == null || error instanceof UnknownOutcomeException) {
                    trial.outcomes.attempt(secret(1));
                }
                if (error == null) {
                    trial.outcomes.acknowledge();
                }
                trial.assertUnharmed(engine, error);
                return error != null;
            }
        });
        assertThat(errors > 0).as("a change needs no room of its own").isEqualTo(failure != Failure.FULL_DISK);
    }

    @ParameterizedTest
    @EnumSource
    void aCopyWhoseTargetFailsIsWholeOrEmptyAndLeavesTheSourceWorking(Failure failure) {
        int errors = atEachStep(failure, trial -> {
            try (Engine source = trial.filled(new SimulatedDisk());
                    Engine target = source.createLike(trial.disk, Fixtures.NAME, TINY)) {
                Model whole = trial.outcomes.newest();
                StorageException error = trial.attempt(() -> source.copyTo(target));
                try (Engine copy = open(new SimulatedDisk(trial.disk.content()), TINY, secret(0))) {
                    boolean complete =
                            error == null || (error instanceof UnknownOutcomeException && Fixtures.holds(copy, whole));
                    assertThat(Fixtures.holds(copy, complete ? whole : new Model()))
                            .isTrue();
                }
                trial.commit(source, 40);
                assertThat(source.verify()).isEmpty();
                return error != null;
            }
        });
        assertThat(errors).isPositive();
    }

    @ParameterizedTest
    @EnumSource
    void underRelaxedDurabilityAFailureIsReportedAndLeavesAPrefixOfTheCommits(Failure failure) {
        int errors = atEachStep(failure, trial -> {
            trial.filled(trial.disk).close();
            Engine engine = open(trial.disk, Fixtures.RELAXED, secret(0));
            StorageException error = trial.attempt(() -> {
                for (int i = 0; i < 20; i++) {
                    trial.commit(engine, i % 8 == 7 ? 40 : 2);
                }
            });
            assertThat(engine.verify()).isEmpty();
            assertThat(Fixtures.holds(engine, trial.returned)).isTrue();
            try {
                engine.close();
                if (!(error instanceof UnknownOutcomeException)) {
                    trial.outcomes.attempt(trial.returned);
                    trial.outcomes.acknowledge();
                }
            } catch (UnknownOutcomeException e) {
                assertThat(e).hasMessageContaining("may be lost");
            }
            trial.assertRecovers();
            return error != null;
        });
        assertThat(errors).isPositive();
    }
}
