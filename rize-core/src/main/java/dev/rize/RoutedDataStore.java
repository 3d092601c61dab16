package dev.rize;

import dev.rize.table.store.RoutedStore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What {@link Database#routedTo} gives. */
final class RoutedDataStore extends DataStore {
    RoutedDataStore(Database database, Supplier<? extends @Nullable TransactionGroup> current) {
        super(
                new RoutedStore(() -> {
                    TransactionGroup group = current.get();
                    if (group != null && !group.isOf(database)) {
                        throw new IllegalArgumentException(
                                "The group belongs to another database than " + database + ". Supply one of its own.");
                    }
                    return (group == null ? database : group).store();
                }),
                database);
    }
}
