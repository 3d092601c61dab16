package dev.rize.benchmark.documents;

import dev.rize.benchmark.documents.OrderDocument.Address;
import dev.rize.benchmark.documents.OrderDocument.Line;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dizitart.no2.Nitrite;
import org.dizitart.no2.collection.Document;
import org.dizitart.no2.collection.NitriteCollection;
import org.dizitart.no2.filters.FluentFilter;
import org.dizitart.no2.index.IndexOptions;
import org.dizitart.no2.index.IndexType;
import org.dizitart.no2.mvstore.MVStoreModule;
import org.h2.mvstore.MVStore;

/** Nitrite on MVStore, mapped by hand, with a cache that holds all its data and only the index that the query needs. */
public final class NitriteDocuments implements OrderDocuments {
    private static final int CACHE_MEGABYTES = 512;

    private final Nitrite database;
    private final NitriteCollection orders;
    private final MVStore store;

    public NitriteDocuments(Path directory) {
        database = Nitrite.builder()
                .loadModule(MVStoreModule.withConfig()
                        .filePath(directory.resolve("documents.db").toFile())
                        .autoCommit(false)
                        .cacheSize(CACHE_MEGABYTES)
                        .build())
                .openOrCreate();
        orders = database.getCollection("orders");
        orders.createIndex(IndexOptions.indexOptions(IndexType.NON_UNIQUE), "customer");
        try {
            // Its commit does not sync, and it offers no other way to the store that can.
            Field field = database.getStore().getClass().getDeclaredField("mvStore");
            field.setAccessible(true);
            store = (MVStore) field.get(database.getStore());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This Nitrite keeps its MVStore elsewhere", e);
        }
    }

    @Override
    public void store(List<OrderDocument> batch) {
        orders.insert(batch.stream().map(NitriteDocuments::toDocument).toArray(Document[]::new));
        database.commit();
        store.sync();
    }

    @Override
    public List<OrderDocument> ordersOf(String customer) {
        List<OrderDocument> found = new ArrayList<>();
        for (Document document : orders.find(FluentFilter.where("customer").eq(customer))) {
            found.add(toOrder(document));
        }
        return found;
    }

    @Override
    public void close() {
        database.close();
    }

    private static Document toDocument(OrderDocument order) {
        List<Document> lines = new ArrayList<>();
        for (Line line : order.lines()) {
            lines.add(Document.createDocument("product", line.product())
                    .put("quantity", line.quantity())
                    .put("price", line.price()));
        }
        return Document.createDocument("id", order.id())
                .put("customer", order.customer())
                .put("placed", order.placed())
                .put(
                        "address",
                        Document.createDocument("city", order.address().city())
                                .put("zip", order.address().zip()))
                .put("lines", lines);
    }

    private static OrderDocument toOrder(Document order) {
        List<Line> lines = new ArrayList<>();
        for (Object each : order.get("lines", List.class)) {
            var line = (Document) each;
            lines.add(new Line(
                    line.get("product", String.class),
                    line.get("quantity", Integer.class),
                    line.get("price", Long.class)));
        }
        Document address = order.get("address", Document.class);
        return new OrderDocument(
                order.get("id", Long.class),
                order.get("customer", String.class),
                order.get("placed", Long.class),
                new Address(address.get("city", String.class), address.get("zip", Integer.class)),
                lines);
    }
}
