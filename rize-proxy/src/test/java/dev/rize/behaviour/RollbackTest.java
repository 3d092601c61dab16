package dev.rize.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.TransactionGroup;
import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.Shop;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a group remembers for a rollback, and how the same objects are saved again after one. */
class RollbackTest extends OnFile {
    @BeforeEach
    void fill() {
        fillShop();
    }

    @Test
    void editedForeignKeySurvivesForTheRetry() {
        try (TransactionGroup group = db.createTransactionGroup()) {
            var shop = new Shop(group);
            OrderItem line = shop.line(1);
            line.setQuantity(5);
            shop.saveChanges();
            line.setOrderId(2);
            shop.saveChanges();
            group.rollback();
            shop.lines.update(line);
            shop.saveChanges();
            group.commit();
        }
        assertThat(shop().line(1).label()).isEqualTo("5 for Bob");
    }

    @Test
    void memberAddedToAnUnloadedCollectionSurvivesForTheRetry() {
        try (TransactionGroup group = db.createTransactionGroup()) {
            var shop = new Shop(group);
            Order order = shop.order(2);
            order.getOrderItems().add(new OrderItem(7));
            shop.saveChanges();
            group.rollback();
            shop.orders.update(order);
            shop.saveChanges();
            group.commit();
        }
        assertThat(shop().order(2).getOrderItems())
                .extracting(OrderItem::getQuantity)
                .containsExactly(3, 7);
    }

    @Test
    void retryKeepsMembersThatOthersAddedMeanwhile() {
        Order order;
        try (TransactionGroup group = db.createTransactionGroup()) {
            var shop = new Shop(group);
            order = shop.order(2);
            order.getOrderItems().add(new OrderItem(7));
            shop.saveChanges();
            assertThat(lineIds(order)).hasSize(2);
        }
        Shop other = shop();
        other.order(2).getOrderItems().add(new OrderItem(8));
        other.saveChanges();
        Shop retry = shop();
        retry.orders.update(order);
        retry.saveChanges();
        assertThat(shop().order(2).getOrderItems())
                .extracting(OrderItem::getQuantity)
                .containsExactly(3, 8, 7);
    }

    @Test
    void groupKeepsAContextOnlyWhileItHasSomethingToUndo() {
        try (TransactionGroup group = db.createTransactionGroup()) {
            var reader = new WeakReference<>(new Shop(group).order(1));
            var order = new Order("Eve");
            saveInAContextOfItsOwn(group, order);
            System.gc();
            assertThat(reader.get()).isNull();
            group.rollback();
            assertThat(order.getOrderId()).isZero();
        }
    }

    private static void saveInAContextOfItsOwn(TransactionGroup group, Order order) {
        var shop = new Shop(group);
        shop.orders.add(order);
        shop.saveChanges();
    }
}
