package dev.rize.table.store;

import dev.rize.error.CorruptionException;
import dev.rize.error.StorageException;
import dev.rize.series.block.Batch;
import dev.rize.spi.Problem;
import dev.rize.spi.SharedStorage;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import dev.rize.table.RowChange;
import dev.rize.table.TableCheck;
import dev.rize.table.TableProblem;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.TableSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The committed tables of one open database. Each write is a commit. Thread-safe. */
public final class Tables implements Store {

    private final Storage storage;
    private final @Nullable SharedStorage shared;
    private final LongReads longReads = new LongReads();
    private final ChangeFeed feed;
    private final Drafts drafts;

    public Tables(Storage storage) {
        this.storage = storage;
        this.shared = storage instanceof SharedStorage server ? server : null;
        this.drafts = new Drafts(storage);
        this.feed = new ChangeFeed(storage, this);
    }

    @Override
    public View read() {
        Snapshot snapshot = storage.snapshot();
        try {
            return new View(snapshot, drafts.catalogAt(snapshot.version(), snapshot));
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
                    R result = work.apply(new View(snapshot, drafts.catalogAt(snapshot.version(), snapshot)));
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
            try (Snapshot unread = shared.presumedSnapshot()) {
                Catalog known = drafts.catalogIfKnown(unread.version());
                if (known != null) {
                    return known;
                }
            }
        }
        return Store.super.catalog();
    }

    @Override
    public List<RowChange> write(Batch batch) {
        if (shared != null) {
            return new Attempts(drafts, shared, batch).run();
        }
        try (Transaction transaction = storage.begin()) {
            ChangeLog changes = feed.newLog();
            List<RowChange> cascaded = drafts.apply(transaction, batch, changes);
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
            drafts.define(transaction, specs);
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
            drafts.define(transaction, List.of(spec.apply(drafts.catalogOf(transaction))));
            drafts.apply(transaction, rows, changes);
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
            drafts.alter(transaction, alteration, changes);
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
            drafts.releaseKeys();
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

    Drafts drafts() {
        return drafts;
    }

    Storage storage() {
        return storage;
    }
}
