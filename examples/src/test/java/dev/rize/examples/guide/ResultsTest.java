package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.examples.shop.Item;
import dev.rize.examples.shop.Item_;
import dev.rize.examples.shop.OrderItem_;
import dev.rize.examples.shop.Order_;
import dev.rize.query.Query;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ResultsTest extends OnShop {
    @Test
    void valuesAndRecordsAreSelected() {
        // example begins
        record Offer(String name, BigDecimal price) {}

        List<Offer> offers =
                shop.items.select(Offer.class, Item_.name, Item_.price).toList();
        List<String> sold = shop.orderItems
                .select(OrderItem_.item.then(Item_.name))
                .distinct()
                .toList();
        // example ends
        assertThat(offers).hasSize(3).startsWith(new Offer("Pillow", new BigDecimal("19.90")));
        assertThat(sold).containsExactly("Blanket", "Candle", "Pillow");
    }

    @Test
    void aggregatesTakeFieldsAndArithmetic() {
        // example begins
        var amount = OrderItem_.item.then(Item_.price).times(OrderItem_.quantity);
        BigDecimal revenue = shop.orderItems.sum(amount);
        Optional<BigDecimal> cheapest = shop.items.min(Item_.price);
        // example ends
        assertThat(revenue).isEqualByComparingTo("97.80");
        assertThat(cheapest).contains(new BigDecimal("3.25"));
    }

    @Test
    void groupsAreFilteredAndSorted() {
        // example begins
        record Sales(String customer, long pieces) {}

        var customer = OrderItem_.order.then(Order_.customerName);
        var pieces = OrderItem_.quantity.sum();
        List<Sales> best = shop.orderItems
                .groupBy(customer)
                .having(pieces.ge(3))
                .orderBy(pieces.desc())
                .select(customer, pieces, Sales::new)
                .limit(10)
                .toList();
        // example ends
        assertThat(best).containsExactly(new Sales("Alan", 4), new Sales("Ada", 3));
    }

    @Test
    void rowsAreUpdatedAndDeletedByFilter() {
        // example begins
        Query<Item> cheap = shop.items.where(Item_.price.lt(20));
        long raised = cheap.updateAll(Item_.price.setTo(Item_.price.plus(1)));
        long deleted = shop.orders.where(Order_.orderItems.isEmpty()).deleteAll();
        // example ends
        assertThat(raised).isEqualTo(2);
        assertThat(deleted).isEqualTo(1);
        assertThat(stored().items.min(Item_.price)).contains(new BigDecimal("4.25"));
    }
}
