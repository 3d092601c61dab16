package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.examples.shop.Item;
import dev.rize.examples.shop.Order;
import dev.rize.query.Query;
import java.util.List;
import org.junit.jupiter.api.Test;

class FilterStringsTest extends OnShop {
    @Test
    void stringsFilterAndSort() {
        // example begins
        Query<Item> query = shop.items.where("~name = pillow OR price BETWEEN 1 AND ?", 10);
        List<Item> items = query.orderBy("!price", "~name").toList();
        // example ends
        assertThat(items).extracting(Item::getName).containsExactly("Pillow", "Candle");
    }

    @Test
    void pathsLeadThroughNavigations() {
        // example begins
        Query<Order> orders = shop.orders.where("orderItems.item.name IN ?", List.of("Candle", "Lamp"));
        // example ends
        assertThat(orders.toList()).extracting(Order::getCustomerName).containsExactly("Alan");
    }

    @Test
    void mistakeIsPointedAt() {
        assertThatThrownBy(() -> shop.items.where("price > 5 AND nme = Pillow")).hasMessage("""
                At position 15 of the filter: Item has no stored field nme. Did you mean name?
                  price > 5 AND nme = Pillow
                                ^""");
    }
}
