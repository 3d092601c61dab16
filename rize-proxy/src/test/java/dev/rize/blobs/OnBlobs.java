package dev.rize.blobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.blob.Blobs;
import dev.rize.places.Places;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a database in a real file, and verifies it at the end. */
abstract class OnBlobs {
    /** The bytes of the first chunks, of all of those, and of a later one. Mistakes would show at their edges. */
    static final int SMALL = 4016;

    static final int ALL_SMALL = 64 * SMALL;
    static final int CHUNK = 64_848;

    @TempDir
    Path folder;

    Path file;
    Database db;
    Blobs blobs;

    @BeforeEach
    final void open() {
        file = folder.resolve("blobs.rize");
        db = Places.open(file);
        blobs = db.blobs();
    }

    @AfterEach
    final void verifyAndClose() {
        try {
            assertThat(db.verify().problems()).isEmpty();
        } finally {
            db.close();
        }
    }

    final void reopen() {
        db.close();
        open();
    }

    static byte[] noise(int length, long seed) {
        byte[] bytes = new byte[length];
        new SplittableRandom(seed).nextBytes(bytes);
        return bytes;
    }
}
