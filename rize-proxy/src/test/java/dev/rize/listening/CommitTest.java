package dev.rize.listening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Commit;
import dev.rize.TransactionGroup;
import dev.rize.behaviour.shop.Order;
import dev.rize.behaviour.shop.OrderItem;
import dev.rize.behaviour.shop.Shop;
import dev.rize.dynamic.StoredTable;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a listener is told. */
class CommitTest extends OnNotes {
    @Test
    void changesCarryTheRowBeforeAndAfter() {
        db.addListener(heard::add);
        notes.add(Map.of("id", 1, "text", "a"));
        notes.update(Map.of("text", "b"), 1);
        notes.remove(1);

        assertThat(Stream.generate(() -> next(heard).changes().get(0))
                        .limit(3)
                        .map(change -> change + " "
                                + change.before().map(row -> row.get("text")).orElse("-")
                                + change.after().map(row -> row.get("text")).orElse("-")))
                .containsExactly("INSERT notes [1] -a", "UPDATE notes [1] ab", "DELETE notes [1] b-");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void groupIsOneCommitOfNetChanges(boolean exclusive) {
        Stream.of(1, 2).forEach(this::add);
        db.addListener(heard::add);
        try (TransactionGroup group = group(exclusive)) {
            StoredTable own = group.tables().get("notes");
            own.update(Map.of("text", "for a while"), 1);
            own.update(Collections.singletonMap("text", null), 1);
            own.remove(2);
            own.addAll(List.of(Map.of("id", 2, "text", "again"), Map.of("id", 3), Map.of("id", 4)));
            own.update(Map.of("text", "last"), 3);
            own.remove(4);
            assertThatThrownBy(() -> own.addAll(List.of(Map.of("id", 5), Map.of("id", 1))))
                    .isInstanceOf(ConstraintException.class);
            group.commit();
        }

        Commit commit = next(heard);
        assertThat(commit).hasToString("[UPDATE notes [2], INSERT notes [3]]");
        assertThat(commit.changes().get(1).after().orElseThrow().get("text")).isEqualTo("last");
        assertNothingMoreIsHeard();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rolledBackWorkIsNeverHeard(boolean exclusive) {
        db.addListener(heard::add);
        try (TransactionGroup group = group(exclusive)) {
            group.tables().get("notes").add(Map.of("id", 1));
            group.rollback();
            group.tables().get("notes").add(Map.of("id", 2));
            group.commit();
            group.tables().get("notes").add(Map.of("id", 3));
        }

        assertThat(next(heard)).hasToString("[INSERT notes [2]]");
        assertNothingMoreIsHeard();
    }

    @Test
    void failedAndEmptyWorkIsNeverHeard() {
        try (TransactionGroup loser = db.createTransactionGroup()) {
            loser.tables().get("notes").add(Map.of("id", 1));
            add(1);
            db.addListener(heard::add);
            assertThatThrownBy(loser::commit).isInstanceOf(ConflictException.class);
        }
        assertThatThrownBy(() -> add(1)).isInstanceOf(ConstraintException.class);
        notes.update(Collections.singletonMap("text", null), 1);
        notes.schema().addIndex("text");

        assertNothingMoreIsHeard();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void savesOfEntitiesAreHeardWithTheirCascades(boolean exclusive) {
        db.addListener(heard::add);
        try (var shop = new Shop(db)) {
            var order = new Order("Ann");
            order.getOrderItems().add(new OrderItem(2));
            shop.orders.add(order);
            shop.saveChanges();
        }
        try (TransactionGroup group = group(exclusive);
                var shop = new Shop(group)) {
            shop.orders.remove(shop.order(1));
            shop.saveChanges();
            group.commit();
        }

        assertThat(next(heard).tables()).containsExactlyInAnyOrder("Order", "OrderItem");
        assertThat(next(heard).changes())
                .extracting(Object::toString)
                .containsExactlyInAnyOrder("DELETE Order [1]", "DELETE OrderItem [1]");
    }

    @Test
    void largeCommitIsASummary() {
        db.addListener(heard::add);

        notes.addAll(IntStream.range(0, 9)
                .mapToObj(id -> Map.of("id", id, "text", "x".repeat(1 << 20)))
                .toList());

        assertSummaryOf(next(heard), "notes");
        assertNothingMoreIsHeard();
    }

    @Test
    void rowThatIsWrittenOftenCountsOnceTowardsTheLimit() {
        add(1);
        db.addListener(heard::add);
        try (TransactionGroup group = db.createExclusiveGroup()) {
            for (int i = 0; i < 50; i++) {
                group.tables().get("notes").update(Map.of("text", i + "x".repeat(100_000)), 1);
            }
            group.commit();
        }

        assertThat(next(heard)).hasToString("[UPDATE notes [1]]");
    }

    @Test
    void restructuredRenamedAndDroppedTablesAreSummaries() {
        db.addListener(heard::add);

        notes.schema().dropField("text").renameTable("memos").schema().dropTable();

        assertSummaryOf(next(heard), "notes");
        assertSummaryOf(next(heard), "notes", "memos");
        assertSummaryOf(next(heard), "memos");
    }

    @Test
    void listenerThatIsAddedDuringAnExclusiveGroupGetsASummary() {
        try (TransactionGroup group = db.createExclusiveGroup()) {
            group.tables().get("notes").add(Map.of("id", 1));
            db.addListener(heard::add);
            group.commit();
        }

        assertSummaryOf(next(heard), "notes");
    }

    @Test
    void listenerThatIsAddedBeforeACommitIsVisibleGetsASummary() {
        disk.beforeSync(() -> {
            disk.beforeSync(() -> {});
            db.addListener(heard::add);
        });

        add(1);

        assertSummaryOf(next(heard), "notes");
        assertNothingMoreIsHeard();
    }

    @Test
    void replacedParentIsHeardAsOneUpdateAndItsChildrenNotAtAll() {
        var shop = new Shop(db);
        var order = new Order("Ann");
        order.getOrderItems().add(new OrderItem(2));
        shop.orders.add(order);
        shop.saveChanges();
        db.addListener(heard::add);

        var successor = new Order("Eve");
        successor.setOrderId(1);
        shop.orders.remove(order);
        shop.orders.add(successor);
        shop.saveChanges();

        assertThat(next(heard)).hasToString("[UPDATE Order [1]]");
        assertNothingMoreIsHeard();
    }

    private TransactionGroup group(boolean exclusive) {
        return exclusive ? db.createExclusiveGroup() : db.createTransactionGroup();
    }

    private static void assertSummaryOf(Commit commit, String... tables) {
        assertThat(commit.isComplete()).isFalse();
        assertThat(commit.changes()).isEmpty();
        assertThat(commit.tables()).containsExactlyInAnyOrder(tables);
    }
}
