package dev.rize.benchmark.objectbox;

import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Shop;
import dev.rize.benchmark.shop.Tally;
import io.objectbox.Box;
import io.objectbox.BoxStore;
import io.objectbox.query.Query;
import io.objectbox.query.QueryBuilder.StringOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** ObjectBox, with one transaction for each unit of work and a query that is built once. It syncs by default. */
public final class ObjectBoxShop implements Shop {
    private static final int ORDERS_PER_PUT = 1000;
    private static final long MAX_KIBIBYTES = 16L << 20;

    private final BoxStore store;
    private final Box<BoxOrder> orderBox;
    private final Box<BoxItem> itemBox;

    public ObjectBoxShop(Path directory) {
        store = MyObjectBox.builder()
                .directory(directory.toFile())
                .maxSizeInKByte(MAX_KIBIBYTES)
                .build();
        orderBox = store.boxFor(BoxOrder.class);
        itemBox = store.boxFor(BoxItem.class);
    }

    @Override
    public void load(Dataset data, int first, int last) {
        store.runInTx(() -> {
            List<BoxOrder> orders = new ArrayList<>();
            List<BoxItem> items = new ArrayList<>();
            for (int id = first; id <= last; id++) {
                orders.add(BoxOrder.of(data, id));
                for (int position = 0; position < Dataset.ITEMS_PER_ORDER; position++) {
                    items.add(BoxItem.of(data, id, position));
                }
                if (orders.size() == ORDERS_PER_PUT || id == last) {
                    orderBox.put(orders);
                    itemBox.put(items);
                    orders.clear();
                    items.clear();
                }
            }
        });
    }

    @Override
    public void insert(Dataset data, int order) {
        orderBox.put(BoxOrder.of(data, order));
    }

    @Override
    public void raiseTotals(int[] orders) {
        store.runInTx(() -> {
            for (int id : orders) {
                BoxOrder order = orderBox.get(id);
                order.total++;
                orderBox.put(order);
            }
        });
    }

    @Override
    public Reader reader() {
        return new BoxReader();
    }

    @Override
    public void close() {
        store.close();
    }

    private final class BoxReader implements Reader {
        private final Query<BoxOrder> byCustomer = orderBox.query()
                .equal(BoxOrder_.customer, "", StringOrder.CASE_SENSITIVE)
                .build();

        @Override
        public void find(int[] orders, Tally tally) {
            store.runInReadTx(() -> {
                for (int id : orders) {
                    orderBox.get(id).addTo(tally);
                }
            });
        }

        @Override
        public void query(String[] customers, Tally tally) {
            store.runInReadTx(() -> {
                for (String customer : customers) {
                    for (BoxOrder order : byCustomer
                            .setParameter(BoxOrder_.customer, customer)
                            .find()) {
                        order.addTo(tally);
                    }
                }
            });
        }

        @Override
        public void navigate(int[] orders, Tally tally) {
            store.runInReadTx(() -> {
                for (int id : orders) {
                    BoxOrder order = orderBox.get(id);
                    order.addTo(tally);
                    for (BoxItem item : order.items) {
                        item.addTo(tally);
                    }
                }
            });
        }

        @Override
        public void scan(Tally tally) {
            store.runInReadTx(() -> {
                for (BoxOrder order : orderBox.getAll()) {
                    order.addTo(tally);
                }
                for (BoxItem item : itemBox.getAll()) {
                    item.addTo(tally);
                }
            });
        }

        @Override
        public void close() {
            byCustomer.close();
            store.closeThreadResources();
        }
    }
}
