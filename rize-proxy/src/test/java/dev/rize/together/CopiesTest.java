package dev.rize.together;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Rize;
import dev.rize.places.OnDatabase;
import dev.rize.places.Places;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No model hands out, or keeps, an object that it shares with the caller. */
@Tag(Places.FILE)
class CopiesTest extends OnDatabase {
    private static final int CACHE = 64 << 10;

    static final class Box {
        long id = 1;
        byte[] bytes = {1};
        List<int[]> nested = new ArrayList<>(List.of(new int[] {1}));
    }

    @Test
    void editsAfterPutAndGetChangeNothingWhetherTheCacheIsWarmEvictedOrNew() {
        reopen(Rize.builder().cacheSize(CACHE));
        var box = new Box();
        db.collections().map("boxes", Integer.class, Box.class).put(1, box);
        db.collections().map("bytes", Integer.class, byte[].class).put(1, box.bytes);
        db.documents().store("boxes", box);
        db.settings().set("box", box);
        db.settings().set("bytes", box.bytes);
        long blob = db.blobs().add(box.bytes);
        spoil(box);

        assertIntactAndSpoil(blob);
        assertIntactAndSpoil(blob);
        evict();
        long misses = db.statistics().cacheMisses();
        assertIntactAndSpoil(blob);
        assertThat(db.statistics().cacheMisses())
                .as("pages read after the eviction")
                .isGreaterThan(misses);
        reopen();
        assertIntactAndSpoil(blob);
        assertIntactAndSpoil(blob);
    }

    private void assertIntactAndSpoil(long blob) {
        for (Box box : List.of(
                db.collections().map("boxes", Integer.class, Box.class).get(1),
                db.documents().retrieve("boxes", 1, Box.class).orElseThrow(),
                db.settings().get("box", Box.class).orElseThrow())) {
            assertThat(box).usingRecursiveComparison().isEqualTo(new Box());
            spoil(box);
        }
        for (byte[] bytes : List.of(
                db.collections().map("bytes", Integer.class, byte[].class).get(1),
                db.settings().get("bytes", byte[].class).orElseThrow(),
                db.blobs().read(blob).orElseThrow())) {
            assertThat(bytes).containsExactly(1);
            bytes[0]++;
        }
    }

    /** A changed page stays on the heap until a checkpoint, which compaction makes. */
    private void evict() {
        Collection<String> filler = db.collections().bag("filler", String.class);
        filler.addAll(Collections.nCopies(CACHE / 100, "x".repeat(1000)));
        db.compact();
        assertThat(List.copyOf(filler)).hasSize(CACHE / 100);
    }

    private static void spoil(Box box) {
        box.bytes[0]++;
        box.nested.get(0)[0]++;
        box.nested.add(null);
    }
}
