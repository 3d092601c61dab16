package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.examples.shop.Item;
import dev.rize.examples.shop.Item_;
import dev.rize.examples.shop.OrderItem;
import dev.rize.examples.shop.Order_;
import dev.rize.query.Query;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlannerTest extends OnShop {
    @Test
    void explainNamesTheIndex() {
        // example begins
        String plan = shop.orders.where(Order_.customerName.eq("Ada")).explain();
        assertThat(plan).isEqualTo("Look up one value in the index on Order.customerName.");
        // example ends
    }

    @Test
    void strictQueryRefusesToScan() {
        // example begins
        Query<Item> cheap = shop.items.refuseScans().where(Item_.price.lt(20));
        assertThatThrownBy(cheap::toList).hasMessageContaining("Scan all of Item");
        assertThat(cheap.allowScans().count()).isEqualTo(2);
        // example ends
    }

    @Test
    void untrackedStreamReadsEveryRow() {
        // example begins
        long pieces;
        try (Stream<OrderItem> lines = shop.orderItems.asNoTracking().stream()) {
            pieces = lines.mapToLong(OrderItem::getQuantity).sum();
        }
        // example ends
        assertThat(pieces).isEqualTo(7);
    }
}
