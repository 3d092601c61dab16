package dev.rize.benchmark.jdbc;

import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.ItemRow;
import dev.rize.benchmark.shop.OrderRow;
import dev.rize.benchmark.shop.Shop;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/**
 * SQLite through statements that are prepared once. Writers share a connection and queue on a Java lock, since SQLite
 * takes one writer at a time and its own busy handler sleeps.
 */
public final class SqliteShop implements Shop {
    private static final int ORDERS_PER_BATCH = 1000;

    private final String url;
    private final Connection writer;
    private final PreparedStatement insertOrder;
    private final PreparedStatement insertItem;
    private final PreparedStatement raiseTotal;

    public SqliteShop(Path directory, boolean create) {
        url = Sql.sqliteUrl(directory);
        try {
            writer = DriverManager.getConnection(url);
            if (create) {
                Sql.createSchema(writer);
            }
            writer.setAutoCommit(false);
            insertOrder = writer.prepareStatement("insert into orders values (?, ?, ?, ?)");
            insertItem = writer.prepareStatement("insert into items values (?, ?, ?, ?, ?)");
            raiseTotal = writer.prepareStatement("update orders set total = total + 1 where id = ?");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public synchronized void load(Dataset data, int first, int last) {
        try {
            for (int id = first; id <= last; id++) {
                bind(OrderRow.of(data, id));
                insertOrder.addBatch();
                for (int position = 0; position < Dataset.ITEMS_PER_ORDER; position++) {
                    bind(ItemRow.of(data, id, position));
                    insertItem.addBatch();
                }
                if (id % ORDERS_PER_BATCH == 0 || id == last) {
                    insertOrder.executeBatch();
                    insertItem.executeBatch();
                }
            }
            writer.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public synchronized void insert(Dataset data, int order) {
        try {
            bind(OrderRow.of(data, order));
            insertOrder.executeUpdate();
            writer.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public synchronized void raiseTotals(int[] orders) {
        try {
            for (int id : orders) {
                raiseTotal.setInt(1, id);
                raiseTotal.addBatch();
            }
            raiseTotal.executeBatch();
            writer.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public Reader reader() {
        return new SqliteReader(url);
    }

    @Override
    public void close() {
        try {
            writer.close();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private void bind(OrderRow order) throws SQLException {
        insertOrder.setInt(1, order.id());
        insertOrder.setString(2, order.customer());
        insertOrder.setLong(3, order.placed());
        insertOrder.setLong(4, order.total());
    }

    private void bind(ItemRow item) throws SQLException {
        insertItem.setInt(1, item.id());
        insertItem.setInt(2, item.order());
        insertItem.setString(3, item.product());
        insertItem.setInt(4, item.quantity());
        insertItem.setLong(5, item.price());
    }
}
