package dev.rize.table.store;

import dev.rize.spi.Draft;
import dev.rize.spi.SharedStorage;
import dev.rize.spi.Spaces;
import dev.rize.spi.Storage;
import dev.rize.table.BatchKeys;
import dev.rize.table.Claim;
import dev.rize.table.ConstantCheck;
import dev.rize.table.KeySequences;
import dev.rize.table.RowChange;
import dev.rize.table.SchemaChange;
import dev.rize.table.SchemaCheck;
import dev.rize.table.TableWriter;
import dev.rize.table.ZeroReferences;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.CatalogFormat;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Applies batches and changes of schema to the drafts of one open database, whoever commits them. It keeps what those drafts
 * share: the decoded catalogs and the generated keys. Thread-safe.
 */
final class Drafts {
    private static final int CACHED_CATALOGS = 16;

    private final boolean shared;
    private final KeySequences sequences;
    private final Map<Long, Catalog> catalogs = new ConcurrentHashMap<>();
    private volatile CatalogAt lastRead = new CatalogAt(Long.MIN_VALUE, Catalog.EMPTY);

    private record CatalogAt(long version, Catalog catalog) {}

    Drafts(Storage storage) {
        shared = storage instanceof SharedStorage;
        sequences = new KeySequences(storage);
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

    /** The catalog that was last read, if it is that of a version. */
    @Nullable
    Catalog catalogIfKnown(long version) {
        CatalogAt known = lastRead;
        return known.version == version ? known.catalog : null;
    }

    /** Applies a batch to a transaction that holds the write lock. */
    List<RowChange> apply(Draft draft, Store.Batch batch, @Nullable ChangeLog changes) {
        return apply(draft, catalogOf(draft), Claim.LOCKED, batch, changes);
    }

    List<RowChange> apply(Draft draft, Catalog catalog, Claim claim, Store.Batch batch, @Nullable ChangeLog changes) {
        BatchKeys keys = sequences.batch(shared ? claim : Claim.ALONE);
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

    void alter(Draft draft, Store.Alteration alteration, ChangeLog changes) {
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

    /** Returns the generated keys that this process has reserved on a server and not used. */
    void releaseKeys() {
        if (shared) {
            sequences.release();
        }
    }
}
