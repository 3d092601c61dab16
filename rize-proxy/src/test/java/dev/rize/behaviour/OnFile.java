package dev.rize.behaviour;

import dev.rize.behaviour.shop.Item;
import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.Shop;
import dev.rize.places.OnDatabase;
import java.util.List;

/** A shop in a database. */
abstract class OnFile extends OnDatabase {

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
