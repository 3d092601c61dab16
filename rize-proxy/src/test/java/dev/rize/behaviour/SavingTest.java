package dev.rize.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.behaviour.shop.Item;
import dev.rize.behaviour.shop.Item_;
import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.OrderItem_;
import dev.rize.behaviour.shop.Order_;
import dev.rize.behaviour.shop.Shop;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.error.LimitException;
import dev.rize.error.SchemaException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SavingTest extends OnFile {
    @Test
    void savesAGraphAndFillsInItsKeys() {
        Shop shop = shop();
        var line = new OrderItem(2);
        line.setItem(new Item("Pillow"));
        Order order = shop.orders.createProxy();
        order.getOrderItems().add(line);
        shop.orders.add(order);

        assertThat(shop.saveChanges()).isEqualTo(3);

        assertThat(List.of(order.getOrderId(), line.getOrderItemId(), line.getOrderId()))
                .containsOnly(1);
        assertThat(line.getOrder()).isSameAs(order);
        assertThat(shop.order(1)).isSameAs(order);
        reopen();
        assertThat(shop().order(1).getOrderItems().get(0).getItem().getName()).isEqualTo("Pillow");
    }

    @Test
    void keysFollowTheOrderOfAdding() {
        fillShop();
        assertThat(shop().lines.toList()).extracting(OrderItem::getQuantity).containsExactly(1, 2, 3);
    }

    @Test
    void deletedKeyIsNotReusedAfterReopening() {
        fillShop();
        Shop shop = shop();
        shop.orders.remove(shop.order(2));
        shop.saveChanges();
        reopen();

        assertThat(addOrder(0)).isEqualTo(3);
    }

    @Test
    void generatedKeyExceedsGivenOnes() {
        assertThat(addOrder(40)).isEqualTo(40);
        assertThat(addOrder(0)).isEqualTo(41);
    }

    @Test
    void exhaustedKeysAreRefused() {
        addOrder(Integer.MAX_VALUE);
        assertThatThrownBy(() -> addOrder(0)).isInstanceOf(LimitException.class).hasMessageContaining("wider type");
    }

    @Test
    void failedSaveLeavesKeysUnassignedAndCanBeRetried() {
        Shop shop = shop();
        var order = new Order("x".repeat(51));
        var line = new OrderItem(1);
        var dropped = new OrderItem(2);
        order.getOrderItems().addAll(List.of(dropped, line));
        shop.orders.add(order);

        assertThatThrownBy(shop::saveChanges)
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("Order.customerName");

        assertThat(List.of(order.getOrderId(), line.getOrderItemId(), line.getOrderId()))
                .containsOnly(0);
        assertThat(line.getOrder()).isNull();
        assertThat(shop.lines.count()).isZero();
        order.setCustomerName("Ann");
        order.getOrderItems().remove(dropped);
        assertThat(shop.saveChanges()).isEqualTo(2);
        assertThat(List.of(order.getOrderId(), line.getOrderItemId())).containsOnly(1);
    }

    @Test
    void sizeCountsCodePoints() {
        Shop shop = shop();
        shop.orders.add(new Order("\uD83D\uDE00".repeat(50)));
        assertThat(shop.saveChanges()).isEqualTo(1);
    }

    @Test
    void requiredValueIsEnforced() {
        Shop shop = shop();
        shop.items.add(new Item());
        assertThatThrownBy(shop::saveChanges)
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("Item.name is required");
    }

    @Test
    void breakingTheSecondUniqueIndexChangesNothing() {
        fillShop();
        Shop shop = shop();
        shop.item(1).setBarcode("A");
        shop.saveChanges();
        shop.item(2).setName("Desk");
        shop.item(2).setBarcode("A");

        assertThatThrownBy(shop::saveChanges)
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("Item.barcode is unique");

        for (int i = 0; i < 2; i++) {
            assertThat(shop().items.where(Item_.name.eq("Desk")).count()).isZero();
            assertThat(shop().items
                            .where(Item_.name.eq("Lamp"))
                            .first()
                            .orElseThrow()
                            .getBarcode())
                    .isNull();
            assertThat(shop().items.where(Item_.barcode.eq("A")).count()).isEqualTo(1);
            reopen();
        }
    }

    @Test
    void uniqueValuesCanBeSwapped() {
        fillShop();
        Shop shop = shop();
        shop.item(1).setName("Lamp");
        shop.item(2).setName("Pillow");
        assertThat(shop.saveChanges()).isEqualTo(2);
    }

    @Test
    void longUniqueValuesAreComparedWhole() {
        Shop shop = shop();
        String stem = "x".repeat(5000);
        shop.items.addAll(List.of(new Item(stem + "a"), new Item(stem + "b")));
        shop.saveChanges();
        shop.items.add(new Item(stem + "a"));
        assertThatThrownBy(shop::saveChanges).isInstanceOf(ConstraintException.class);
    }

    @Test
    void duplicateAndChangedKeysAreRefused() {
        fillShop();
        assertThatThrownBy(() -> addOrder(1))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("same key");
        Shop shop = shop();
        shop.order(1).setOrderId(9);
        assertThatThrownBy(shop::saveChanges)
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("was changed");
    }

    @Test
    void untouchedEntitiesWriteNothing() {
        fillShop();
        Shop shop = shop();
        shop.lines
                .include(OrderItem_.item, OrderItem_.order.then(Order_.orderItems))
                .toList();
        shop.line(1).setOrder(shop.order(1));
        shop.item(1).setStock(0);

        assertThat(shop.saveChanges()).isZero();
        assertThat(shop().item(1).getVersion()).isEqualTo(1);
    }

    @Test
    void savingAStaleRowConflictsWithoutAVersion() {
        fillShop();
        Shop first = shop();
        Shop second = shop();
        first.order(1).setTotal(1);
        second.order(1).setCustomerName("Eve");
        first.saveChanges();

        assertThatThrownBy(second::saveChanges).isInstanceOf(ConflictException.class);
        assertThat(shop().order(1).getCustomerName()).isEqualTo("Ann");
    }

    @Test
    void versionCopiedFromAFormIsChecked() {
        fillShop();
        Shop shop = shop();
        Item item = shop.item(1);
        item.setStock(1);
        shop.saveChanges();
        assertThat(item.getVersion()).isEqualTo(2);

        item.setStock(2);
        item.setVersion(1);

        assertThatThrownBy(shop::saveChanges)
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("Item.version");
    }

    @Test
    void removalAndAddingTakeEachOtherBack() {
        fillShop();
        Shop shop = shop();
        var line = new OrderItem(9);
        shop.order(1).getOrderItems().add(line);
        shop.lines.remove(line);
        shop.orders.remove(shop.order(2));
        shop.orders.add(shop.order(2));

        assertThat(shop.saveChanges()).isZero();
        assertThat(lineIds(shop.order(1))).containsExactly(1, 2);
        assertThat(shop.saveChanges()).isZero();
    }

    @Test
    void rowReplacedInOneSaveKeepsItsChildren() {
        fillShop();
        Shop shop = shop();
        OrderItem line = shop.line(1);
        var successor = new Order("Eve");
        successor.setOrderId(1);
        shop.orders.add(successor);
        shop.orders.remove(line.getOrder());
        shop.saveChanges();

        assertThat(line.getOrder()).isSameAs(successor);
        assertThat(lineIds(successor)).containsExactly(1, 2);
    }

    @Test
    void clearForgetsUnsavedWork() {
        fillShop();
        Shop shop = shop();
        Order order = shop.order(1);
        order.setTotal(5);
        shop.items.add(new Item("Desk"));
        shop.clear();

        assertThat(shop.saveChanges()).isZero();
        assertThat(shop.order(1)).isNotSameAs(order);
    }

    @Test
    void subclassIsRefusedRatherThanCutDown() {
        final class Special extends Order {}
        assertThatThrownBy(() -> shop().orders.add(new Special())).isInstanceOf(SchemaException.class);
    }

    @Test
    void ofTwoEditorsOfAVersionedRowExactlyOneWins() {
        fillShop();
        Shop first = shop();
        Shop second = shop();
        first.item(1).setStock(7);
        second.item(1).setName("Cushion");
        first.saveChanges();

        assertThatThrownBy(second::saveChanges).isInstanceOf(ConflictException.class);

        Item stored = shop().item(1);
        assertThat(stored.getName() + " " + stored.getStock() + " " + stored.getVersion())
                .isEqualTo("Pillow 7 2");
    }

    private int addOrder(int key) {
        var order = new Order("Zoe");
        order.setOrderId(key);
        Shop shop = shop();
        shop.orders.add(order);
        shop.saveChanges();
        return order.getOrderId();
    }
}
