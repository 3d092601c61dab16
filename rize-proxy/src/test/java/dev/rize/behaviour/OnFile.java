package dev.rize.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.behaviour.shop.Item;
import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.Shop;
import dev.rize.places.Places;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a database in a real file, and verifies it at the end. */
abstract class OnFile {
    @TempDir
    Path folder;

    Path file;
    Database db;

    @BeforeEach
    final void open() {
        file = folder.resolve("test.rize");
        db = Places.open(file);
    }

    @AfterEach
    final void verifyAndClose() {
        try {
            assertThat(db.verify().problems()).isEmpty();
        } finally {
            db.close();
        }
    }

    final void reopen() {
        reopen(Rize.builder());
    }

    final void reopen(Rize.Builder builder) {
        db.close();
        db = Places.open(builder, file);
    }

    /** A new context, which needs no closing on an open database. */
    final Shop shop() {
        return new Shop(db);
    }

    /** Orders 1 (Ann: lines 1 and 2) and 2 (Bob: line 3), and items 1 (Pillow, on every line) and 2 (Lamp). */
    final void fillShop() {
        try (Shop shop = shop()) {
            var pillow = new Item("Pillow");
            shop.items.addAll(List.of(pillow, new Item("Lamp")));
            List<Order> orders = List.of(new Order("Ann"), new Order("Bob"));
            for (int quantity = 1; quantity <= 3; quantity++) {
                var line = new OrderItem(quantity);
                line.setItem(pillow);
                orders.get(quantity / 3).getOrderItems().add(line);
            }
            shop.orders.addAll(orders);
            shop.saveChanges();
        }
    }

    static List<Integer> lineIds(Order order) {
        return order.getOrderItems().stream().map(OrderItem::getOrderItemId).toList();
    }
}
