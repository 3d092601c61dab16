package dev.rize.blobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.TransactionGroup;
import dev.rize.error.ConstraintException;
import dev.rize.places.Places;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BlobsTest extends OnBlobs {
    @Test
    void keyWithoutABlobHasNothing() {
        assertThat(blobs.read(1)).isEmpty();
        assertThat(blobs.read(1, 0, 1)).isEmpty();
        assertThat(blobs.open(1)).isEmpty();
        assertThat(blobs.length(1)).isEmpty();
        assertThat(blobs.keys()).isEmpty();
        assertThat(blobs.remove(1)).isFalse();
        assertThatThrownBy(() -> blobs.update(1, new byte[1]))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("reserve");
        assertThat(db.statistics().oldestSnapshot()).isEmpty();
    }

    @Test
    void reservedKeyHasNoBlobUntilItIsFilled() {
        long key = blobs.reserve();
        reopen();
        long other = blobs.add(new byte[0]);
        assertThat(blobs.contains(key)).isFalse();
        assertThat(blobs.keys()).containsExactly(other);
        blobs.update(key, new byte[] {7});
        assertThat(blobs.read(key).orElseThrow()).containsExactly(7);
        assertThat(blobs.keys()).containsExactly(key, other);
    }

    @Test
    void keysAreNeverReused() {
        blobs.remove(blobs.add(new byte[1]));
        reopen();
        db.inTransaction(group -> group.blobs().remove(group.blobs().reserve()));
        reopen();
        assertThat(blobs.reserve()).isEqualTo(3);
    }

    @Test
    @Tag(Places.MANY_REQUESTS)
    void randomWritesAndRangesAgreeWithAMap() {
        int[] lengths = {
            0, 1, SMALL - 1, SMALL, SMALL + 1, ALL_SMALL, ALL_SMALL + 1, ALL_SMALL + CHUNK, ALL_SMALL + 2 * CHUNK + 5
        };
        var random = new Random(21);
        NavigableMap<Long, byte[]> model = new TreeMap<>();
        for (int step = 0; step < 120; step++) {
            byte[] bytes = noise(lengths[random.nextInt(lengths.length)], step);
            Long some = model.ceilingKey((long) random.nextInt(1 + step / 2));
            int action = random.nextInt(some == null ? 2 : 5);
            if (action < 2) {
                model.put(action == 0 ? blobs.add(bytes) : blobs.add(new ByteArrayInputStream(bytes)), bytes);
            } else if (action == 2) {
                assertThat(blobs.remove(some)).isTrue();
                model.remove(some);
            } else {
                blobs.update(some, bytes);
                model.put(some, bytes);
            }
        }
        reopen();
        assertThat(blobs.keys()).containsExactlyElementsOf(model.keySet());
        model.forEach((key, bytes) -> {
            assertThat(blobs.length(key)).hasValue(bytes.length);
            assertThat(blobs.read(key).orElseThrow()).isEqualTo(bytes);
            int offset = random.nextInt(bytes.length + 5);
            int length = random.nextInt(2 * CHUNK);
            assertThat(blobs.read(key, offset, length).orElseThrow())
                    .isEqualTo(Arrays.copyOfRange(
                            bytes, Math.min(offset, bytes.length), Math.min(offset + length, bytes.length)));
        });
    }

    @Test
    void streamSkipsAndKeepsItsSnapshotUntilItIsClosed() throws IOException {
        byte[] bytes = noise(6 * CHUNK, 1);
        long key = blobs.add(bytes);
        InputStream in = blobs.open(key).orElseThrow();
        assertThat(in.read()).isEqualTo(bytes[0] & 0xFF);
        blobs.update(key, noise(6 * CHUNK, 2));
        blobs.remove(key);
        assertThat(in.skip(CHUNK)).isEqualTo(CHUNK);
        assertThat(in.readAllBytes()).isEqualTo(Arrays.copyOfRange(bytes, CHUNK + 1, bytes.length));
        assertThat(in.read()).isEqualTo(-1);
        assertThat(db.statistics().oldestSnapshot().orElseThrow().holder()).contains("blob " + key);
        in.close();
        assertThat(db.statistics().oldestSnapshot()).isEmpty();
        assertThatThrownBy(in::read).isInstanceOf(IOException.class);
    }

    @Test
    void sourceThatThrowsStoresNothing() {
        byte[] old = noise(2 * CHUNK, 1);
        long key = blobs.add(old);
        long live = db.statistics().liveBytes();
        assertThatThrownBy(() -> blobs.add(failing()))
                .isInstanceOf(UncheckedIOException.class)
                .hasRootCauseMessage("Stream closed");
        try (TransactionGroup group = db.createTransactionGroup()) {
            assertThatThrownBy(() -> group.blobs().update(key, failing())).isInstanceOf(UncheckedIOException.class);
            group.commit();
        }
        assertThat(blobs.keys()).containsExactly(key);
        assertThat(blobs.read(key).orElseThrow()).isEqualTo(old);
        assertThat(db.statistics().liveBytes()).isEqualTo(live);
    }

    @Test
    void shorterContentAndDeletingFreeTheChunks() {
        long key = blobs.add(noise(20 * CHUNK, 1));
        blobs.remove(blobs.add(noise(20 * CHUNK, 2)));
        blobs.update(key, new byte[1]);
        assertThat(db.statistics().liveBytes()).isLessThan(CHUNK);
    }

    @Test
    @Tag(Places.FILE)
    void sizeOfTheFileLevelsOffUnderChurn() throws IOException {
        var random = new Random(22);
        long[] keys = LongStream.range(0, 16).map(unused -> blobs.reserve()).toArray();
        long halfWay = 0;
        for (int step = 0; step < 400; step++) {
            int at = random.nextInt(keys.length);
            blobs.remove(keys[at]);
            keys[at] = blobs.add(new byte[random.nextInt(600_000)]);
            halfWay = step < 200 ? Math.max(halfWay, Files.size(file)) : halfWay;
        }
        assertThat(Files.size(file)).isLessThan(halfWay + halfWay / 5);
    }

    private static InputStream failing() throws IOException {
        InputStream closed = InputStream.nullInputStream();
        closed.close();
        return new SequenceInputStream(new ByteArrayInputStream(noise(6 * CHUNK, 3)), closed);
    }
}
