package dev.rize.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.io.SimulatedDisk;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import dev.rize.spi.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class TreeModelTest {
    private record Frozen(Snapshot snapshot, Model model) {}

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void spacesBehaveLikeSortedMapsWhenEverythingSpillsAndIsEvicted(@ForAll long seed) {
        run(new Random(seed), Fixtures.TINY);
    }

    @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
    void spacesBehaveLikeSortedMapsWhenEverythingFitsInMemory(@ForAll long seed) {
        run(new Random(seed), EngineOptions.defaults());
    }

    @Property(tries = 10, seed = "3", shrinking = ShrinkingMode.OFF)
    void spacesBehaveLikeSortedMapsWithNoMemoryAtAll(@ForAll long seed) {
        run(new Random(seed), EngineOptions.defaults().withCacheBytes(0).withDirtyBytes(0));
    }

    private static void run(Random random, EngineOptions options) {
        Workload workload = new Workload(random);
        SimulatedDisk disk = new SimulatedDisk();
        Model committed = new Model();
        for (int session = 0; session < 3; session++) {
            try (Engine engine = Fixtures.open(disk, options)) {
                assertThat(Fixtures.holds(engine, committed)).isTrue();
                List<Frozen> readers = new ArrayList<>();
                for (int i = 0; i < 15; i++) {
                    committed = transact(engine, committed, workload, random);
                    if (random.nextInt(3) == 0) {
                        readers.add(new Frozen(engine.snapshot(), committed));
                    }
                    checkAndCloseSome(readers, random);
                }
                readers.forEach(reader ->
                        assertThat(reader.model.matches(reader.snapshot)).isTrue());
                try (Snapshot snapshot = engine.snapshot()) {
                    for (int i = 0; i < 40; i++) {
                        checkReads(snapshot, committed, workload, random);
                    }
                }
                assertThat(engine.verify()).isEmpty();
                if (random.nextBoolean()) {
                    disk = new SimulatedDisk(disk.content());
                }
            }
        }
        emptyAndCheck(disk, options, committed);
    }

    private static Model transact(Engine engine, Model committed, Workload workload, Random random) {
        Model model = committed.copy();
        Model saved = committed;
        List<Frozen> readers = new ArrayList<>();
        try (Transaction transaction = engine.beginExclusive()) {
            for (int steps = random.nextInt(random.nextBoolean() ? 5 : 80); steps >= 0; steps--) {
                switch (random.nextInt(25)) {
                    case 0, 1 -> {
                        transaction.savepoint();
                        saved = model.copy();
                    }
                    case 2 -> {
                        transaction.rollbackToSavepoint();
                        model = saved.copy();
                    }
                    case 3, 4 -> readers.add(new Frozen(transaction.snapshot(), model.copy()));
                    case 5 -> checkAndCloseSome(readers, random);
                    case 6, 7, 8 -> checkReads(transaction, model, workload, random);
                    default -> workload.change(transaction, model, 100);
                }
            }
            readers.forEach(
                    reader -> assertThat(reader.model.matches(reader.snapshot)).isTrue());
            if (random.nextInt(6) == 0) {
                return committed;
            }
            transaction.commit();
            return model;
        }
    }

    private static void checkAndCloseSome(List<Frozen> readers, Random random) {
        if (!readers.isEmpty() && random.nextInt(3) == 0) {
            Frozen reader = readers.remove(random.nextInt(readers.size()));
            assertThat(reader.model.matches(reader.snapshot)).isTrue();
            reader.snapshot.close();
        }
    }

    private static void checkReads(Spaces actual, Model model, Workload workload, Random random) {
        int space = workload.space();
        byte[] from = workload.key();
        byte[] to = random.nextInt(4) == 0 ? null : workload.key();
        boolean descending = random.nextBoolean();
        int limit = random.nextBoolean() ? Integer.MAX_VALUE : random.nextInt(50);
        List<Map.Entry<byte[], byte[]>> range = model.range(space, from, to, descending);
        List<Map.Entry<byte[], byte[]>> limited = range.subList(0, Math.min(limit, range.size()));

        assertThat(actual.get(space, from)).isEqualTo(model.space(space).get(from));
        assertThat(actual.count(space, from, to)).isEqualTo(range.size());
        assertThat(Model.yields(actual.scan(space, from, to, descending, limit), limited))
                .isTrue();
        for (Map.Entry<byte[], byte[]> entry : limited.subList(0, Math.min(5, limited.size()))) {
            assertThat(actual.get(space, entry.getKey())).isEqualTo(entry.getValue());
        }
    }

    private static void emptyAndCheck(SimulatedDisk disk, EngineOptions options, Model committed) {
        try (Engine engine = Fixtures.open(disk, options)) {
            assertThat(Fixtures.holds(engine, committed)).isTrue();
            try (Transaction transaction = engine.begin()) {
                for (int space : Model.SPACES) {
                    committed.space(space).keySet().forEach(key -> transaction.delete(space, key));
                }
                transaction.commit();
            }
            assertThat(Fixtures.holds(engine, new Model())).isTrue();
            assertThat(engine.verify()).isEmpty();
        }
        assertThat(disk.size()).isLessThanOrEqualTo(8 * Fixtures.PAGE);
    }
}
