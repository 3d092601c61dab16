package dev.rize.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.behaviour.shop.Item;
import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.OrderItem_;
import dev.rize.behaviour.shop.Order_;
import dev.rize.behaviour.shop.Shop;
import dev.rize.error.ConflictException;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DetachedTest extends OnFile {
    @BeforeEach
    void fill() {
        fillShop();
    }

    @Test
    void updateOfAFormObjectKeepsTheChildren() {
        Shop shop = shop();
        var form = new Order("Eve");
        form.setOrderId(1);
        shop.orders.update(form);

        assertThat(shop.saveChanges()).isEqualTo(1);

        assertThat(lineIds(form)).containsExactly(1, 2);
        assertThat(shop().order(1).getCustomerName()).isEqualTo("Eve");
    }

    @Test
    void updateKeepsAReferenceThatWasNeverLoaded() {
        OrderItem line = detached(shop -> shop.line(1));
        line.setQuantity(8);
        Shop shop = shop();
        shop.lines.update(line);
        shop.saveChanges();

        assertThat(line.getItem().getName()).isEqualTo("Pillow");
        assertThat(shop().line(1).getQuantity()).isEqualTo(8);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void updateSavesEditsToLoadedMembers(boolean alreadyTracked) {
        Order order =
                detached(shop -> shop.orders.include(Order_.orderItems).first().orElseThrow());
        order.getOrderItems().remove(0);
        order.getOrderItems().get(0).setQuantity(20);
        order.getOrderItems().add(new OrderItem(30));
        Shop shop = shop();
        if (alreadyTracked) {
            shop.orders.include(Order_.orderItems).toList();
        }

        Order tracked = shop.orders.update(order);
        shop.saveChanges();

        assertThat(tracked).isSameAs(shop.order(1));
        assertThat(tracked.getOrderItems()).containsExactly(shop.line(2), shop.line(4));
        assertThat(shop().order(1).getOrderItems())
                .extracting(OrderItem::getQuantity)
                .containsExactly(20, 30);
        assertThat(shop().line(1).getOrder()).isNull();
    }

    @Test
    void updateOfAStaleObjectConflicts() {
        Order order = detached(shop -> shop.order(1));
        Item item = detached(shop -> shop.item(1));
        Shop other = shop();
        other.order(1).setTotal(1);
        other.item(1).setStock(1);
        other.saveChanges();
        order.setCustomerName("Eve");

        Shop first = shop();
        first.orders.update(order);
        assertThatThrownBy(first::saveChanges).isInstanceOf(ConflictException.class);
        Shop second = shop();
        second.items.update(item);
        assertThatThrownBy(second::saveChanges).isInstanceOf(ConflictException.class);
    }

    @Test
    void updateOfAMissingRowIsRefused() {
        var form = new Order("Eve");
        form.setOrderId(9);
        assertThatThrownBy(() -> shop().orders.update(form))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("needs add");
    }

    @Test
    void detachedTargetStandsForItsRow() {
        Item lamp = detached(shop -> shop.item(2));
        Shop shop = shop();
        shop.line(1).setItem(lamp);

        assertThat(shop.saveChanges()).isEqualTo(1);

        assertThat(shop.line(1).getItem()).isSameAs(shop.item(2));
    }

    @Test
    void detachedObjectCanBeRemoved() {
        Shop shop = shop();
        shop.orders.remove(detached(other -> other.order(1)));
        assertThat(shop.saveChanges()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void membersOfAFormNeedNotNameTheirOwner(boolean alreadyTracked) {
        var form = new Order("Eve");
        form.setOrderId(1);
        var line = new OrderItem(9);
        line.setOrderItemId(1);
        form.getOrderItems().add(line);
        Shop shop = shop();
        if (alreadyTracked) {
            shop.orders.include(Order_.orderItems).toList();
        }
        shop.orders.update(form);
        shop.saveChanges();
        assertThat(shop().order(1).getOrderItems())
                .extracting(OrderItem::getQuantity)
                .containsExactly(9, 2);
        assertThat(lineIds(shop.order(1))).containsExactly(1, 2);
    }

    @Test
    void updateOfANewOwnerSavesEditsToItsDetachedMembers() {
        OrderItem line = detached(shop -> shop.line(1));
        line.setQuantity(9);
        var order = new Order("Eve");
        order.getOrderItems().add(line);
        Shop shop = shop();
        shop.orders.update(order);
        shop.saveChanges();
        assertThat(shop().line(1).label()).isEqualTo("9 for Eve");
    }

    @Test
    void referenceOfAnUpdatedObjectLeadsToATrackedOne() {
        OrderItem line =
                detached(shop -> shop.lines.include(OrderItem_.order).first().orElseThrow());
        Shop shop = shop();
        shop.lines.update(line);
        shop.saveChanges();
        line.getOrder().setCustomerName("Eve");
        shop.saveChanges();
        assertThat(shop().order(1).getCustomerName()).isEqualTo("Eve");
    }

    @Test
    void collectionOfAnUpdatedObjectHoldsTheTrackedMembers() {
        Order order =
                detached(shop -> shop.orders.include(Order_.orderItems).first().orElseThrow());
        Shop shop = shop();
        OrderItem tracked = shop.line(1);
        shop.orders.update(order);
        assertThat(order.getOrderItems()).containsExactly(tracked, shop.line(2));
        assertThat(shop.saveChanges()).isZero();
    }

    private <T> T detached(Function<Shop, T> load) {
        try (Shop shop = shop()) {
            return load.apply(shop);
        }
    }
}
