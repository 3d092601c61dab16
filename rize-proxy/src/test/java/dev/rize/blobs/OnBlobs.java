package dev.rize.blobs;

import dev.rize.blob.Blobs;
import dev.rize.places.OnDatabase;
import java.util.SplittableRandom;

/** The blobs of a database. */
abstract class OnBlobs extends OnDatabase {
    /** The bytes of the first chunks, of all of those, and of a later one. Mistakes would show at their edges. */
    static final int SMALL = 4016;

    static final int ALL_SMALL = 64 * SMALL;
    static final int CHUNK = 64_848;

    Blobs blobs;

    @Override
    protected final void opened() {
        blobs = db.blobs();
    }

    static byte[] noise(int length, long seed) {
        byte[] bytes = new byte[length];
        new SplittableRandom(seed).nextBytes(bytes);
        return bytes;
    }
}
