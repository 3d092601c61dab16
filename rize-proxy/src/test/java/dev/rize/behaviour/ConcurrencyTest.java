package dev.rize.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataStore;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.behaviour.shop.Item;
import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.Order_;
import dev.rize.behaviour.shop.Shop;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.error.DatabaseLockedException;
import dev.rize.error.LimitException;
import dev.rize.places.Places;
import dev.rize.places.Threads;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConcurrencyTest extends OnFile {
    @BeforeEach
    void fill() {
        fillShop();
    }

    @Test
    void ordinaryGroupReadsItsSnapshot() {
        try (TransactionGroup group = db.createTransactionGroup()) {
            save(db, shop -> shop.orders.add(new Order("Eve")));
            assertThat(new Shop(group).orders.count()).isEqualTo(2);
        }
    }

    @Test
    void streamKeepsOneSnapshot() {
        Iterator<Order> orders = shop().orders.stream().iterator();
        orders.next();
        save(db, shop -> shop.order(2).setCustomerName("Eve"));
        assertThat(orders.next().getCustomerName()).isEqualTo("Bob");
    }

    @Test
    void groupsThatInsertDifferentRowsDoNotConflict() {
        try (TransactionGroup first = db.createTransactionGroup();
                TransactionGroup second = db.createTransactionGroup()) {
            save(first, shop -> shop.order(1).getOrderItems().add(new OrderItem(4)));
            save(second, shop -> shop.order(1).getOrderItems().add(new OrderItem(5)));
            second.commit();
            first.commit();
        }
        assertThat(lineIds(shop().order(1))).containsExactly(1, 2, 4, 5);
    }

    @Test
    void firstWriterOfARowWins() {
        try (TransactionGroup group = db.createTransactionGroup()) {
            save(group, shop -> {
                shop.orders.add(new Order("Eve"));
                shop.order(1).setTotal(1);
            });
            save(db, shop -> shop.order(1).setTotal(2));
            assertThatThrownBy(group::commit).isInstanceOf(ConflictException.class);
        }
        assertThat(shop().orders.toList()).extracting(Order::getTotal).containsExactly(2.0, 0.0);
    }

    @Test
    void commitThatBreaksAConstraintCanBeMendedAndRepeated() {
        try (TransactionGroup group = db.createTransactionGroup()) {
            var shop = new Shop(group);
            var desk = new Item("Desk");
            shop.items.add(desk);
            shop.saveChanges();
            save(group, other -> other.orders.add(new Order("Eve")));
            save(db, other -> other.items.add(new Item("Desk")));

            assertThatThrownBy(group::commit).isInstanceOf(ConstraintException.class);
            assertThat(shop().orders.count()).isEqualTo(2);
            assertThat(desk.getItemId()).isEqualTo(3);

            desk.setName("Table");
            shop.saveChanges();
            group.commit();
        }
        assertThat(shop().items.toList()).extracting(Item::getName).containsExactly("Pillow", "Lamp", "Table", "Desk");
        assertThat(shop().orders.count()).isEqualTo(3);
    }

    @Test
    void foreignKeysAreCheckedAgainAtCommit() {
        try (TransactionGroup linking = db.createTransactionGroup();
                TransactionGroup deleting = db.createTransactionGroup()) {
            save(linking, shop -> shop.line(1).setItem(shop.item(2)));
            save(deleting, shop -> shop.items.remove(shop.item(2)));
            deleting.commit();
            assertThatThrownBy(linking::commit).isInstanceOf(ConstraintException.class);
        }
    }

    @Test
    void inTransactionLosesNoIncrement() throws Exception {
        Threads.run(16, thread -> {
            for (int i = 0; i < 20; i++) {
                db.inTransaction(group ->
                        save(group, shop -> shop.item(1).setStock(shop.item(1).getStock() + 1)));
            }
        });
        assertThat(shop().item(1).getStock()).isEqualTo(320);
    }

    @Test
    void inTransactionGivesUpInTheEnd() {
        var attempts = new AtomicInteger();
        assertThatThrownBy(() -> db.inTransaction(group -> {
                    save(group, shop -> shop.item(1).setStock(-1));
                    save(db, shop -> shop.item(1).setStock(attempts.incrementAndGet()));
                }))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("20 times");
        assertThat(attempts).hasValue(20);
    }

    @Test
    void threadsThatWriteDifferentRowsAllSucceed() throws Exception {
        save(db, shop -> IntStream.range(0, 30).forEach(i -> shop.orders.add(new Order("x"))));
        Threads.run(32, thread -> {
            for (int i = 0; i < 10; i++) {
                save(
                        db,
                        shop -> shop.order(thread + 1)
                                .setTotal(shop.order(thread + 1).getTotal() + 1));
            }
        });
        assertThat(shop().orders.where(Order_.total.eq(10)).count()).isEqualTo(32);
    }

    @Test
    void writerThatWaitsForAnExclusiveGroupTimesOutAndNamesIt() {
        reopen(Rize.builder().lockTimeout(Duration.ofMillis(50)));
        try (TransactionGroup group = db.createExclusiveGroup()) {
            assertThatThrownBy(() -> save(db, shop -> shop.order(1).setTotal(1)))
                    .isInstanceOf(DatabaseLockedException.class)
                    .hasMessageContaining(
                            Places.isOnServer()
                                    ? "an exclusive group"
                                    : Thread.currentThread().getName());
            group.commit();
        }
        save(db, shop -> shop.order(1).setTotal(1));
    }

    @Test
    void ordinaryGroupPastItsShareOfTheHeapPointsToExclusiveOnes() {
        reopen(Rize.builder().groupHeapShare(100_000.0 / Runtime.getRuntime().maxMemory()));
        try (TransactionGroup group = db.createTransactionGroup()) {
            save(group, shop -> shop.orders.add(new Order("Eve")));
            assertThatThrownBy(() -> save(group, shop -> shop.items.add(new Item("x".repeat(200_000)))))
                    .isInstanceOf(LimitException.class)
                    .hasMessageContaining("createExclusiveGroup");
            group.commit();
        }
        assertThat(shop().orders.count()).isEqualTo(3);
    }

    @Test
    void simultaneousUseOfAContextFailsFast() {
        Shop shop = shop();
        var order = new Order("Eve");
        List<Throwable> seen = new ArrayList<>();
        order.setOrderItems(new ArrayList<>() {
            private static final long serialVersionUID = 1;

            @Override
            public Object[] toArray() {
                seen.add(CompletableFuture.supplyAsync(shop.orders::count)
                        .handle((count, e) -> e)
                        .join());
                return super.toArray();
            }
        });
        shop.orders.add(order);
        shop.saveChanges();

        assertThat(seen.get(0)).hasMessageContaining("in use by the thread");
    }

    @Test
    void failedCommitLeavesTheKeysVersionsAndStatesOfEveryContextAsTheyWere() {
        try (TransactionGroup group = db.createTransactionGroup()) {
            var first = new Shop(group);
            var second = new Shop(group);
            var order = new Order("Eve");
            var desk = new Item("Desk");
            Item pillow = first.item(1);
            pillow.setStock(5);
            first.orders.add(order);
            first.saveChanges();
            second.items.add(desk);
            second.saveChanges();
            Supplier<List<Object>> seen = () -> List.of(
                    order.getOrderId(),
                    desk.getItemId(),
                    desk.getVersion(),
                    pillow.getVersion(),
                    first.entry(order).state(),
                    first.entry(pillow).state(),
                    second.entry(desk).state());
            List<Object> before = seen.get();
            save(db, other -> other.items.add(new Item("Desk")));

            assertThatThrownBy(group::commit).isInstanceOf(ConstraintException.class);

            assertThat(seen.get()).isEqualTo(before).hasToString("[3, 3, 1, 2, UNCHANGED, UNCHANGED, UNCHANGED]");
            assertThat(shop().orders.count()).isEqualTo(2);
            assertThat(shop().item(1).getVersion()).isEqualTo(1);
            desk.setName("Table");
            second.saveChanges();
            group.commit();
            assertThat(first.saveChanges() + second.saveChanges()).isZero();
        }

        assertThat(shop().orders.toList()).extracting(Order::getCustomerName).containsExactly("Ann", "Bob", "Eve");
        assertThat(shop().items.toList())
                .extracting(item -> item.getName() + item.getStock())
                .containsExactly("Pillow5", "Lamp0", "Table0", "Desk0");
    }

    @Test
    void workBelongsToItsContextAndGroupAndNotToItsThread() {
        try (TransactionGroup kept = db.createTransactionGroup();
                TransactionGroup dropped = db.createTransactionGroup()) {
            var inKept = new Shop(kept);
            var inDropped = new Shop(dropped);
            Shop alone = shop();
            Shop unsaved = shop();
            inKept.orders.add(new Order("Kept"));
            inDropped.orders.add(new Order("Dropped"));
            unsaved.orders.add(new Order("Unsaved"));
            alone.orders.add(new Order("Alone"));
            inKept.saveChanges();
            inDropped.saveChanges();

            assertThat(CompletableFuture.supplyAsync(alone::saveChanges).join()).isEqualTo(1);
            assertThat(shop().orders.count()).isEqualTo(3);
            CompletableFuture.runAsync(kept::commit).join();
            dropped.rollback();
        }

        assertThat(shop().orders.toList())
                .extracting(Order::getCustomerName)
                .containsExactly("Ann", "Bob", "Kept", "Alone");
    }

    private static void save(DataStore store, Consumer<Shop> work) {
        try (var shop = new Shop(store)) {
            work.accept(shop);
            shop.saveChanges();
        }
    }
}
