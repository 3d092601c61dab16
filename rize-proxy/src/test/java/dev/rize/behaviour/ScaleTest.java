package dev.rize.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.TransactionGroup;
import dev.rize.behaviour.Forest.Tree;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.Shop;
import dev.rize.places.Places;
import java.util.List;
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
}
