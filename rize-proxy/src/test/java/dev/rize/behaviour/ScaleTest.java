package dev.rize.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.TransactionGroup;
import dev.rize.behaviour.Forest.Tree;
import dev.rize.behaviour.shop.Item;
import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.Shop;
import dev.rize.places.Places;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work so large that it runs out of time if each step goes over all the earlier ones. */
@Timeout(30)
@Tag(Places.FILE)
class ScaleTest extends OnFile {
    private static final int MANY = 50_000;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void groupTakesManySavesFromManyContexts(boolean exclusive) {
        fillShop();
        try (TransactionGroup group = exclusive ? db.createExclusiveGroup() : db.createTransactionGroup()) {
            for (int i = 0; i < MANY; i++) {
                try (var shop = new Shop(group)) {
                    shop.order(2).getOrderItems().add(new OrderItem(i));
                    shop.saveChanges();
                }
            }
            group.commit();
        }
        assertThat(shop().order(2).getOrderItems().size()).isEqualTo(MANY + 1);
    }

    @Test
    void bigSetIsEmptiedOneMemberAtATime() {
        var context = new DbContext(db);
        DbSet<Tree> trees = context.set(Tree.class);
        Tree root = trees.createProxy();
        for (int i = 0; i < MANY; i++) {
            root.shaded.add(new Tree());
        }
        trees.add(root);
        context.saveChanges();
        for (Tree tree : List.copyOf(root.shaded)) {
            assertThat(root.shaded.contains(tree) && root.shaded.remove(tree)).isTrue();
        }
        assertThat(context.saveChanges()).isEqualTo(MANY);
    }

    @Test
    void membersAreNumberedByTheSizeOfAnUnloadedCollection() {
        fillShop();
        Shop shop = shop();
        List<OrderItem> lines = shop.order(2).getOrderItems();
        lines.add(shop.line(3));
        for (int i = 0; i < MANY; i++) {
            lines.add(new OrderItem(lines.size()));
        }
        assertThat(lines.get(MANY).getQuantity()).isEqualTo(MANY);
    }

    @Test
    @Tag("slow")
    void oneContextThatIsClearedCommitsEachRowWithTheSameWork() {
        reopen(Places.quick());
        var memory = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Shop shop = shop();
        long[] allocated = new long[10];

        for (int tenth = 0; tenth < allocated.length; tenth++) {
            long before = memory.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 10_000; i++) {
                shop.orders.add(new Order("Eve"));
                shop.saveChanges();
                shop.clear();
            }
            allocated[tenth] = memory.getCurrentThreadAllocatedBytes() - before;
        }

        assertThat(shop.entries()).isEmpty();
        assertThat(shop.orders.count()).isEqualTo(100_000);
        assertThat(allocated[9]).isPositive().isLessThan(2 * allocated[1]);
    }

    @Test
    void saveBesideManyUntouchedEntitiesAllocatesNothingForThem() {
        var memory = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Shop shop = shop();
        IntStream.range(0, 2 * MANY).forEach(i -> shop.items.add(new Item("Item " + i)));
        shop.saveChanges();
        shop.item(1).setStock(1);

        long before = memory.getCurrentThreadAllocatedBytes();
        assertThat(shop.saveChanges()).isEqualTo(1);

        assertThat(memory.getCurrentThreadAllocatedBytes() - before).isLessThan(8L * 2 * MANY);
    }
}
