package dev.rize.behaviour.shop;

import dev.rize.DataStore;
import dev.rize.DbContext;
import dev.rize.DbSet;
import java.nio.file.Path;

/** The context of the shop model. */
public final class Shop extends DbContext {
    public final DbSet<Order> orders = set(Order.class);
    public final DbSet<OrderItem> lines = set(OrderItem.class);
    public final DbSet<Item> items = set(Item.class);

    public Shop(Path file) {
        super(file);
    }

    public Shop(DataStore store) {
        super(store);
    }

    public Order order(int key) {
        return orders.find(key).orElseThrow();
    }

    public OrderItem line(int key) {
        return lines.find(key).orElseThrow();
    }

    public Item item(int key) {
        return items.find(key).orElseThrow();
    }
}
