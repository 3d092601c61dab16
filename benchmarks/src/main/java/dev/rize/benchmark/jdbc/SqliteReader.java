package dev.rize.benchmark.jdbc;

import dev.rize.benchmark.shop.Analyst;
import dev.rize.benchmark.shop.ItemRow;
import dev.rize.benchmark.shop.OrderRow;
import dev.rize.benchmark.shop.Tally;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;

/** A connection for one thread. Each unit of work is one transaction, so it takes SQLite's read lock once. */
final class SqliteReader implements Analyst {
    private static final String ORDERS = "select id, customer, placed, total from orders";
    private static final String ITEMS = "select id, order_id, product, quantity, price from items";

    private final Connection connection;
    private final PreparedStatement orderByKey;
    private final PreparedStatement ordersByCustomer;
    private final PreparedStatement itemsByOrder;
    private final PreparedStatement largeItems;
    private final PreparedStatement dearestItems;
    private final PreparedStatement quantities;

    SqliteReader(String url) {
        try {
            connection = DriverManager.getConnection(url);
            connection.setAutoCommit(false);
            orderByKey = connection.prepareStatement(ORDERS + " where id = ?");
            ordersByCustomer = connection.prepareStatement(ORDERS + " where customer = ?");
            itemsByOrder = connection.prepareStatement(ITEMS + " where order_id = ?");
            largeItems = connection.prepareStatement(ITEMS + " where price >= ? and quantity >= ?");
            dearestItems = connection.prepareStatement(ITEMS + " order by price desc, id limit 10");
            quantities = connection.prepareStatement("select product, sum(quantity) from items group by product");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void find(int[] orders, Tally tally) {
        try {
            for (int id : orders) {
                orderByKey.setInt(1, id);
                readOrders(orderByKey, tally);
            }
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void query(String[] customers, Tally tally) {
        try {
            for (String customer : customers) {
                ordersByCustomer.setString(1, customer);
                readOrders(ordersByCustomer, tally);
            }
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void navigate(int[] orders, Tally tally) {
        try {
            for (int id : orders) {
                orderByKey.setInt(1, id);
                readOrders(orderByKey, tally);
                itemsByOrder.setInt(1, id);
                readItems(itemsByOrder, tally);
            }
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void scan(Tally tally) {
        try (var orders = connection.prepareStatement(ORDERS);
                var items = connection.prepareStatement(ITEMS)) {
            readOrders(orders, tally);
            readItems(items, tally);
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void filter(Tally tally) {
        try {
            largeItems.setLong(1, LEAST_PRICE);
            largeItems.setInt(2, LEAST_QUANTITY);
            readItems(largeItems, tally);
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void topTen(Tally tally) {
        try {
            readItems(dearestItems, tally);
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void group(Tally tally) {
        try (ResultSet rows = quantities.executeQuery()) {
            while (rows.next()) {
                var total = Map.entry(rows.getString(1), rows.getLong(2));
                tally.total(total, total.getKey(), total.getValue());
            }
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void readOrders(PreparedStatement query, Tally tally) throws SQLException {
        try (ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                new OrderRow(rows.getInt(1), rows.getString(2), rows.getLong(3), rows.getLong(4)).addTo(tally);
            }
        }
    }

    private static void readItems(PreparedStatement query, Tally tally) throws SQLException {
        try (ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                new ItemRow(rows.getInt(1), rows.getInt(2), rows.getString(3), rows.getInt(4), rows.getLong(5))
                        .addTo(tally);
            }
        }
    }
}
