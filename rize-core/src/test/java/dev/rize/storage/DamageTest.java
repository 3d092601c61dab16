package dev.rize.storage;

import static dev.rize.storage.Fixtures.NAME;
import static dev.rize.storage.Fixtures.PAGE;
import static dev.rize.storage.Fixtures.count;
import static dev.rize.storage.Fixtures.get;
import static dev.rize.storage.Fixtures.load;
import static dev.rize.storage.Fixtures.open;
import static dev.rize.storage.Fixtures.value;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.CorruptionException;
import dev.rize.error.UnsupportedFormatException;
import dev.rize.io.SimulatedDisk;
import dev.rize.spi.Problem;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
    private static final int ROWS = 500;

    /** A closed file with leaves, a branch, a chain and a manifest, whose last commit went through the log. */
    private static byte[] closedFile() {
        SimulatedDisk disk = new SimulatedDisk();
        try (Engine engine = open(disk)) {
            load(engine, 0, ROWS, 50);
            load(engine, ROWS, ROWS + 1, 10_000);
        }
        return disk.content();
    }

    private static void readEverything(Engine engine) {
        for (int row = 0; row <= ROWS; row++) {
            assertThat(get(engine, row)).isEqualTo(value(row, row < ROWS ? 50 : 10_000));
        }
    }

    private static void assertRefused(byte[] image, Class<?> error, String... words) {
        SimulatedDisk disk = new SimulatedDisk(image);
        assertThatThrownBy(() -> open(disk))
                .isInstanceOf(error)
                .hasMessageContaining(NAME)
                .hasMessageContainingAll(words);
        assertThat(disk.content()).isEqualTo(image);
        assertThat(disk.closes()).isOne();
    }

    private static int pageHolding(byte[] image, byte[] bytes) {
        int at = new String(image, ISO_8859_1).indexOf(new String(bytes, ISO_8859_1));
        assertThat(at).isPositive();
        return at / PAGE;
    }

    @Test
    void aFlippedBitGivesTheRightDataOrAnErrorWithItsPage() {
        byte[] file = closedFile();
        Random random = new Random(8);
        int errors = 0;
        for (int i = 0; i < 20 * file.length / PAGE; i++) {
            int page = i / 20;
            byte[] image = file.clone();
            image[page * PAGE + (i % 2 == 0 ? random.nextInt(24) : random.nextInt(PAGE))] ^=
                    (byte) (1 << random.nextInt(8));
            SimulatedDisk disk = new SimulatedDisk(image);
            try (Engine engine = open(disk)) {
                boolean clean = engine.verify().isEmpty();
                try {
                    readEverything(engine);
                } catch (CorruptionException e) {
                    assertThat(clean).isFalse();
                    throw e;
                }
            } catch (CorruptionException e) {
                assertThat(e).hasMessageContainingAll(NAME, "page " + page + " ");
                assertThat(page).as("one damaged header slot is survived").isGreaterThan(1);
                errors++;
            }
            assertThat(disk.bytesWritten()).isZero();
        }
        assertThat(errors).isGreaterThan(200);
    }

    @Test
    void aPageInTheWrongPlaceIsCaught() {
        byte[] image = closedFile();
        int target = pageHolding(image, value(100, 50));
        System.arraycopy(image, pageHolding(image, value(300, 50)) * PAGE, image, target * PAGE, PAGE);

        try (Engine engine = open(new SimulatedDisk(image))) {
            assertThatThrownBy(() -> get(engine, 100))
                    .isInstanceOf(CorruptionException.class)
                    .hasMessageContaining("page " + target);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {100, ROWS})
    void aStalePageThatIsWholeInItselfIsCaught(int row) {
        byte[] image = closedFile();
        int page = pageHolding(image, value(row, 50));
        image[page * PAGE + (row < ROWS ? 100 : 2)] ^= 1;
        Page.seal(image, page * PAGE, PAGE, page);

        try (Engine engine = open(new SimulatedDisk(image))) {
            assertThatThrownBy(() -> get(engine, row))
                    .isInstanceOf(CorruptionException.class)
                    .hasMessageContainingAll("page " + page, "stale");
        }
    }

    @Test
    void verifyReadsTheDiskAndNotTheCache() throws IOException {
        SimulatedDisk disk = new SimulatedDisk(closedFile());
        try (Engine engine = open(disk)) {
            readEverything(engine);
            int page = pageHolding(disk.content(), value(100, 50));
            disk.write((long) page * PAGE + 500, new byte[8], 0, 8);
            disk.write(600, new byte[] {1}, 0, 1);

            assertThat(get(engine, 100)).isEqualTo(value(100, 50));
            assertThat(engine.verify())
                    .satisfiesExactly(
                            problem -> assertThat(problem.description()).contains("page 0", "header"), problem -> {
                                assertThat(problem.space()).isEqualTo(1);
                                assertThat(problem.description()).contains("page " + page);
                            });
        }
    }

    @Test
    void verifyFindsAPageThatIsNeitherFreeNorReached() {
        PageFile file = new PageFile(new SimulatedDisk(closedFile()), NAME);
        Store store = Store.open(file, HeaderSlots.open(file, null, null), Fixtures.TINY);
        int leaked = store.free().take(1, 1).first();

        assertThat(new Verifier(store, new WriteLock(NAME, Duration.ZERO), new Lifetime()).run())
                .extracting(Problem::description)
                .containsExactly("Page " + leaked + " counts as used, but the latest commit does not reach it.");
    }

    @Test
    void aTruncatedFileIsRefused() {
        byte[] file = closedFile();
        for (int length = file.length - 1; length > 8; length -= 1021) {
            assertRefused(Arrays.copyOf(file, length), CorruptionException.class, "truncated");
        }
        assertRefused(Arrays.copyOf(file, 2 * PAGE), CorruptionException.class, "truncated");
        assertRefused(Arrays.copyOf(file, PAGE), CorruptionException.class, "truncated");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100, PAGE, 2 * PAGE, 100_000})
    void aForeignFileIsRefused(int length) {
        assertRefused(value(length, length), CorruptionException.class, "not a Rize database");
    }

    @Test
    void aFileWhoseHeadersWereZeroedIsNotTakenForNew() {
        byte[] image = closedFile();
        Arrays.fill(image, 0, 2 * PAGE, (byte) 0);

        assertRefused(image, CorruptionException.class, "no Rize header");
    }

    @Test
    void damageToBothHeadersIsRefused() {
        byte[] image = closedFile();
        image[520] ^= 1;
        image[PAGE + 520] ^= 1;

        assertRefused(image, CorruptionException.class, "damaged", "header");
    }

    @Test
    void aNewerFormatIsRefusedWhateverItsChecksum() {
        byte[] image = closedFile();
        image[11] = 2;
        image[PAGE + 11] = 2;

        assertRefused(image, UnsupportedFormatException.class, "format 2", "Upgrade");
    }

    @Test
    void anUnknownFeatureIsRefusedOnlyIfItIsRequired() {
        byte[] image = closedFile();
        image[31] = 1;
        Page.seal(image, 0, PAGE, 0);
        try (Engine engine = open(new SimulatedDisk(image))) {
            readEverything(engine);
        }

        image[23] = 4;
        Page.seal(image, 0, PAGE, 0);
        assertRefused(image, UnsupportedFormatException.class, "features 0x4");
    }

    private static byte[] crashedAfterTenCommits() {
        SimulatedDisk disk = new SimulatedDisk();
        try (Engine engine = open(disk)) {
            for (int row = 0; row < 10; row++) {
                load(engine, row, row + 1, 50);
            }
            return disk.content();
        }
    }

    @Test
    void damageInTheMiddleOfTheLogIsRefused() {
        byte[] image = crashedAfterTenCommits();
        int page = pageHolding(image, value(5, 50));
        image[page * PAGE + 30] ^= 1;

        assertRefused(image, CorruptionException.class, "page " + page, "log");
    }

    @Test
    void aBrokenLastBatchIsATornWrite() {
        byte[] image = crashedAfterTenCommits();
        image[pageHolding(image, value(9, 50)) * PAGE + 30] ^= 1;

        try (Engine engine = open(new SimulatedDisk(image))) {
            assertThat(count(engine)).isEqualTo(9);
            assertThat(engine.verify()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void damageToOneHeaderOfACrashedFileLosesNothing(int slot) {
        byte[] image = crashedAfterTenCommits();
        image[slot * PAGE + 515] ^= 1;

        try (Engine engine = open(new SimulatedDisk(image))) {
            assertThat(count(engine)).isEqualTo(10);
            assertThat(engine.verify()).isEmpty();
        }
    }
}
