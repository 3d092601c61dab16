package dev.rize.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.OrderItem_;
import dev.rize.behaviour.shop.Order_;
import dev.rize.behaviour.shop.Shop;
import dev.rize.error.RizeException;
import dev.rize.query.Query;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LazyLoadingTest extends OnFile {
    @BeforeEach
    void fill() {
        fillShop();
    }

    @Test
    void oneRowIsOneObjectHoweverItIsReached() {
        Shop shop = shop();
        OrderItem line = shop.line(1);
        assertThat(line.getOrder())
                .isSameAs(
                        shop.orders.where(Order_.customerName.eq("Ann")).first().orElseThrow());
        assertThat(line.getOrder().getOrderItems().get(0)).isSameAs(line);
        assertThat(shop.line(3).getItem()).isSameAs(line.getItem());
    }

    @Test
    void methodThatReadsAFieldThroughAHelperLoadsIt() {
        assertThat(shop().line(3).label()).isEqualTo("3 for Bob");
    }

    @Test
    void addingAndCountingDoNotLoadACollection() {
        Shop shop = shop();
        Order order = shop.order(1);
        order.getOrderItems().add(new OrderItem(4));
        order.getOrderItems().add(shop.line(1));
        assertThat(order.getOrderItems().size()).isEqualTo(3);
        shop.saveChanges();
        assertThat(order.getOrderItems().size()).isEqualTo(3);
        shop.close();

        assertThatThrownBy(() -> order.getOrderItems().get(0)).hasMessageContaining("include(Order_.orderItems)");
        assertThat(lineIds(shop().order(1))).containsExactly(1, 2, 4);
    }

    @Test
    void whatWasLoadedStaysReadableAfterClose() {
        Shop shop = shop();
        OrderItem line = shop.line(1);
        Order order = line.getOrder();
        shop.close();

        assertThat(line.getOrder()).isSameAs(order);
        assertThatThrownBy(line::getItem)
                .isInstanceOf(RizeException.class)
                .hasMessageContaining("include(OrderItem_.item)");
        assertThatThrownBy(shop.orders::count).hasMessageContaining("context is closed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void includeLoadsAPath(boolean tracked) {
        Order order;
        try (Shop shop = shop()) {
            Query<Order> query = shop.orders.include(Order_.orderItems.then(OrderItem_.item));
            order = (tracked ? query : query.asNoTracking()).first().orElseThrow();
        }
        assertThat(order.getOrderItems())
                .extracting(line -> line.getItem().getName())
                .containsExactly("Pillow", "Pillow");
        assertThat(order.getOrderItems().get(0).getOrder()).isSameAs(order);
    }

    @Test
    void untrackedEntitiesNavigateButAreNotSaved() {
        Shop shop = shop();
        OrderItem line = shop.lines.asNoTracking().first().orElseThrow();
        line.setQuantity(9);
        line.getOrder().setTotal(9);

        assertThat(shop.saveChanges()).isZero();
        assertThat(shop.line(1)).isNotSameAs(line);
    }

    @Test
    void newProxyLoadsFromItsForeignKey() {
        Shop shop = shop();
        OrderItem line = shop.lines.createProxy();
        assertThat(line.getOrder()).isNull();
        line.setOrderId(2);
        assertThat(line.getOrder()).isSameAs(shop.order(2));
        line.setOrderId(1);
        shop.lines.add(line);
        shop.saveChanges();

        assertThat(line.getOrder()).isSameAs(shop.order(1));
    }

    @Test
    void proxySerializesAsAPlainInstanceDoes() throws IOException {
        Shop shop = shop();
        var plain = new OrderItem(7);
        shop.lines.add(plain);
        shop.saveChanges();
        OrderItem loaded = shop().line(plain.getOrderItemId());

        assertThat(loaded.getClass()).isNotEqualTo(OrderItem.class);
        assertThat(new ObjectMapper().valueToTree(loaded).equals(new ObjectMapper().valueToTree(plain)))
                .isTrue();
        assertThat(new Gson().toJsonTree(loaded)).isEqualTo(new Gson().toJsonTree(plain));
    }
}
