package dev.rize.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.OrderItem_;
import dev.rize.behaviour.shop.Shop;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reference, foreign key and inverse collection agree after a save, whichever was changed. */
class FixupTest extends OnFile {
    private Shop shop;
    private Order ann;
    private Order bob;
    private OrderItem line;

    @BeforeEach
    void load() {
        fillShop();
        shop = shop();
        ann = shop.order(1);
        bob = shop.order(2);
        line = shop.line(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "key", "add", "remove and add", "new list", "all"})
    void lineMovesWhicheverSideIsChanged(String how) {
        assertThat(lineIds(ann)).containsExactly(1, 2);
        assertThat(lineIds(bob)).containsExactly(3);
        switch (how) {
            case "reference" -> line.setOrder(bob);
            case "key" -> line.setOrderId(2);
            case "add" -> bob.getOrderItems().add(line);
            case "new list" -> bob.setOrderItems(List.of(shop.line(3), line));
            default -> {
                ann.getOrderItems().remove(line);
                bob.getOrderItems().add(line);
                if (how.equals("all")) {
                    line.setOrder(bob);
                    line.setOrderId(2);
                }
            }
        }

        assertThat(shop.saveChanges()).isEqualTo(1);

        assertThat(line.getOrder()).isSameAs(bob);
        assertThat(line.getOrderId()).isEqualTo(2);
        assertThat(lineIds(ann)).containsExactly(2);
        assertThat(lineIds(bob)).containsExactly(3, 1);
        assertThat(lineIds(shop().order(2))).containsExactly(1, 3);
        assertThat(shop.saveChanges()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "key", "remove", "new list"})
    void lineTakenFromItsOrderKeepsItsRow(String how) {
        switch (how) {
            case "reference" -> line.setOrder(null);
            case "key" -> line.setOrderId(0);
            case "remove" -> ann.getOrderItems().remove(line);
            default -> ann.setOrderItems(new ArrayList<>(List.of(shop.line(2))));
        }

        assertThat(shop.saveChanges()).isEqualTo(1);

        assertThat(line.getOrder()).isNull();
        assertThat(line.getOrderId()).isZero();
        assertThat(lineIds(ann)).containsExactly(2);
        assertThat(shop().line(1).getOrder()).isNull();
        assertThat(shop.lines.where(OrderItem_.orderId.eq(0)).toList()).containsExactly(line);
        assertThat(shop.lines.where(OrderItem_.order.isNull()).toList()).containsExactly(line);
        assertThat(shop.saveChanges()).isZero();
    }

    @Test
    void contradictingChangesAreRefused() {
        line.setOrder(bob);
        var other = new Order("Eve");
        other.getOrderItems().add(line);
        shop.orders.add(other);
        assertThatThrownBy(shop::saveChanges)
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("Make the two agree");
    }

    @Test
    void objectMadeWithNewGetsItsReferencesWhenSaved() {
        Shop other = shop();
        var added = new OrderItem(7);
        added.setOrderId(2);
        other.lines.add(added);
        other.saveChanges();
        other.close();

        assertThat(added.getOrder().getCustomerName()).isEqualTo("Bob");
    }

    @Test
    void foreignKeyToNothingIsRefused() {
        line.setOrderId(99);
        assertThatThrownBy(shop::saveChanges)
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("OrderItem.order refers to");
    }

    @Test
    void deletedLineLeavesItsCollectionAndStaysDeleted() {
        assertThat(lineIds(ann)).containsExactly(1, 2);
        shop.lines.remove(line);
        shop.saveChanges();

        assertThat(lineIds(ann)).containsExactly(2);
        assertThat(shop.saveChanges()).isZero();
    }

    @Test
    void deleteCascadesToTrackedAndUntrackedRows() {
        shop.orders.remove(ann);

        assertThat(shop.saveChanges()).isEqualTo(3);

        assertThat(shop.lines.toList()).extracting(OrderItem::getOrderItemId).containsExactly(3);
        line.setQuantity(5);
        assertThat(shop.saveChanges()).isZero();
    }

    @Test
    void lineTakenOutFirstEscapesTheCascade() {
        shop.orders.remove(ann);
        ann.getOrderItems().remove(line);
        shop.saveChanges();

        assertThat(shop.lines.toList()).extracting(OrderItem::getOrderItemId).containsExactly(1, 3);
    }

    @Test
    void restrictedDeleteNamesTheRowsInTheWay() {
        shop.items.remove(shop.item(1));
        assertThatThrownBy(shop::saveChanges)
                .isInstanceOf(ConstraintException.class)
                .hasMessage("Cannot delete Item: 3 OrderItem rows refer to it through OrderItem.item."
                        + " Delete them first, or declare onDelete = CASCADE.");

        shop.orders.remove(ann);
        shop.orders.remove(bob);
        assertThat(shop.saveChanges()).isEqualTo(6);
    }

    @Test
    void nullingAnUnloadedReferenceIsSaved() {
        line.setItem(null);
        shop.line(2).dropItem();
        shop.saveChanges();

        assertThat(shop().lines.where(OrderItem_.item.isNull()).count()).isEqualTo(2);
    }

    @Test
    void removalFromACollectionLoadedAfterTheMemberMovedConflicts() {
        Shop other = shop();
        other.line(1).setOrderId(2);
        other.saveChanges();

        bob.getOrderItems().remove(line);

        assertThatThrownBy(shop::saveChanges).isInstanceOf(ConflictException.class);
    }

    @Test
    void addingAMemberThatSomeoneElseMovedAwayConflicts() {
        Shop shop = shop();
        OrderItem line = shop.line(1);
        Shop other = shop();
        other.line(1).setOrderId(2);
        other.saveChanges();
        shop.order(1).getOrderItems().add(line);
        assertThatThrownBy(shop::saveChanges).isInstanceOf(ConflictException.class);
    }

    @Test
    void collectionHandedToAnotherOwnerMovesItsMembers() {
        Shop shop = shop();
        Order old = shop.order(1);
        old.setTotal(1);
        var next = new Order("Eve");
        next.setOrderItems(old.getOrderItems());
        shop.orders.add(next);
        shop.saveChanges();
        assertThat(lineIds(next)).containsExactly(1, 2);
        assertThat(lineIds(old)).isEmpty();
        assertThat(shop.saveChanges()).isZero();
    }

    @Test
    void rowAddedAgainAfterSomeoneElseDeletedItIsTheNewObject() {
        Shop shop = shop();
        shop.order(2);
        Shop other = shop();
        other.orders.remove(other.order(2));
        other.saveChanges();
        var again = new Order("Eve");
        again.setOrderId(2);
        shop.orders.add(again);
        shop.saveChanges();
        assertThat(shop.order(2)).isSameAs(again);
    }
}
