package dev.rize.storage;

import static dev.rize.storage.Fixtures.KEYRING;
import static dev.rize.storage.Fixtures.PAGE;
import static dev.rize.storage.Fixtures.TINY;
import static dev.rize.storage.Fixtures.load;
import static dev.rize.storage.Fixtures.open;
import static dev.rize.storage.Fixtures.secret;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.CorruptionException;
import dev.rize.error.WrongPasswordException;
import dev.rize.io.SimulatedDisk;
import dev.rize.spi.Problem;
import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.Secret;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncryptionTest {
    private static final int NONCE = 12;

    private final SimulatedDisk disk = new SimulatedDisk();

    private byte[] closedFile() {
        try (Engine engine = open(disk, TINY, secret(0))) {
            load(engine, 0, 300, 100);
            load(engine, 300, 301, 20_000);
        }
        return disk.content();
    }

    private static String text(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    @Test
    void twoPagesOfOneValueThatChangePlacesAreCaught() {
        try (Engine engine = open(disk, TINY, secret(0))) {
            load(engine, 0, 1, 100_000);
        }
        byte[] file = disk.content();
        byte[] image = file.clone();
        System.arraycopy(file, 10 * PAGE, image, 11 * PAGE, PAGE);
        System.arraycopy(file, 11 * PAGE, image, 10 * PAGE, PAGE);

        try (Engine engine = open(new SimulatedDisk(image), TINY, secret(0))) {
            assertThatThrownBy(() -> Fixtures.get(engine, 0))
                    .isInstanceOf(CorruptionException.class)
                    .hasMessageContaining("page 10 ");
            assertThat(engine.verify()).extracting(Problem::space).containsExactly(Fixtures.ROWS);
        }
    }

    @Test
    void noNonceRepeatsAfterACrashOrInCopiesThatAreWrittenAlike() {
        Map<String, String> pagesByNonce = new HashMap<>();
        byte[] crashed;
        try (Engine engine = open(disk, TINY, secret(0))) {
            writeAndCollect(engine, disk, pagesByNonce);
            crashed = disk.afterPowerCut(new Random(1));
            SimulatedDisk backup = new SimulatedDisk();
            try (Engine copy = engine.createLike(backup, "copy.rize", TINY)) {
                engine.copyTo(copy);
                writeAndCollect(copy, backup, pagesByNonce);
            }
        }
        for (int i = 0; i < 3; i++) {
            SimulatedDisk copy = new SimulatedDisk(crashed);
            try (Engine engine = open(copy, TINY, secret(0))) {
                writeAndCollect(engine, copy, pagesByNonce);
            }
        }
        assertThat(pagesByNonce).hasSizeGreaterThan(200);
    }

    /** Every batch here takes one block, so each page that is not blank ends in a trailer. */
    private static void writeAndCollect(Engine engine, SimulatedDisk disk, Map<String, String> pagesByNonce) {
        for (int row = 0; row < 40; row++) {
            load(engine, row, row + 1, 1000);
            String image = text(disk.content());
            for (int at = Page.FIRST * PAGE; at < image.length(); at += PAGE) {
                String page = image.substring(at, at + PAGE);
                if (page.chars().anyMatch(b -> b != 0)) {
                    String earlier = pagesByNonce.put(page.substring(Page.END, Page.END + NONCE), page);
                    assertThat(earlier == null || earlier.equals(page))
                            .as("the nonce of page %d is its own", at / PAGE)
                            .isTrue();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MIN_VALUE, -1, 1, 599_999, 10_000_001, Integer.MAX_VALUE})
    void roundsOutOfRangeAreRefusedBeforeAnyKeyIsDerived(int rounds) {
        byte[] image = closedFile();
        for (int slot = 0; slot < Page.FIRST; slot++) {
            Bytes.putInt(image, slot * PAGE + KEYRING, rounds);
            Page.seal(image, slot * PAGE, PAGE, slot);
        }
        SimulatedDisk forged = new SimulatedDisk(image);

        assertThatThrownBy(() -> open(forged, TINY, Secret.password("open sesame".toCharArray())))
                .isInstanceOf(CorruptionException.class)
                .hasMessageContaining(rounds + " rounds");
        assertThat(forged.bytesWritten()).isZero();
    }

    @Test
    void aChangeOfSecretDurablyErasesTheKeyUnderTheOldOne() {
        String old = text(Fixtures.wrappedKey(closedFile(), 0));
        Random random = new Random(2);
        try (Engine engine = open(disk, TINY, secret(0))) {
            load(engine, 400, 401, 100);
            engine.changeSecret(secret(1));

            for (int i = 0; i < 20; i++) {
                assertThat(text(disk.afterPowerCut(random)).indexOf(old)).isNegative();
            }
        }
        assertThatThrownBy(() -> open(disk, TINY, secret(0))).isInstanceOf(WrongPasswordException.class);
    }

    @ParameterizedTest(name = "slot {0}")
    @ValueSource(ints = {0, 1})
    void openingErasesTheOldKeyFromASlotThatTheChangeLeftTorn(int slot) {
        byte[] before = closedFile();
        try (Engine engine = open(disk, TINY, secret(0))) {
            engine.changeSecret(secret(1));
        }
        byte[] image = disk.content();
        System.arraycopy(before, slot * PAGE, image, slot * PAGE, 512);
        SimulatedDisk torn = new SimulatedDisk(image);

        open(torn, TINY, secret(1)).close();

        assertThat(Arrays.equals(Fixtures.wrappedKey(torn.content(), slot), Fixtures.wrappedKey(before, slot)))
                .isFalse();
    }
}
