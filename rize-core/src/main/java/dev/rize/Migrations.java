package dev.rize;

import dev.rize.encoding.Instances;
import dev.rize.error.SchemaException;
import dev.rize.plain.KnownTypes;
import dev.rize.table.schema.CatalogFormat;
import dev.rize.table.store.ExclusiveGroup;
import dev.rize.table.store.Tables;
import dev.rize.table.store.View;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The migrations that a database is opened with. */
final class Migrations {
    private final NavigableMap<Integer, Consumer<? super DataStore>> steps = new TreeMap<>();
    private final Set<Class<?>> classes = new HashSet<>();

    Migrations() {}

    Migrations(Migrations other) {
        steps.putAll(other.steps);
        classes.addAll(other.classes);
    }

    void add(int number, Consumer<? super DataStore> work) {
        if (number < 1 || steps.putIfAbsent(number, Objects.requireNonNull(work, "work")) != null) {
            throw new SchemaException(
                    number < 1
                            ? "A migration has the number " + number + ". Number them from 1."
                            : "Two migrations have the number " + number + ". Give the later one a new number.");
        }
    }

    void add(Migration migration) {
        add(migration.number(), migration::migrate);
        classes.add(migration.getClass());
    }

    /** Adds one that a scan found, unless it was registered too. */
    void addFound(Class<? extends Migration> type) {
        if (!classes.contains(type)) {
            add(type.cast(Instances.of(type).construct()));
        }
    }

    void runOn(Database database, Tables tables, boolean readOnly) {
        for (Map.Entry<Integer, Consumer<? super DataStore>> step : steps.entrySet()) {
            try (View view = tables.read()) {
                if (CatalogFormat.hasMigrated(view.spaces(), step.getKey())) {
                    continue;
                }
            }
            if (readOnly) {
                throw new SchemaException("Migration " + step.getKey() + " has not run on " + database
                        + ", which is opened read-only. Open it once without readOnly().");
            }
            run(new ExclusiveGroup(tables), database.types(), step.getKey(), step.getValue());
        }
    }

    private static void run(
            ExclusiveGroup transaction, KnownTypes types, int number, Consumer<? super DataStore> work) {
        try {
            // Another process may have run it while this one waited for the lock.
            if (transaction.read(view -> CatalogFormat.hasMigrated(view.spaces(), number))) {
                return;
            }
            try {
                work.accept(new MigrationStore(transaction, types));
            } catch (RuntimeException e) {
                throw new SchemaException(
                        "Migration " + number
                                + " failed, and none of it was stored. Mend it and open the database again. " + e,
                        e);
            }
            transaction.alter((draft, catalog) -> CatalogFormat.noteMigration(draft, number));
            transaction.commit();
        } finally {
            transaction.close();
        }
    }

    /** A group that its user can neither commit nor roll back. */
    static final class MigrationStore extends DataStore {
        MigrationStore(ExclusiveGroup transaction, KnownTypes types) {
            // Classes that it uses to read an earlier version must not claim their tables from those of the
            // application.
            super(transaction, false, types);
        }
    }
}
