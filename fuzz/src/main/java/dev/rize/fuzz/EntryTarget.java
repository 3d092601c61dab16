package dev.rize.fuzz;

import static dev.rize.fuzz.Target.attempt;

import dev.rize.Database;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Transaction;
import dev.rize.storage.Engine;
import dev.rize.table.Rebuild;
import dev.rize.table.schema.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What lies in the key spaces. An input chooses an entry of a valid database, and is committed as its value. */
final class EntryTarget implements Target {
    private static final int MAX_PER_SPACE = 12;

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Entry(int space, byte[] key, byte[] value) {}

    private final List<Model> models;
    private final List<Entry> entries = new ArrayList<>();
    private final byte[] file;

    /** Takes the entries of the catalog, or else the rows and index entries. */
    EntryTarget(List<Model> models, boolean catalog) {
        this.models = models;
        var image = new Image(new byte[0]);
        try (Database db = image.openDatabase()) {
            models.forEach(model -> model.fill(db));
        }
        try (Engine engine = image.openEngine();
                Snapshot snapshot = engine.snapshot()) {
            for (int space : engine.usage().bytesBySpace().keySet()) {
                long limit = catalog ? Long.MAX_VALUE : MAX_PER_SPACE;
                boolean wanted = catalog ? space == Catalog.SPACE : space > Catalog.COPY_SPACE;
                for (Cursor entry = snapshot.scan(space, new byte[0], null, false, limit); wanted && entry.next(); ) {
                    entries.add(new Entry(space, entry.key(), entry.value()));
                }
            }
        }
        file = image.content();
        // A step that fails on valid data would test nothing.
        try (Database db = image.openDatabase()) {
            models.forEach(model -> model.steps(db).forEach(Runnable::run));
        }
    }

    @Override
    public List<byte[]> seeds() {
        return IntStream.range(0, entries.size())
                .mapToObj(i -> Target.choosing(i, entries.get(i).value))
                .toList();
    }

    @Override
    public void run(byte[] input) {
        Entry entry = entries.get(Target.choiceOf(input, entries.size()));
        var image = new Image(file);
        try (Engine engine = image.openEngine()) {
            EngineWork.commit(engine, transaction -> transaction.put(entry.space, entry.key, Target.restOf(input)));
            attempt(() -> rebuild(engine));
        }
        attempt(() -> {
            try (Database db = image.openDatabase()) {
                attempt(db::verify);
                models.forEach(model -> model.steps(db).forEach(Target::attempt));
            }
        });
    }

    /** The second half of a salvage, which is rolled back. */
    private static void rebuild(Engine engine) {
        try (Transaction transaction = engine.beginExclusive()) {
            Rebuild.run(transaction, new int[0], List.of());
        }
    }
}
