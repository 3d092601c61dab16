package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.examples.shop.Item;
import dev.rize.examples.shop.Order;
import dev.rize.examples.shop.OrderItem;
import dev.rize.query.Query;
import java.util.List;
import org.junit.jupiter.api.Test;

class LambdasTest extends OnShop {
    @Test
    void lambdaFollowsReferencesAndCapturesValues() {
        // example begins
        int least = 2;
        Query<OrderItem> ofAda =
                shop.orderItems.where(line -> line.getOrder().getCustomerName().equals("Ada"));
        List<OrderItem> lines = ofAda.where(line -> line.getQuantity() >= least).toList();
        // example ends
        assertThat(lines).extracting(line -> line.getItem().getName()).containsExactly("Pillow");
        assertThat(ofAda.explain()).doesNotContain("Only the lambda");
    }

    @Test
    void planNamesWhatIsNotRead() {
        // example begins
        Query<Item> query = shop.items.where(
                i -> i.getName().startsWith("P") && i.getPrice().scale() == 2);
        assertThat(query.explain()).endsWith("Only the lambda can tell: row.getPrice().scale() == ?.");
        // example ends
        assertThat(query.refuseScans().count()).isEqualTo(1);
    }

    @Test
    void optionalFilterFallsAway() {
        assertThat(search(null).count()).isEqualTo(3);
        assertThat(search("Ada").explain()).contains("the index on Order.customerName");
    }

    @Test
    void rowThatThrowsOnANullDoesNotMatch() {
        // example begins
        Query<Order> named = shop.orders.where(o -> !o.getCustomerName().equals("Ada"));
        Query<Order> alsoUnnamed = shop.orders.where(o -> !"Ada".equals(o.getCustomerName()));
        // example ends
        assertThat(named.toList()).extracting(Order::getCustomerName).containsExactly("Alan");
        assertThat(alsoUnnamed.toList()).extracting(Order::getCustomerName).containsExactly("Alan", null);
    }

    // example begins
    Query<Order> search(String name) {
        return shop.orders.where(o -> name == null || name.equals(o.getCustomerName()));
    }
    // example ends
}
