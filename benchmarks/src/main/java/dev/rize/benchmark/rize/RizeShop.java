package dev.rize.benchmark.rize;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.benchmark.shop.Analyst;
import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Shop;
import dev.rize.benchmark.shop.Tally;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** Rize, with a context for each unit of work. */
public final class RizeShop implements Shop {
    private static final int ORDERS_PER_SAVE = 2000;

    private final Database database;

    public RizeShop(Rize.Builder settings, Path directory) {
        this(settings.file(fileIn(directory)));
    }

    public RizeShop(Rize.Builder placed) {
        database = placed.open();
        new ShopContext(database).close();
    }

    public static Path fileIn(Path directory) {
        return directory.resolve("shop.rize");
    }

    @Override
    public void load(Dataset data, int first, int last) {
        try (var group = database.createExclusiveGroup();
                var shop = new ShopContext(group)) {
            for (int id = first; id <= last; id++) {
                var order = new Order(data, id);
                for (int position = 0; position < Dataset.ITEMS_PER_ORDER; position++) {
                    order.items.add(new Item(data, order, position));
                }
                shop.orders.add(order);
                if (id % ORDERS_PER_SAVE == 0 || id == last) {
                    shop.saveChanges();
                    shop.clear();
                }
            }
            group.commit();
        }
    }

    @Override
    public void insert(Dataset data, int order) {
        try (var shop = new ShopContext(database)) {
            shop.orders.add(new Order(data, order));
            shop.saveChanges();
        }
    }

    @Override
    public void raiseTotals(int[] orders) {
        try (var shop = new ShopContext(database)) {
            for (int id : orders) {
                shop.orders.find(id).orElseThrow().total++;
            }
            shop.saveChanges();
        }
    }

    @Override
    public Reader reader() {
        return new ContextReader();
    }

    /** Reads what {@link Reader#query} does, with a lambda in place of the typed filter. */
    public void queryByLambda(String[] customers, Tally tally) {
        try (var shop = new ShopContext(database)) {
            for (String customer : customers) {
                for (Order order :
                        shop.orders.where(o -> o.customer.equals(customer)).toList()) {
                    order.addTo(tally);
                }
            }
        }
    }

    /** Loads every order into one context, and returns that context's {@code saveChanges}. */
    public IntSupplier trackAllOrders(Tally tally) {
        var shop = new ShopContext(database);
        for (Order order : shop.orders.toList()) {
            order.addTo(tally);
        }
        return shop::saveChanges;
    }

    /** Creates and closes a context, and returns it for the caller to keep from the JIT. */
    public Object createContext() {
        try (var shop = new ShopContext(database)) {
            return shop;
        }
    }

    @Override
    public void close() {
        database.close();
    }

    private final class ContextReader implements Analyst {
        @Override
        public void find(int[] orders, Tally tally) {
            try (var shop = new ShopContext(database)) {
                for (int id : orders) {
                    shop.orders.find(id).orElseThrow().addTo(tally);
                }
            }
        }

        @Override
        public void query(String[] customers, Tally tally) {
            try (var shop = new ShopContext(database)) {
                for (String customer : customers) {
                    for (Order order :
                            shop.orders.where(Order_.customer.eq(customer)).toList()) {
                        order.addTo(tally);
                    }
                }
            }
        }

        @Override
        public void navigate(int[] orders, Tally tally) {
            try (var shop = new ShopContext(database)) {
                for (int id : orders) {
                    Order order = shop.orders.find(id).orElseThrow();
                    order.addTo(tally);
                    for (Item item : order.items) {
                        item.addTo(tally);
                    }
                }
            }
        }

        @Override
        public void filter(Tally tally) {
            try (var shop = new ShopContext(database)) {
                var large = Item_.price.ge(LEAST_PRICE).and(Item_.quantity.ge(LEAST_QUANTITY));
                shop.items.where(large).toList().forEach(item -> item.addTo(tally));
            }
        }

        @Override
        public void topTen(Tally tally) {
            try (var shop = new ShopContext(database)) {
                shop.items.orderBy(Item_.price.desc()).limit(10).toList().forEach(item -> item.addTo(tally));
            }
        }

        @Override
        public void group(Tally tally) {
            try (var shop = new ShopContext(database)) {
                shop.items
                        .groupBy(Item_.product)
                        .select(Item_.product, Item_.quantity.sum(), Map::entry)
                        .toList()
                        .forEach(total -> tally.total(total, total.getKey(), total.getValue()));
            }
        }

        @Override
        public void scan(Tally tally) {
            try (var shop = new ShopContext(database)) {
                try (Stream<Order> orders = shop.orders.asNoTracking().stream()) {
                    orders.forEach(order -> order.addTo(tally));
                }
                try (Stream<Item> items = shop.items.asNoTracking().stream()) {
                    items.forEach(item -> item.addTo(tally));
                }
            }
        }
    }
}
