package dev.rize.table.store;

import dev.rize.error.CorruptionException;
import dev.rize.error.StorageException;
import dev.rize.series.block.Batch;
import dev.rize.spi.Draft;
import dev.rize.spi.Problem;
import dev.rize.spi.SharedStorage;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import dev.rize.table.Claim;
import dev.rize.table.ConstantCheck;
import dev.rize.table.KeySequences;
import dev.rize.table.RowChange;
import dev.rize.table.SchemaChange;
import dev.rize.table.SchemaCheck;
import dev.rize.table.TableCheck;
import dev.rize.table.TableProblem;
import dev.rize.table.TableWriter;
import dev.rize.table.ZeroReferences;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.CatalogFormat;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The committed tables of one open database. Each write is a commit. Thread-safe. */
public final class Tables implements Store {
    private static final int CACHED_CATALOGS = 16;

    private final Storage storage;
    private final @Nullable SharedStorage shared;
    private final LongReads longReads = new LongReads();
    private final ChangeFeed feed;
    private final KeySequences sequences;
    private final Map<Long, Catalog> catalogs = new ConcurrentHashMap<>();
    private volatile CatalogAt lastRead = new CatalogAt(Long.MIN_VALUE, Catalog.EMPTY);

    private record CatalogAt(long version, Catalog catalog) {}

    public Tables(Storage storage) {
        this.storage = storage;
        this.shared = storage instanceof SharedStorage server ? server : null;
        this.sequences = new KeySequences(storage);
        this.feed = new ChangeFeed(storage, this::names);
    }

    @Override
    public View read() {
        Snapshot snapshot = storage.snapshot();
        try {
            return new View(snapshot, catalogAt(snapshot.version(), snapshot));
        } catch (RuntimeException | Error e) {
            snapshot.close();
            throw e;
        }
    }

    @Override
    public <R extends @Nullable Object> R read(Function<View, R> work) {
        if (shared != null) {
            try (Snapshot snapshot = shared.presumedSnapshot()) {
                try {
                    R result = work.apply(new View(snapshot, catalogAt(snapshot.version(), snapshot)));
                    if (snapshot.confirm()) {
                        return result;
                    }
                } catch (StorageException e) {
                    throw e;
                } catch (RuntimeException e) {
                    if (snapshot.confirm()) {
                        throw e;
                    }
                }
            }
        }
        return Store.super.read(work);
    }

    @Override
    public Catalog catalog() {
        if (shared != null) {
            CatalogAt known = lastRead;
            try (Snapshot unread = shared.presumedSnapshot()) {
                if (known.version == unread.version()) {
                    return known.catalog;
                }
            }
        }
        return Store.super.catalog();
    }

    @Override
    public List<RowChange> write(Batch batch) {
        if (shared != null) {
            return new Attempts(this, shared, batch).run();
        }
        try (Transaction transaction = storage.begin()) {
            ChangeLog changes = feed.newLog();
            List<RowChange> cascaded = apply(transaction, batch, changes);
            feed.commit(transaction, changes);
            return cascaded;
        }
    }

    @Override
    public void define(List<TableSpec> specs) {
        try (View view = read()) {
            if (SchemaMerge.merge(view.catalog(), specs) == view.catalog()) {
                return;
            }
        }
        try (Transaction transaction = beginSchemaChange()) {
            define(transaction, specs);
            transaction.commit();
        }
    }

    @Override
    public void tryDefine(List<TableSpec> specs) {
        if (!storage.isReadOnly() && !storage.isHeldExclusively()) {
            define(specs);
        }
    }

    @Override
    public void create(Function<Catalog, TableSpec> spec, Batch rows) {
        try (Transaction transaction = beginSchemaChange()) {
            var changes = feed.newLogOrNames();
            define(transaction, List.of(spec.apply(catalogOf(transaction))));
            apply(transaction, rows, changes);
            feed.commit(transaction, changes);
        }
    }

    @Override
    public boolean canAlter() {
        return true;
    }

