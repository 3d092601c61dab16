package dev.rize.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.TransactionGroup;
import dev.rize.behaviour.shop.Item;
import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.Order_;
import dev.rize.behaviour.shop.Shop;
import dev.rize.error.ConstraintException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What ordinary and exclusive groups have in common. */
class GroupTest extends OnFile {
    private TransactionGroup group(boolean exclusive) {
        return exclusive ? db.createExclusiveGroup() : db.createTransactionGroup();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyTheGroupSeesItsSavesUntilItCommits(boolean exclusive) {
        fillShop();
        try (TransactionGroup group = group(exclusive)) {
            var shop = new Shop(group);
            shop.orders.add(new Order("Eve"));
            shop.order(1).setCustomerName("Eve");
            shop.orders.remove(shop.order(2));
            assertThat(shop.orders.where(Order_.customerName.eq("Eve")).count()).isZero();
            shop.saveChanges();

            assertThat(names(new Shop(group))).containsExactly("Eve", "Eve");
            assertThat(shop.orders.where(Order_.customerName.eq("Eve")).count()).isEqualTo(2);
            assertThat(shop.lines.find(3)).isEmpty();
            assertThat(names(shop())).containsExactly("Ann", "Bob");
            group.commit();
        }
        reopen();
        assertThat(names(shop())).containsExactly("Eve", "Eve");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readersOfANewDatabaseAreNotBlocked(boolean exclusive) {
        try (TransactionGroup group = group(exclusive)) {
            var shop = new Shop(group);
            shop.orders.add(new Order("Eve"));
            shop.saveChanges();
            assertThat(names(shop())).isEmpty();
            group.commit();
        }
        assertThat(names(shop())).containsExactly("Eve");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void closingWithoutCommitRollsBack(boolean exclusive) {
        var order = new Order("Eve");
        Shop shop;
        try (TransactionGroup group = group(exclusive)) {
            shop = new Shop(group);
            shop.orders.add(order);
            shop.saveChanges();
        }
        assertThat(order.getOrderId()).isZero();
        assertThat(names(shop())).isEmpty();
        shop.orders.add(order);
        assertThatThrownBy(shop::saveChanges).hasMessageContaining("group is closed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void commitAfterRollbackWritesNoneOfTheAbandonedWork(boolean exclusive) {
        fillShop();
        try (TransactionGroup group = group(exclusive)) {
            var shop = new Shop(group);
            Item item = shop.item(1);
            item.setStock(5);
            shop.orders.add(new Order("Abandoned"));
            shop.saveChanges();
            group.rollback();
            assertThat(item.getVersion()).isEqualTo(1);

            shop.orders.add(new Order("Eve"));
            shop.saveChanges();
            group.commit();
        }
        assertThat(names(shop())).containsExactly("Ann", "Bob", "Eve");
        assertThat(shop().item(1).getStock()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void failedSaveLeavesTheEarlierOnesAndCanBeRetried(boolean exclusive) {
        fillShop();
        try (TransactionGroup group = group(exclusive)) {
            var first = new Shop(group);
            var second = new Shop(group);
            first.orders.add(new Order("Eve"));
            first.saveChanges();
            var item = new Item("Lamp");
            second.orders.add(new Order("Joe"));
            second.items.add(item);
            assertThatThrownBy(second::saveChanges).isInstanceOf(ConstraintException.class);
            assertThat(names(first)).containsExactly("Ann", "Bob", "Eve");

            item.setName("Desk");
            second.saveChanges();
            group.commit();
        }
        assertThat(names(shop())).containsExactly("Ann", "Bob", "Eve", "Joe");
        assertThat(shop().item(3).getName()).isEqualTo("Desk");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void streamIsNotDisturbedBySavesInItsGroup(boolean exclusive) {
        fillShop();
        try (TransactionGroup group = group(exclusive)) {
            var shop = new Shop(group);
            shop.orders.add(new Order("Eve"));
            shop.saveChanges();
            shop.orders.stream().forEach(order -> {
                shop.orders.add(new Order(order.getCustomerName() + "2"));
                shop.saveChanges();
            });
            assertThat(names(shop)).containsExactly("Ann", "Bob", "Eve", "Ann2", "Bob2", "Eve2");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void groupCanBeCommittedOnAnotherThread(boolean exclusive) {
        try (TransactionGroup group = group(exclusive)) {
            var shop = new Shop(group);
            shop.orders.add(new Order("Eve"));
            CompletableFuture.runAsync(() -> {
                        shop.saveChanges();
                        group.commit();
                    })
                    .join();
        }
        assertThat(names(shop())).containsExactly("Eve");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void navigationsStillLoadAfterTheGroupIsClosed(boolean exclusive) {
        fillShop();
        OrderItem line;
        try (TransactionGroup group = group(exclusive)) {
            line = new Shop(group).line(3);
        }
        assertThat(line.label()).isEqualTo("3 for Bob");
    }

    private static List<String> names(Shop shop) {
        return shop.orders.asNoTracking().stream().map(Order::getCustomerName).toList();
    }
}
