package dev.rize.classless;

import dev.rize.Database;
import dev.rize.behaviour.shop.Item;
import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.Shop;
import dev.rize.dynamic.StoredTable;
import dev.rize.places.Places;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A database with orders 1 (Ann: lines of 1 and 2 pillows) and 2 (Bob: 3 lamps), which is verified at the end. */
abstract class OnShop {
    final Database db = Places.scratch();

    @BeforeEach
    final void fill() {
        try (var shop = new Shop(db)) {
            List<Item> items = List.of(new Item("Pillow"), new Item("Lamp"));
            List<Order> orders = List.of(new Order("Ann"), new Order("Bob"));
            shop.items.addAll(items);
            shop.orders.addAll(orders);
            for (int quantity = 1; quantity <= 3; quantity++) {
                var line = new OrderItem(quantity);
                line.setItem(items.get(quantity / 3));
                orders.get(quantity / 3).getOrderItems().add(line);
            }
            shop.saveChanges();
        }
    }

    @AfterEach
    final void verifyAndClose() {
        Places.verifyAndClose(db);
    }

    final StoredTable table(String name) {
        return db.tables().get(name);
    }
}
