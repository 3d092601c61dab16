package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.examples.shop.Item;
import dev.rize.examples.shop.Order;
import dev.rize.examples.shop.ShopContext;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransactionsTest extends OnShop {
    @TempDir
    Path folder;

    @Test
    void builderOpensADatabaseForManyContexts() {
        Path file = folder.resolve("shop.rize");
        // example begins
        Rize.Builder settings = Rize.builder().file(file).cacheSize(64 << 20);
        try (Database db = settings.open();
                var shop = new ShopContext(db)) {
            shop.items.add(new Item("Lamp", new BigDecimal("30.00")));
            shop.saveChanges();
        }
        // example ends
        try (var reopened = new ShopContext(file)) {
            assertThat(reopened.items.count()).isEqualTo(1);
        }
    }

    @Test
    void saveFindsEditsAndRemovals() {
        // example begins
        shop.items.find(1).orElseThrow().setPrice(new BigDecimal("17.50"));
        shop.orders.remove(shop.orders.find(2).orElseThrow()); // cascades to its one line
        int rows = shop.saveChanges(); // 3
        // example ends
        assertThat(rows).isEqualTo(3);
    }

    @Test
    void detachedObjectIsSavedByAnotherContext() {
        // example begins
        Item item;
        try (var shop = new ShopContext(db)) {
            item = shop.items.find(1).orElseThrow();
        }
        item.setName("Cushion");
        try (var shop = new ShopContext(db)) {
            shop.items.update(item);
            shop.saveChanges();
        }
        // example ends
        assertThat(stored().items.find(1).orElseThrow().getName()).isEqualTo("Cushion");
    }

    @Test
    void groupCommitsSeveralSaves() {
        // example begins
        try (var group = db.createTransactionGroup();
                var shop = new ShopContext(group)) {
            var order = new Order();
            shop.orders.add(order);
            shop.saveChanges(); // the order has its key, and only this group sees it
            order.setCustomerName("Guest " + order.getOrderId());
            shop.saveChanges();
            group.commit();
        }
        // example ends
        assertThat(stored().orders.find(4).orElseThrow().getCustomerName()).isEqualTo("Guest 4");
    }

    @Test
    void inTransactionCommitsItsWork() {
        // example begins
        db.inTransaction(group -> {
            try (var shop = new ShopContext(group)) {
                Item item = shop.items.find(1).orElseThrow();
                item.setPrice(item.getPrice().add(BigDecimal.ONE));
                shop.saveChanges();
            }
        });
        // example ends
        assertThat(stored().items.find(1).orElseThrow().getPrice()).isEqualTo("20.90");
    }

    @Test
    void exclusiveGroupImportsInBatches() {
        // example begins
        try (var group = db.createExclusiveGroup();
                var shop = new ShopContext(group)) {
            for (int batch = 0; batch < 10; batch++) {
                for (int i = 0; i < 1000; i++) {
                    shop.items.add(new Item("Part " + batch + "-" + i, BigDecimal.ONE));
                }
                shop.saveChanges();
                shop.clear(); // lets go of the saved objects
            }
            group.commit();
        }
        // example ends
        assertThat(stored().items.count()).isEqualTo(10_003);
    }
}
