package dev.rize.table.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.io.MemoryMedium;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import dev.rize.storage.Engine;
import dev.rize.storage.EngineOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OverlayTest {
    @Property(tries = 100, seed = "3")
    void overlayAndItsSnapshotsFollowATreeMap(@ForAll long seed) {
        var random = new Random(seed);
        try (Storage storage = Engine.open(new MemoryMedium(), "test", EngineOptions.defaults())) {
            NavigableMap<Byte, Byte> model = new TreeMap<>();
            try (Transaction transaction = storage.begin()) {
                write(transaction, model, random, 40);
                transaction.commit();
            }
            var overlay = new Overlay(storage.snapshot(), Long.MAX_VALUE);
            Map<Snapshot, NavigableMap<Byte, Byte>> frozen = new HashMap<>();
            for (int round = 0; round < 12; round++) {
                NavigableMap<Byte, Byte> saved = new TreeMap<>(model);
                overlay.savepoint();
                write(overlay, model, random, 10);
                if (random.nextInt(3) == 0) {
                    overlay.rollbackToSavepoint();
                    model = saved;
                }
                if (random.nextInt(4) == 0) {
                    frozen.put(overlay.snapshot(), new TreeMap<>(model));
                }
                compare(overlay, model, random);
                frozen.forEach((snapshot, then) -> compare(snapshot, then, new Random(seed)));
            }
        }
    }

    private static void write(Draft draft, Map<Byte, Byte> model, Random random, int count) {
        for (int i = 0; i < count; i++) {
            byte key = (byte) random.nextInt(50);
            if (random.nextInt(3) == 0) {
                draft.delete(1, new byte[] {key});
                model.remove(key);
            } else {
                model.put(key, (byte) random.nextInt());
                draft.put(1, new byte[] {key}, new byte[] {model.get(key)});
            }
        }
    }

    private static void compare(Spaces spaces, NavigableMap<Byte, Byte> model, Random random) {
        byte from = (byte) random.nextInt(25);
        byte to = (byte) (from + random.nextInt(40));
        boolean descending = random.nextBoolean();
        int limit = random.nextInt(30);
        List<Map.Entry<Byte, Byte>> found = new ArrayList<>();
        for (Cursor cursor = spaces.scan(1, new byte[] {from}, new byte[] {to}, descending, limit); cursor.next(); ) {
            found.add(Map.entry(cursor.key()[0], cursor.value()[0]));
        }
        NavigableMap<Byte, Byte> range = model.subMap(from, true, to, false);
        assertThat(found)
                .isEqualTo((descending ? range.descendingMap() : range)
                        .entrySet().stream().limit(limit).toList());
        assertThat(spaces.get(1, new byte[] {from}))
                .isEqualTo(model.containsKey(from) ? new byte[] {model.get(from)} : null);
    }
}
