package dev.rize.collection.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BatchesTest {
    @Test
    void itSortsAsAStableSortOfThePositionsDoes() {
        Random random = new Random(4);
        byte[] alphabet = {0, 1, 127, -128, -1};
        for (int round = 0; round < 200; round++) {
            int shared = random.nextInt(4);
            List<StoredEntry> entries = new ArrayList<>();
            for (int i = random.nextInt(300); i >= 0; i--) {
                byte[] position = new byte[shared + random.nextInt(9)];
                for (int at = shared; at < position.length; at++) {
                    position[at] = alphabet[random.nextInt(at < shared + 5 ? 2 + round % 4 : alphabet.length)];
                }
                entries.add(new StoredEntry(position, new byte[0], new byte[0]));
            }

            StoredEntry[] sorted = Batches.sorted(entries);

            entries.sort((a, b) -> Arrays.compareUnsigned(a.position(), b.position()));
            assertThat(sorted)
                    .usingElementComparator((a, b) -> a.position() == b.position() ? 0 : 1)
                    .containsExactlyElementsOf(entries);
        }
    }
}
