package dev.rize.benchmark.rize;

import dev.rize.DataStore;
import dev.rize.DbContext;
import dev.rize.DbSet;

final class ShopContext extends DbContext {
    final DbSet<Order> orders = set(Order.class);
    final DbSet<Item> items = set(Item.class);

    ShopContext(DataStore store) {
        super(store);
    }
}
