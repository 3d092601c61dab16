package dev.rize.blobs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Change;
import dev.rize.Commit;
import dev.rize.DataModel;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.endtoend.Child;
import dev.rize.error.ConflictException;
import dev.rize.error.CorruptionException;
import dev.rize.places.Places;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Places.FILE)
class BlobSafetyTest extends OnBlobs {
    @Test
    void groupSeesItsOwnBlobsAndRollsThemBack() {
        long old = blobs.add(new byte[] {1});
        for (Supplier<TransactionGroup> kind :
                List.<Supplier<TransactionGroup>>of(db::createTransactionGroup, db::createExclusiveGroup)) {
            try (TransactionGroup group = kind.get()) {
                long key = group.blobs().add(noise(2 * CHUNK, 1));
                group.blobs().remove(old);
                assertThat(group.blobs().keys()).containsExactly(key);
                assertThat(group.blobs().read(key).orElseThrow()).isEqualTo(noise(2 * CHUNK, 1));
                assertThat(blobs.keys()).containsExactly(old);
            }
            assertThat(blobs.keys()).containsExactly(old);
        }
    }

    @Test
    void twoGroupsThatChangeDifferentChunksOfOneBlobConflict() {
        long key = blobs.add(new byte[2 * CHUNK]);
        byte[] start = new byte[2 * CHUNK];
        byte[] end = new byte[2 * CHUNK];
        start[0] = 1;
        end[CHUNK] = 1;
        try (TransactionGroup one = db.createTransactionGroup();
                TransactionGroup other = db.createTransactionGroup()) {
            one.blobs().update(key, start);
            other.blobs().update(key, end);
            one.commit();
            assertThatThrownBy(other::commit).isInstanceOf(ConflictException.class);
        }
        assertThat(blobs.read(key).orElseThrow()).isEqualTo(start);
    }

    @Test
    void twoGroupsThatCreateBlobsBothCommit() {
        try (TransactionGroup one = db.createTransactionGroup();
                TransactionGroup other = db.createTransactionGroup()) {
            one.blobs().add(new byte[] {1});
            other.blobs().add(new byte[] {2});
            other.commit();
            one.commit();
        }
        assertThat(blobs.keys().mapToObj(key -> blobs.read(key).orElseThrow()[0]))
                .containsExactly((byte) 1, (byte) 2);
    }

    @Test
    void listenerHearsTheKeyAndLengthOfALargeBlob() throws InterruptedException {
        BlockingQueue<Commit> commits = new LinkedBlockingQueue<>();
        db.addListener(commits::add);
        long key = blobs.add(new byte[10 << 20]);
        assertThat(commits.poll(1, TimeUnit.MINUTES).changes()).singleElement().satisfies(change -> {
            assertThat(change.model()).isEqualTo(DataModel.BLOB);
            assertThat(change.action()).isEqualTo(Change.Action.INSERT);
            assertThat(change.key()).containsExactly(key);
            assertThat(change.after().orElseThrow().toMap()).isEqualTo(Map.of("length", 10L << 20));
        });
    }

    @Test
    void encryptedBackupHasTheBlobAndHidesIt() throws IOException {
        byte[] bytes = "a secret".repeat(20_000).getBytes(ISO_8859_1);
        long key = blobs.add(bytes);
        Path copy = folder.resolve("copy.rize");
        db.backup(Rize.builder().file(copy).key(new byte[32]));
        assertThat(Files.readString(copy, ISO_8859_1)).doesNotContain("a secret");
        try (Database restored = Rize.builder().file(copy).key(new byte[32]).open()) {
            assertThat(restored.blobs().read(key).orElseThrow()).isEqualTo(bytes);
        }
    }

    @Test
    void salvagedBlobReportsItsLostChunkAndGivesTheOthers() throws IOException {
        byte[] bytes = ("a".repeat(ALL_SMALL) + "b".repeat(CHUNK) + "c".repeat(CHUNK)).getBytes(ISO_8859_1);
        long key = blobs.add(bytes);
        Path damaged = folder.resolve("damaged.rize");
        db.backup(damaged);
        Files.writeString(damaged, Files.readString(damaged, ISO_8859_1).replaceFirst("bbbbbb", "BBBBBB"), ISO_8859_1);
        assertThat(Rize.builder().file(damaged).salvageTo(folder.resolve("saved.rize")))
                .isNotEmpty();
        try (Database saved = Rize.open(folder.resolve("saved.rize"))) {
            assertThatThrownBy(() -> saved.blobs().read(key))
                    .isInstanceOf(CorruptionException.class)
                    .hasMessageContaining("byte " + ALL_SMALL);
            assertThat(saved.blobs().read(key, ALL_SMALL + CHUNK, 2).orElseThrow())
                    .containsExactly('c', 'c');
            saved.blobs().update(key, bytes);
            assertThat(saved.blobs().read(key).orElseThrow()).isEqualTo(bytes);
        }
    }

    @Test
    void blobOfTwiceTheHeapGoesInAndOutAndGrowsTheFileByLittleMore() throws Exception {
        assertStreams(64 << 20, "-Xmx32m");
    }

    @Test
    @Tag("soak")
    void gibibyteGoesInAndOutOfASmallHeap() throws Exception {
        assertStreams(1 << 30, "-Xmx128m");
    }

    private void assertStreams(long length, String heap) throws Exception {
        try (Child child = Child.java(Child.THIS_JDK, folder, Large.class, heap, "-Dlength=" + length)) {
            List<String> lines = child.succeed();
            System.out.println("A blob of " + length + " bytes grew the file by " + lines.get(0));
            assertThat(Long.parseLong(lines.get(0))).isBetween(length, length + length / 20);
            assertThat(lines.get(1)).isEqualTo(length + " equal bytes, then deleted");
        }
    }

    static final class Large {
        public static void main(String[] arguments) throws IOException {
            Path file = Path.of("large.rize");
            try (Database db = Rize.open(file)) {
                long before = Files.size(file);
                var in = new CheckedInputStream(new Noise(Long.getLong("length")), new CRC32C());
                long key = db.blobs().add(in);
                System.out.println(Files.size(file) - before);
                try (var out = new CheckedInputStream(db.blobs().open(key).orElseThrow(), new CRC32C())) {
                    System.out.print(out.transferTo(OutputStream.nullOutputStream()));
                    System.out.print(
                            out.getChecksum().getValue() == in.getChecksum().getValue()
                                    ? " equal bytes"
                                    : " other bytes");
                }
                System.out.println(db.blobs().remove(key) ? ", then deleted" : "");
            }
        }
    }

    @SuppressWarnings("InputStreamSlowMultibyteRead")
    private static final class Noise extends InputStream {
        private long left;

        Noise(long length) {
            left = length;
        }

        @Override
        public int read() {
            return left == 0 ? -1 : (int) ((left-- * left * 0x9E3779B97F4A7C15L) >>> 56);
        }
    }
}
