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
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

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

    @Property(tries = 60, seed = "4")
    void scansThatSkipLongRunsOfDeletesMissNothing(@ForAll long seed) {
        var random = new Random(seed);
        try (Storage storage = Engine.open(new MemoryMedium(), "test", EngineOptions.defaults())) {
            var overlay = new Overlay(storage.snapshot(), Long.MAX_VALUE);
            NavigableMap<Byte, Byte> model = new TreeMap<>();
            Map<Snapshot, NavigableMap<Byte, Byte>> frozen = new HashMap<>();
            for (int round = 0; round < 40; round++) {
                NavigableMap<Byte, Byte> saved = new TreeMap<>(model);
                overlay.savepoint();
                for (int key = random.nextInt(10), end = random.nextInt(70); key < end; key++) {
                    overlay.delete(1, new byte[] {(byte) key});
                    model.remove((byte) key);
                }
                compareEnds(overlay, model);
                write(overlay, model, random, random.nextInt(3));
                if (random.nextInt(6) == 0) {
                    overlay.rollbackToSavepoint();
                    model = saved;
                }
                if (random.nextInt(8) == 0) {
                    frozen.put(overlay.snapshot(), new TreeMap<>(model));
                }
                compareEnds(overlay, model);
                compare(overlay, model, random);
                frozen.forEach(OverlayTest::compareEnds);
            }
        }
    }

    @Test
    void takingFromEitherEndDoesNotPassOverWhatWasTaken() {
        int entries = 2000;
        try (Storage storage = Engine.open(new MemoryMedium(), "test", EngineOptions.defaults())) {
            try (Transaction transaction = storage.begin()) {
                for (int i = 0; i < entries; i++) {
                    transaction.put(1, ByteBuffer.allocate(4).putInt(i).array(), new byte[1]);
                }
                transaction.commit();
            }
            Snapshot stored = storage.snapshot();
            long[] reach = {0};
            var measured = (Snapshot) Proxy.newProxyInstance(
                    Snapshot.class.getClassLoader(), new Class<?>[] {Snapshot.class}, (proxy, method, given) -> {
                        if (method.getName().startsWith("scan")) {
                            reach[0] = stored.count(1, (byte[]) given[1], (byte[]) given[2]);
                        }
                        return method.invoke(stored, given);
                    });
            var overlay = new Overlay(measured, Long.MAX_VALUE);
            for (int left = entries; left > 0; left--) {
                Cursor end = overlay.scan(1, new byte[0], null, left % 2 == 0, 1);
                assertThat(end.next()).isTrue();
                long takenAtTheOtherEnd = (entries - left) / 2 + 1L;
                assertThat(reach[0] - left - takenAtTheOtherEnd)
                        .as("deletes passed")
                        .isLessThan(40);
                overlay.delete(1, end.key());
            }
        }
    }

    private static void compareEnds(Spaces spaces, NavigableMap<Byte, Byte> model) {
        for (boolean descending : new boolean[] {false, true}) {
            List<Byte> found = new ArrayList<>();
            for (Cursor cursor = spaces.scan(1, new byte[0], null, descending, Long.MAX_VALUE); cursor.next(); ) {
                found.add(cursor.key()[0]);
            }
            assertThat(found).isEqualTo(List.copyOf(descending ? model.descendingKeySet() : model.keySet()));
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
