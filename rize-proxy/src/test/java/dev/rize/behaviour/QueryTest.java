package dev.rize.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem_;
import dev.rize.behaviour.shop.Order_;
import dev.rize.behaviour.shop.Shop;
import dev.rize.error.LimitException;
import dev.rize.error.QueryException;
import dev.rize.places.Places;
import dev.rize.query.Filter;
import dev.rize.query.Query;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class QueryTest extends OnFile {
    private Shop shop;

    @BeforeEach
    void fill() {
        fillShop();
        shop = shop();
    }

    @Test
    void explainNamesTheIndex() {
        assertThat(shop.orders.where(Order_.customerName.eq("Ann")).explain())
                .isEqualTo("Look up one value in the index on Order.customerName.");
        assertThat(shop.orders
                        .where(Order_.customerName.startsWith("A").and(Order_.total.gt(1)))
                        .explain())
                .isEqualTo("Read a range of the index on Order.customerName, filter the rows.");
        assertThat(shop.orders.orderBy(Order_.customerName.desc()).limit(3).explain())
                .isEqualTo("Read all of the index on Order.customerName, which gives the order, stop after 3.");
        assertThat(shop.lines.where(OrderItem_.item.eq(shop.item(1))).explain()).contains("index on OrderItem.item");
        assertThat(shop.orders.where(Order_.orderId.in(1, 2)).explain())
                .isEqualTo("Look up 2 values in the key Order.orderId.");
        assertThat(shop.orders.orderBy(Order_.total.desc()).explain())
                .isEqualTo("Scan all of Order, sort them by total descending.");
    }

    @Test
    void queriesAreImmutable() {
        Query<Order> all = shop.orders.orderBy(Order_.customerName.desc());
        assertThat(all.where(Order_.orderId.eq(1)).limit(1).count()).isEqualTo(1);
        assertThat(all.toList()).extracting(Order::getOrderId).containsExactly(2, 1);
    }

    @Test
    void eachQueryReadsTheLatestCommit() {
        assertThat(shop.orders.find(2)).isPresent();
        Shop other = shop();
        other.orders.remove(other.order(2));
        other.saveChanges();
        assertThat(shop.orders.find(2)).isEmpty();
    }

    @Test
    void findTakesAnyNumberThatEqualsTheKey() {
        assertThat(shop.items.find(1)).containsSame(shop.items.find(1L).orElseThrow());
        assertThat(shop.orders.find(1L << 32 | 1)).isEmpty();
        assertThat(shop.orders.find(1.5)).isEmpty();
    }

    @Test
    void mistakesAreRefusedWithTheRemedy() {
        assertThatThrownBy(() -> shop.orders.find("1"))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("Order.orderId");
        assertThatThrownBy(() -> shop.orders.find(1, 2))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("[orderId]");
        assertThatThrownBy(() -> shop.orders.skip(-1)).isInstanceOf(QueryException.class);
        assertThatThrownBy(() -> shop.orders.limit(1).where(Order_.total.gt(0))).isInstanceOf(QueryException.class);
    }

    @Test
    @Tag(Places.MANY_REQUESTS)
    void longChainsOfOneOperatorAreNotNesting() {
        Filter<Order> any = Order_.orderId.eq(2);
        for (int i = 3; i < 3000; i++) {
            any = any.or(Order_.orderId.eq(i));
        }
        assertThat(shop.orders.where(any).count()).isEqualTo(1);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> {
                    Filter<Order> filter = Order_.orderId.eq(1);
                    for (int i = 0; i < 300; i++) {
                        filter = filter.and(Order_.total.gt(i)).not();
                    }
                })
                .isInstanceOf(LimitException.class);
    }

    @Test
    @Tag(Places.MANY_REQUESTS)
    void wideIndexRangeStillComesInKeyOrder() {
        IntStream.range(0, 60_000).forEach(i -> shop.orders.add(new Order("C" + (60_000 - i))));
        shop.saveChanges();
        assertThat(shop.orders.where(Order_.customerName.ge("C")).stream()
                        .mapToInt(Order::getOrderId)
                        .toArray())
                .isEqualTo(IntStream.rangeClosed(3, 60_002).toArray());
    }
}
