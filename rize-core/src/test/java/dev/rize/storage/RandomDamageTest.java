package dev.rize.storage;

import static dev.rize.storage.Fixtures.NAME;
import static dev.rize.storage.Fixtures.PAGE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.error.CorruptionException;
import dev.rize.io.MemoryMedium;
import dev.rize.io.SimulatedDisk;
import dev.rize.spi.Cursor;
import dev.rize.spi.Problem;
import dev.rize.spi.Transaction;
import dev.rize.storage.Specimen.Kind;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens and salvages 10,000 damaged files: 2,200 flips and 300 truncations of each of four specimens. */
class RandomDamageTest {
    private static final int FLIPS = 2200;
    private static final int TRUNCATIONS = 300;
    private static final Set<Kind> LOG = EnumSet.of(Kind.BATCH, Kind.LAST_BATCH);
    private static final Set<Kind> SURVIVED = EnumSet.of(Kind.HEADER, Kind.LAST_BATCH, Kind.UNUSED);

    private record Salvage(int missing, int outdated, List<Problem> losses) {}

    @ParameterizedTest(name = "encrypted: {0}, closed: {1}")
    @CsvSource({"false, true", "true, true", "false, false", "true, false"})
    void aFlippedByteGivesTheRightDataOrItsPlaceAndCostsASalvageOnlyItsPage(boolean encrypted, boolean closed) {
        Specimen specimen = new Specimen(encrypted, closed);
        Random random = new Random(11);
        Set<Kind> hit = EnumSet.noneOf(Kind.class);
        for (int i = 0; i < FLIPS; i++) {
            int page;
            do {
                page = random.nextInt(specimen.kinds.length);
            } while (specimen.kinds[page] == Kind.UNUSED && random.nextInt(10) > 0);
            int[] offsets = {
                random.nextInt(32), PAGE - 1 - random.nextInt(28), random.nextInt(600), random.nextInt(PAGE)
            };
            int at = page * PAGE + offsets[i % offsets.length];
            byte[] image = specimen.image.clone();
            image[at] ^= (byte) (1 + random.nextInt(255));
            try {
                assertOpensRightOrNamesThePage(specimen, image, page);
                assertSalvagesAllBut(specimen, image, page);
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("Byte " + at + ", in a " + specimen.kinds[page] + " page: " + e, e);
            }
            hit.add(specimen.kinds[page]);
        }
        hit.add(Kind.UNUSED);
        assertThat(EnumSet.complementOf(EnumSet.copyOf(hit))).isEqualTo(closed ? LOG : Set.of());
    }

    private static void assertOpensRightOrNamesThePage(Specimen specimen, byte[] image, int page) {
        Kind kind = specimen.kinds[page];
        // A broken batch is named by its first block.
        String place = "(?s).*page (" + page + (kind == Kind.BATCH ? "|" + (page - 1) : "") + ") .*";
        try (Engine engine = openOrLeaveUntouched(specimen, image)) {
            List<Problem> problems = engine.verify();
            if (kind == Kind.BRANCH || kind == Kind.LEAF || kind == Kind.VALUE) {
                assertThat(problems).anyMatch(problem -> problem.description().matches(place));
            }
            assertThat(Fixtures.holds(
                            engine, kind == Kind.LAST_BATCH ? specimen.beforeTheLastCommit() : specimen.latest()))
                    .isTrue();
        } catch (CorruptionException e) {
            assertThat(e).hasMessageContaining(NAME).hasMessageMatching(place);
            assertThat(kind).isNotIn(SURVIVED);
        }
    }

    private static Engine openOrLeaveUntouched(Specimen specimen, byte[] image) {
        SimulatedDisk disk = new SimulatedDisk(image);
        try {
            return Fixtures.open(disk, Fixtures.TINY, specimen.secret);
        } catch (CorruptionException e) {
            assertThat(Arrays.equals(disk.content(), image))
                    .as("a refused file is unchanged")
                    .isTrue();
            throw e;
        }
    }

    private static void assertSalvagesAllBut(Specimen specimen, byte[] image, int page) {
        Kind kind = specimen.kinds[page];
        Salvage salvage = salvage(specimen, image);
        if (!LOG.contains(kind)) {
            assertThat(salvage.missing).isLessThanOrEqualTo(specimen.entries[page]);
            assertThat(salvage.outdated).isZero();
        }
        if (salvage.missing > 0 && kind != Kind.LAST_BATCH) {
            assertThat(salvage.losses).isNotEmpty();
        }
    }

    @ParameterizedTest(name = "encrypted: {0}, closed: {1}")
    @CsvSource({"false, true", "true, true", "false, false", "true, false"})
    void aTruncatedFileGivesTheRightDataOrSaysSo(boolean encrypted, boolean closed) {
        Specimen specimen = new Specimen(encrypted, closed);
        Random random = new Random(12);
        int refused = 0;
        for (int i = 0; i < TRUNCATIONS; i++) {
            int length = i % 2 == 0
                    ? PAGE * (1 + random.nextInt(specimen.kinds.length - 1))
                    : 8 + random.nextInt(specimen.image.length - 8);
            byte[] image = Arrays.copyOf(specimen.image, length);
            try (Engine engine = openOrLeaveUntouched(specimen, image)) {
                assertThat(Fixtures.holds(engine, specimen.latest()))
                        .as("cut to %d bytes", length)
                        .isTrue();
            } catch (CorruptionException e) {
                assertThat(e).hasMessageContainingAll(NAME, "truncated", length + " bytes");
                refused++;
            }
            try {
                Salvage salvage = salvage(specimen, image);
                assertThat(salvage.missing + salvage.outdated == 0 || !salvage.losses.isEmpty())
                        .as("the losses are reported when cut to %d bytes", length)
                        .isTrue();
            } catch (CorruptionException e) {
                int page = Math.max(1, Arrays.asList(specimen.kinds).indexOf(Kind.MANIFEST));
                assertThat(length)
                        .as("only without a manifest is nothing saved")
                        .isLessThan((page + 1) * PAGE);
            }
        }
        assertThat(refused).isGreaterThan(TRUNCATIONS / 2);
    }

    /** Fails on an entry that was never committed, and on a write to the source. */
    private static Salvage salvage(Specimen specimen, byte[] image) {
        SimulatedDisk disk = new SimulatedDisk(image);
        try (Salvager salvager = new Salvager(disk, NAME, specimen.secret);
                Engine engine = Fixtures.open(new MemoryMedium());
                Transaction target = engine.begin()) {
            List<Problem> losses = salvager.copyTo(target);
            int missing = 0;
            int outdated = 0;
            for (int space : Model.SPACES) {
                missing += specimen.latest().space(space).size();
                for (Cursor entry = target.scan(space, Fixtures.START, null); entry.next(); missing--) {
                    byte[] key = entry.key();
                    byte[] value = entry.value();
                    if (!Arrays.equals(specimen.latest().space(space).get(key), value)) {
                        assertThat(specimen.history)
                                .anyMatch(model ->
                                        Arrays.equals(model.space(space).get(key), value));
                        outdated++;
                    }
                }
            }
            assertThat(disk.bytesWritten() + disk.syncs()).isZero();
            return new Salvage(missing, outdated, losses);
        }
    }
}