    @Override
    public void alter(Alteration alteration) {
        try (Transaction transaction = storage.beginExclusive()) {
            var changes = new ChangeLog(true);
            alter(transaction, alteration, changes);
            feed.commit(transaction, changes);
        }
    }

    public ChangeFeed feed() {
        return feed;
    }

    /** Checks the storage, then the tables. */
    public List<TableProblem> verify() {
        List<Problem> inStorage = storage.verify();
        List<TableProblem> problems = new ArrayList<>();
        Catalog catalog = Catalog.EMPTY;
        try (View view = read()) {
            catalog = view.catalog();
            problems.addAll(TableCheck.problems(view.spaces(), catalog));
        } catch (CorruptionException e) {
            problems.add(new TableProblem(null, "The catalog cannot be read. " + e.getMessage()));
        }
        for (int i = 0; i < inStorage.size(); i++) {
            problems.add(i, TableProblem.of(inStorage.get(i), catalog));
        }
        return problems;
    }

    @Override
    public LongReads longReads() {
        return longReads;
    }

    /** Closes the storage, and ends the subscriptions. */
    public void close() {
        try (storage) {
            if (shared != null) {
                sequences.release();
            }
        } finally {
            feed.close();
        }
    }

    public boolean isShared() {
        return shared != null;
    }

    private Transaction beginSchemaChange() {
        return shared == null ? storage.begin() : storage.beginExclusive();
    }

    /** The catalog of a committed state. */
    Catalog catalogAt(long version, Spaces spaces) {
        CatalogAt known = lastRead;
        if (known.version != version) {
            known = new CatalogAt(version, catalogOf(spaces));
            lastRead = known;
        }
        return known.catalog;
    }

    private List<String> names() {
        try (View view = read()) {
            return view.catalog().tables().stream().map(Table::name).toList();
        }
    }

    Storage storage() {
        return storage;
    }

    Catalog catalogOf(Spaces spaces) {
        long stamp = CatalogFormat.stamp(spaces);
        Catalog catalog = catalogs.get(stamp);
        if (catalog == null) {
            catalog = CatalogFormat.read(spaces);
            if (catalogs.size() >= CACHED_CATALOGS) {
                catalogs.clear();
            }
            catalogs.put(stamp, catalog);
        }
        return catalog;
    }

    /** Applies a batch to a transaction that holds the write lock. */
    List<RowChange> apply(Draft draft, Batch batch, @Nullable ChangeLog changes) {
        return apply(draft, catalogOf(draft), Claim.LOCKED, batch, changes);
    }

    List<RowChange> apply(Draft draft, Catalog catalog, Claim claim, Batch batch, @Nullable ChangeLog changes) {
        KeySequences.Batch keys = sequences.batch(shared == null ? Claim.ALONE : claim);
        try {
            var writer = new TableWriter(draft, catalog, keys);
            if (changes != null) {
                writer.observe(changes);
            }
            batch.writeTo(writer);
            List<RowChange> cascaded = writer.finish();
            keys.keep();
            return cascaded;
        } catch (RuntimeException | Error e) {
            keys.giveBack();
            throw e;
        }
    }

    void define(Draft draft, List<TableSpec> specs) {
        Catalog before = catalogOf(draft);
        Catalog after = SchemaMerge.merge(before, specs);
        if (after != before) {
            SchemaChange.apply(draft, before, after);
            ConstantCheck.run(draft, before, after, specs);
            SchemaCheck.ofMovedReferences(draft, before, after);
            apply(draft, writer -> ZeroReferences.clear(writer, before), null);
            SchemaCheck.ofConstraints(draft, before, after);
        }
    }

    void alter(Draft draft, Alteration alteration, ChangeLog changes) {
        Catalog before = catalogOf(draft);
        alteration.applyTo(draft, before);
        Catalog after = catalogOf(draft);
        SchemaCheck.ofConstraints(draft, before, after);
        for (Table old : before.tables()) {
            Table table = after.withId(old.id());
            if (table == null || !table.name().equals(old.name())) {
                changes.addWhole(old.name());
                changes.addWhole(table == null ? old.name() : table.name());
            }
        }
    }
}
