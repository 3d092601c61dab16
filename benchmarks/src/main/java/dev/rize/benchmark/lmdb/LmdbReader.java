package dev.rize.benchmark.lmdb;

import static org.lmdbjava.GetOp.MDB_SET;
import static org.lmdbjava.SeekOp.MDB_NEXT_DUP;

import dev.rize.benchmark.shop.Shop;
import dev.rize.benchmark.shop.Tally;
import java.nio.ByteBuffer;
import org.lmdbjava.Txn;

/** Decodes rows straight from LMDB's map, in one read transaction for each unit of work. */
final class LmdbReader implements Shop.Reader {
    private final Tables tables;
    private final RowFormat format = new RowFormat();

    LmdbReader(Tables tables) {
        this.tables = tables;
    }

    @Override
    public void find(int[] orders, Tally tally) {
        try (var transaction = tables.env().txnRead()) {
            for (int id : orders) {
                readOrder(transaction, id, tally);
            }
        }
    }

    @Override
    public void query(String[] customers, Tally tally) {
        try (var transaction = tables.env().txnRead();
                var index = tables.ordersByCustomer().openCursor(transaction)) {
            for (String customer : customers) {
                for (boolean found = index.get(format.key(customer), MDB_SET);
                        found;
                        found = index.seek(MDB_NEXT_DUP)) {
                    readOrder(transaction, index.val().getInt(0), tally);
                }
            }
        }
    }

    @Override
    public void navigate(int[] orders, Tally tally) {
        try (var transaction = tables.env().txnRead();
                var index = tables.itemsByOrder().openCursor(transaction)) {
            for (int id : orders) {
                readOrder(transaction, id, tally);
                for (boolean found = index.get(format.key(id), MDB_SET); found; found = index.seek(MDB_NEXT_DUP)) {
                    int item = index.val().getInt(0);
                    format.item(item, tables.items().get(transaction, format.key(item)))
                            .addTo(tally);
                }
            }
        }
    }

    @Override
    public void scan(Tally tally) {
        try (var transaction = tables.env().txnRead();
                var orders = tables.orders().openCursor(transaction);
                var items = tables.items().openCursor(transaction)) {
            while (orders.next()) {
                format.order(orders.key().getInt(0), orders.val()).addTo(tally);
            }
            while (items.next()) {
                format.item(items.key().getInt(0), items.val()).addTo(tally);
            }
        }
    }

    private void readOrder(Txn<ByteBuffer> transaction, int id, Tally tally) {
        format.order(id, tables.orders().get(transaction, format.key(id))).addTo(tally);
    }
}
