package dev.rize.examples.guide;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.examples.shop.Item;
import dev.rize.examples.shop.Order;
import dev.rize.examples.shop.OrderItem;
import dev.rize.examples.shop.ShopContext;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A shop with orders 1 (Ada: pillows and a blanket), 2 (Alan: candles) and 3 (no name: nothing). */
abstract class OnShop {
    Database db;
    ShopContext shop;

    @BeforeEach
    final void fill() {
        db = Rize.inMemory();
        shop = new ShopContext(db);
        var pillow = new Item("Pillow", new BigDecimal("19.90"));
        var blanket = new Item("Blanket", new BigDecimal("45.00"));
        var candle = new Item("Candle", new BigDecimal("3.25"));
        shop.items.addAll(List.of(pillow, blanket, candle));
        order("Ada", new OrderItem(pillow, 2), new OrderItem(blanket, 1));
        order("Alan", new OrderItem(candle, 4));
        order(null);
        shop.saveChanges();
        shop.clear();
    }

    @AfterEach
    final void close() {
        db.close();
    }

    /** A context that has loaded nothing yet. */
    final ShopContext stored() {
        return new ShopContext(db);
    }

    private void order(String customer, OrderItem... lines) {
        var order = new Order();
        order.setCustomerName(customer);
        order.getOrderItems().addAll(List.of(lines));
        shop.orders.add(order);
    }
}
