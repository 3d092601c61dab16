package dev.rize.storage;

import static dev.rize.storage.Fixtures.NAME;
import static dev.rize.storage.Fixtures.PAGE;
import static dev.rize.storage.Fixtures.ROWS;
import static dev.rize.storage.Fixtures.START;
import static dev.rize.storage.Fixtures.load;
import static dev.rize.storage.Fixtures.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.CorruptionException;
import dev.rize.io.SimulatedDisk;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Transaction;
import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Page;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages and batches whose checksums are right, and whose content no engine would write. */
class SenselessPageTest {
    private static final int ENTRIES = 200;
    private static final int MANIFEST_CONTENT = 13;

    private byte[] image;
    private int manifest;
    private int branch;
    private int links;

    /** One branch over several leaves, the first of which begins with the reference to a chain. */
    @BeforeEach
    void makeFile() {
        SimulatedDisk disk = new SimulatedDisk();
        try (Engine engine = open(disk)) {
            load(engine, 0, 1, 10_000);
            load(engine, 1, ENTRIES, 50);
        }
        image = disk.content();
        manifest = Bytes.getInt(image, 520) * PAGE + MANIFEST_CONTENT;
        branch = Bytes.getInt(image, manifest + 8) * PAGE;
        links = branch + 18 + Bytes.getShort(image, branch + 4);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 01, a level",
        "2, 0000, no entries",
        "2, ffff, more entries than fit",
        "4, 0fe0, a prefix that fills the page",
        "21, 01, a key shorter than the prefix",
        "22, 8fff, a value past the end",
        "24, ff, keys out of order"
    })
    void aLeafIsRefusedAndCostsOnlyItsEntries(int offset, String bytes, String fault) {
        int leaf = Bytes.getInt(image, links);
        int lost = Bytes.getShort(image, leaf * PAGE + 2);
        patch(leaf * PAGE + offset, bytes);
        assertRefusedOnReading("page " + leaf + " ");
        assertThat(salvagedEntries()).as(fault).isEqualTo(ENTRIES - lost);
    }

    @ParameterizedTest
    @CsvSource({"1, 00", "2, ffff", "4, ffff", "1, 02"})
    void aBranchIsRefused(int offset, String bytes) {
        patch(branch + offset, bytes);
        assertRefusedOnReading("is damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"00000000", "80000000", "7ffffff0"})
    void aChildOutsideTheFileIsRefusedAndItsLeafFoundAgain(String page) {
        patch(links, page);
        assertRefusedOnReading(NAME);
        assertThat(salvagedEntries()).isGreaterThan(ENTRIES / 2);
    }

    @Test
    void aLeafThatIsReachedTwiceDoesNotGiveItsEntriesTwice() {
        System.arraycopy(image, links, image, links + 8, 4);
        reseal();
        assertRefusedOnReading("keys that belong elsewhere");
    }

    @ParameterizedTest
    @CsvSource({"0, ffffffff", "4, 00000000", "4, 7fffffff", "4, 00000004", "8, 7fffffff", "8, ffffffff", "8, 00000000"
    })
    void aChainThatDoesNotMatchItsLengthCostsOneValue(int offset, String bytes) {
        patch(Bytes.getInt(image, links) * PAGE + 25 + offset, bytes);
        assertRefusedOnReading(NAME);
        assertThat(salvagedEntries()).isEqualTo(ENTRIES - 1);
    }

    @ParameterizedTest
    @CsvSource({"0, 7fffffff", "4, ffffffff", "4, 7ffffff0", "8, 00000000", "16, ffffffff", "20, 7fffffff"})
    void aManifestIsRefusedAndItsSpareServesASalvage(int offset, String bytes) {
        patch(manifest + offset, bytes);
        assertThatThrownBy(() -> open(new SimulatedDisk(image)))
                .isInstanceOf(CorruptionException.class)
                .hasMessageContaining("list of the pages in use");
        assertThat(salvagedEntries()).isEqualTo(ENTRIES);
    }

    @ParameterizedTest
    @CsvSource({
        "512, 7fffffffffffffff",
        "576, 7fffffff",
        "576, 00000001ffffffff00000001",
        "576, 000000010000000200000002"
    })
    void twoHeadersAreRefused(int offset, String bytes) {
        patch(offset, bytes);
        patch(PAGE + offset, bytes);
        assertThatThrownBy(() -> open(new SimulatedDisk(image))).isInstanceOf(CorruptionException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"02", "0205ff", "0200ffffffff07", "feffffff070000", "ffffffffffff00"})
    void aBatchIsRefusedBeforeAnythingIsWritten(String changes) {
        SimulatedDisk disk = new SimulatedDisk(image);
        try (Engine engine = open(disk)) {
            load(engine, 1, 2, 10);
            load(engine, 2, 3, 10);
            image = disk.content();
        }
        int batch = Bytes.getInt(image, 580) * PAGE;
        byte[] bytes = HexFormat.of().parseHex(changes);
        Bytes.putInt(image, batch + 12, bytes.length);
        System.arraycopy(bytes, 0, image, batch + 16, bytes.length);
        Page.seal(image, batch, PAGE, 0);
        SimulatedDisk damaged = new SimulatedDisk(image);
        assertThatThrownBy(() -> open(damaged))
                .isInstanceOf(CorruptionException.class)
                .hasMessageContaining("changes make no sense");
        assertThat(damaged.bytesWritten()).isZero();
        assertThat(salvagedEntries()).isEqualTo(ENTRIES);
    }

    private void patch(int at, String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        System.arraycopy(bytes, 0, image, at, bytes.length);
        seal(at / PAGE);
        reseal();
    }

    private void reseal() {
        for (int link : new int[] {links, links + 8, manifest + 8}) {
            int child = Bytes.getInt(image, link);
            if (child >= 0 && child < image.length / PAGE) {
                Bytes.putInt(image, link + 4, Page.checksum(image, child * PAGE, PAGE));
            }
            seal(link / PAGE);
        }
    }

    private void seal(int page) {
        Page.seal(image, page * PAGE, PAGE, page);
    }

    private void assertRefusedOnReading(String words) {
        try (Engine engine = open(new SimulatedDisk(image));
                Snapshot snapshot = engine.snapshot()) {
            assertThatThrownBy(() -> {
                        for (Cursor entry = snapshot.scan(ROWS, START, null); entry.next(); ) {
                            entry.value();
                        }
                    })
                    .isInstanceOf(CorruptionException.class)
                    .hasMessageContaining(words)
                    .hasMessageNotContainingAny("stale", "checksum");
            assertThat(engine.verify()).isNotEmpty();
        }
    }

    private long salvagedEntries() {
        try (var source = new Salvager(new SimulatedDisk(image), NAME, null);
                Engine target = open(new SimulatedDisk());
                Transaction copy = target.beginExclusive()) {
            source.copyTo(copy);
            return copy.count(ROWS, START, null);
        }
    }
}
