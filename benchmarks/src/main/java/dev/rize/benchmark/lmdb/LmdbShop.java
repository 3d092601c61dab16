package dev.rize.benchmark.lmdb;

import static org.lmdbjava.PutFlags.MDB_APPEND;
import static org.lmdbjava.PutFlags.MDB_APPENDDUP;

import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.ItemRow;
import dev.rize.benchmark.shop.OrderRow;
import dev.rize.benchmark.shop.Shop;
import java.nio.file.Path;
import org.lmdbjava.Env;

/** LMDB, which syncs each commit by default. It takes one writer at a time, so the writers share their buffers. */
public final class LmdbShop implements Shop {
    private static final long MAP_BYTES = 16L << 30;

    private final Tables tables;
    private final RowFormat format = new RowFormat();

    public LmdbShop(Path directory) {
        tables = Tables.of(Env.create().setMapSize(MAP_BYTES).setMaxDbs(4).open(directory.toFile()));
    }

    @Override
    public synchronized void load(Dataset data, int first, int last) {
        try (var transaction = tables.env().txnWrite()) {
            try (var orders = tables.orders().openCursor(transaction);
                    var items = tables.items().openCursor(transaction);
                    var byCustomer = tables.ordersByCustomer().openCursor(transaction);
                    var byOrder = tables.itemsByOrder().openCursor(transaction)) {
                for (int id = first; id <= last; id++) {
                    OrderRow order = OrderRow.of(data, id);
                    orders.put(format.key(id), format.value(order), MDB_APPEND);
                    byCustomer.put(format.key(order.customer()), format.value(id), MDB_APPENDDUP);
                    for (int position = 0; position < Dataset.ITEMS_PER_ORDER; position++) {
                        ItemRow item = ItemRow.of(data, id, position);
                        items.put(format.key(item.id()), format.value(item), MDB_APPEND);
                        byOrder.put(format.key(id), format.value(item.id()), MDB_APPENDDUP);
                    }
                }
            }
            transaction.commit();
        }
    }

    @Override
    public synchronized void insert(Dataset data, int id) {
        try (var transaction = tables.env().txnWrite()) {
            OrderRow order = OrderRow.of(data, id);
            tables.orders().put(transaction, format.key(id), format.value(order));
            tables.ordersByCustomer().put(transaction, format.key(order.customer()), format.value(id));
            transaction.commit();
        }
    }

    @Override
    public synchronized void raiseTotals(int[] orders) {
        try (var transaction = tables.env().txnWrite()) {
            for (int id : orders) {
                OrderRow old = format.order(id, tables.orders().get(transaction, format.key(id)));
                var raised = new OrderRow(id, old.customer(), old.placed(), old.total() + 1);
                tables.orders().put(transaction, format.key(id), format.value(raised));
            }
            transaction.commit();
        }
    }

    @Override
    public Reader reader() {
        return new LmdbReader(tables);
    }

    @Override
    public void close() {
        tables.env().close();
    }
}
