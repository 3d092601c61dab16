package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.examples.shop.Item;
import dev.rize.examples.shop.Item_;
import dev.rize.examples.shop.Order;
import dev.rize.examples.shop.OrderItem;
import dev.rize.examples.shop.OrderItem_;
import dev.rize.examples.shop.Order_;
import dev.rize.examples.shop.ShopContext;
import dev.rize.query.Filter;
import dev.rize.query.Query;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QueriesTest extends OnShop {
    @Test
    void stepsFilterSortAndPage() {
        // example begins
        Query<Item> affordable = shop.items.where(Item_.price.lt(20));
        long count = affordable.count();
        List<Item> dearest = affordable.orderBy(Item_.price.desc()).limit(10).toList();
        // example ends
        assertThat(count).isEqualTo(2);
        assertThat(dearest).extracting(Item::getName).containsExactly("Pillow", "Candle");
    }

    @Test
    void filtersCombineAndFollowReferences() {
        // example begins
        Item pillow = shop.items.where(Item_.name.eq("Pillow")).first().orElseThrow();
        Filter<OrderItem> bulky = OrderItem_.item.eq(pillow).or(OrderItem_.quantity.ge(4));
        List<OrderItem> others = shop.orderItems.where(bulky.not()).toList();
        // example ends
        assertThat(others).extracting(line -> line.getItem().getName()).containsExactly("Blanket");
    }

    @Test
    void includedNavigationsOutliveTheContext() {
        // example begins
        List<Order> orders;
        try (var shop = new ShopContext(db)) {
            orders =
                    shop.orders.include(Order_.orderItems.then(OrderItem_.item)).toList();
        }
        String name = orders.get(0).getOrderItems().get(0).getItem().getName();
        // example ends
        assertThat(name).isEqualTo("Pillow");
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

    @Test
    void explainNamesTheIndex() {
        // example begins
        String plan = shop.orders.where(Order_.customerName.eq("Ada")).explain();
        assertThat(plan).isEqualTo("Look up one value in the index on Order.customerName.");
        // example ends
    }

    @Test
    void queryLeavesATrackedEntityAsItWas() {
        Item tracked = shop.items.find(1).orElseThrow();
        ShopContext other = stored();
        other.items.find(1).orElseThrow().setName("Cushion");
        other.saveChanges();
        Query<Item> cushions = shop.items.where(Item_.name.eq("Cushion"));
        assertThat(cushions.toList()).containsExactly(tracked);
        assertThat(tracked.getName()).isEqualTo("Pillow");
        assertThat(cushions.asNoTracking().toList()).extracting(Item::getName).containsExactly("Cushion");
    }
}
