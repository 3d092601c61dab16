package dev.rize.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.error.ConstraintException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Blobs of no bytes, of one chunk, and of both sizes of chunk; a reservation; and a deleted last key. */
final class BlobContent implements Content {
    /** By key, from 1. The last has 64 small chunks, a large one and a rest. */
    static final List<Integer> LENGTHS = List.of(0, 3, 4016, 64 * 4016 + 64_848 + 9000);

    /** No two chunks are alike. */
    static byte[] bytes(int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) (i % 251 + i / 4000);
        }
        return bytes;
    }

    @Override
    public void write(Database db) {
        LENGTHS.forEach(length -> db.blobs().add(bytes(length == 3 ? 9000 : length)));
        db.blobs().update(2, bytes(3));
        db.blobs().reserve();
        db.blobs().remove(db.blobs().add(bytes(1)));
    }

    @Override
    public void check(Database db) {
        assertThat(db.blobs().keys().toArray()).containsExactly(1, 2, 3, 4);
        for (int key = 1; key <= LENGTHS.size(); key++) {
            assertThat(Arrays.mismatch(db.blobs().read(key).orElseThrow(), bytes(LENGTHS.get(key - 1))))
                    .isEqualTo(-1);
        }
        byte[] large = bytes(LENGTHS.get(3));
        for (int offset : new int[] {4000, 257_000, 321_850}) {
            assertThat(db.blobs().read(4, offset, 50).orElseThrow())
                    .isEqualTo(Arrays.copyOfRange(large, offset, offset + 50));
        }
    }

    @Override
    public Consumer<Database> extend(Database db) {
        assertThat(db.blobs().add(bytes(7))).isEqualTo(7);
        assertThatThrownBy(() -> db.blobs().update(6, bytes(1))).isInstanceOf(ConstraintException.class);
        db.blobs().update(5, bytes(5));
        db.blobs().update(4, bytes(4));
        return reopened -> {
            for (int key : new int[] {4, 5, 7}) {
                assertThat(reopened.blobs().read(key).orElseThrow()).isEqualTo(bytes(key));
            }
        };
    }
}
