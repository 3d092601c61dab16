package dev.rize.examples.shop;

import dev.rize.DataStore;
import dev.rize.DbContext;
import dev.rize.DbSet;
import java.nio.file.Path;

/** The shop's tables, and one unit of work on them. */
public class ShopContext extends DbContext {
    public final DbSet<Order> orders = set(Order.class);
    public final DbSet<OrderItem> orderItems = set(OrderItem.class);
    public final DbSet<Item> items = set(Item.class);

    public ShopContext(Path file) {
        super(file);
    }

    public ShopContext(DataStore store) {
        super(store);
    }
}
