package dev.rize.benchmark.documents;

import dev.rize.Database;
import dev.rize.Rize;
import java.nio.file.Path;
import java.util.List;

/** Rize as it comes: every value indexed, and a lambda for the query. */
public final class RizeDocuments implements OrderDocuments {
    private final Database database;

    public RizeDocuments(Path directory) {
        database = Rize.open(directory.resolve("documents.rize"));
    }

    @Override
    public void store(List<OrderDocument> orders) {
        database.documents().storeAll("orders", orders);
    }

    @Override
    public List<OrderDocument> ordersOf(String customer) {
        return database.documents()
                .query("orders", OrderDocument.class)
                .where(order -> order.customer().equals(customer))
                .toList();
    }

    @Override
    public void close() {
        database.close();
    }
}
