package dev.rize.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.TransactionGroup;
import dev.rize.collection.StoredCollections;
import dev.rize.error.ConflictException;
import dev.rize.places.Places;
import dev.rize.places.Threads;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GroupsTest extends OnFile {
    @Test
    void groupWritesToEveryKindAsAWholeOrNotAtAll() {
        try (TransactionGroup group = db.createTransactionGroup()) {
            EveryKind.fill(group.collections());
            EveryKind.assertFilled(group.collections());
            assertThat(stored.names()).isEmpty();
            group.rollback();
            assertThat(group.collections().names()).isEmpty();
            EveryKind.fill(group.collections());
            group.commit();
        }
        reopen();
        EveryKind.assertFilled(stored);
    }

    @Test
    void exclusiveGroupThatIsNotCommittedLeavesNothing() {
        try (TransactionGroup group = db.createExclusiveGroup()) {
            EveryKind.fill(group.collections());
            EveryKind.assertFilled(group.collections());
        }
        assertThat(stored.names()).isEmpty();
    }

    @Test
    void groupsThatAddDoNotConflictEvenWhenBothCreateTheCollection() {
        try (TransactionGroup first = db.createTransactionGroup();
                TransactionGroup second = db.createTransactionGroup()) {
            for (TransactionGroup group : List.of(first, second)) {
                String who = group.equals(first) ? "first" : "second";
                group.collections().queue("q", String.class).add(who);
                group.collections().map("m", String.class, Integer.class).put(who, 1);
                group.collections().multiMap("mm", String.class, String.class).put("same", who);
                group.collections().childrenOf(1).bag("b", String.class).add(who);
            }
            second.commit();
            first.commit();
        }
        assertThat(stored.queue("q", String.class)).containsExactly("first", "second");
        assertThat(stored.map("m", String.class, Integer.class)).containsOnlyKeys("first", "second");
        assertThat(stored.multiMap("mm", String.class, String.class).get("same"))
                .containsExactly("first", "second");
        assertThat(stored.childrenOf(1).bag("b", String.class)).containsExactly("first", "second");
    }

    @Test
    void groupsThatCreateOneNameAsTwoKindsConflict() {
        assertConflict(
                each -> each.queue("x", String.class).add("a"),
                each -> each.set("x", String.class).add("a"));
    }

    @Test
    void groupsThatTakeTheSameElementConflict() {
        stored.queue("q", String.class).add("only");
        assertConflict(
                each -> each.queue("q", String.class).poll(),
                each -> each.queue("q", String.class).poll());
    }

    @Test
    void groupThatTakesAnOldElementAndAddsItAgainStillConflicts() {
        stored.queue("q", String.class).add("only");
        reopen();
        assertConflict(each -> each.queue("q", String.class).poll(), each -> {
            Queue<String> queue = each.queue("q", String.class);
            queue.add(queue.remove());
        });
    }

    @Test
    void groupsThatMergeIntoOneKeyConflict() {
        stored.map("m", String.class, Integer.class).put("n", 1);
        Consumer<StoredCollections> raise =
                each -> each.map("m", String.class, Integer.class).merge("n", 1, Integer::sum);
        assertConflict(raise, raise);
    }

    @Test
    void elementAddedDuringADropIsKeptAndListed() {
        stored.bag("b", String.class).add("old");
        try (TransactionGroup group = db.createTransactionGroup()) {
            group.collections().bag("b", String.class).add("new");
            stored.drop("b");
            group.commit();
        }
        assertThat(stored.names()).containsExactly("b");
        assertThat(stored.bag("b", String.class)).containsExactly("new");
    }

    @Test
    void failedBulkOperationLeavesTheRestOfItsGroup() {
        db.inTransaction(group -> {
            Queue<String> queue = group.collections().queue("q", String.class);
            queue.add("kept");
            assertThatThrownBy(() -> queue.addAll(Arrays.asList("lost", null)))
                    .isInstanceOf(NullPointerException.class);
        });
        assertThat(stored.queue("q", String.class)).containsExactly("kept");
    }

    @Test
    void collectionAddedToItselfInAGroupDoubles() {
        db.inTransaction(group -> {
            Collection<Integer> bag = group.collections().bag("b", Integer.class);
            bag.addAll(numbers(600));
            bag.addAll(group.collections().bag("b", Integer.class));
        });
        assertThat(stored.bag("b", Integer.class)).hasSize(1200);
    }

    @Test
    @Tag(Places.MANY_REQUESTS)
    void concurrentConsumersGetEachElementOnce() throws Exception {
        reopen(Places.quick());
        Queue<Integer> queue = stored.queue("q", Integer.class);
        Queue<Integer> taken = new ConcurrentLinkedQueue<>();
        Threads.run(4, thread -> {
            for (int i = 0; i < 200; i++) {
                queue.add(thread * 200 + i);
                taken.add(thread % 2 == 0 ? queue.remove() : takeInGroup());
            }
        });
        assertThat(taken.stream().sorted().toList()).isEqualTo(numbers(800));
        assertThat(queue).isEmpty();
    }

    @Test
    void concurrentMergesLoseNoUpdate() throws Exception {
        Map<String, Integer> counts = stored.map("m", String.class, Integer.class);
        Threads.run(4, thread -> IntStream.range(0, 50).forEach(i -> counts.merge("hits", 1, Integer::sum)));
        assertThat(counts).containsEntry("hits", 200);
    }

    /** Consumers outside groups can win any number of times in a row, so this tries for longer than inTransaction. */
    private Integer takeInGroup() {
        while (true) {
            try (TransactionGroup group = db.createTransactionGroup()) {
                Integer element = group.collections().queue("q", Integer.class).remove();
                group.commit();
                return element;
            } catch (ConflictException lost) {
                Thread.onSpinWait();
            }
        }
    }

    private void assertConflict(Consumer<StoredCollections> winner, Consumer<StoredCollections> loser) {
        try (TransactionGroup first = db.createTransactionGroup();
                TransactionGroup second = db.createTransactionGroup()) {
            winner.accept(first.collections());
            loser.accept(second.collections());
            first.commit();
            assertThatThrownBy(second::commit).isInstanceOf(ConflictException.class);
        }
    }
}
