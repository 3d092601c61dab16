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
    void threeFormsGiveTheSameRows() {
        // example begins
        String name = "Ada";
        Query<Order> typed = shop.orders.where(Order_.customerName.eq(name));
        Query<Order> lambda = shop.orders.where(o -> name.equals(o.getCustomerName()));
        Query<Order> text = shop.orders.where("customerName = ?", name);
        // example ends
        assertThat(List.of(typed, lambda, text)).allSatisfy(query -> {
            assertThat(query.toList()).extracting(Order::getOrderId).containsExactly(1);
            assertThat(query.explain()).contains("the index on Order.customerName");
        });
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
    void filtersReachRelatedRows() {
        // example begins
        Filter<OrderItem> dear = OrderItem_.item.then(Item_.price).gt(40);
        List<Order> withDearItem =
                shop.orders.where(Order_.orderItems.any(dear)).toList();
        // example ends
        assertThat(withDearItem).extracting(Order::getCustomerName).containsExactly("Ada");
    }

    @Test
    void filterTakesTheResultsOfAnotherQuery() {
        // example begins
        var large = shop.orderItems.where(OrderItem_.quantity.ge(4)).select(OrderItem_.orderId);
        List<Order> orders = shop.orders.where(Order_.orderId.in(large)).toList();
        // example ends
        assertThat(orders).extracting(Order::getCustomerName).containsExactly("Alan");
    }

    @Test
    void pageStartsAfterTheLastRowOfTheOneBefore() {
        // example begins
        Query<Item> byPrice = shop.items.orderBy(Item_.price.asc().nullsLast());
        List<Item> first = byPrice.limit(2).toList();
        Item last = first.get(first.size() - 1);
        List<Item> second = byPrice.after(last).limit(2).toList();
        List<Item> same =
                byPrice.afterValues(last.getPrice(), last.getItemId()).limit(2).toList();
        // example ends
        assertThat(second).isEqualTo(same).extracting(Item::getName).containsExactly("Blanket");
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
