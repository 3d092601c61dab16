package dev.rize.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.query.Lambda;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

/** What a document shares with other objects, and what it does not. */
class IsolationTest extends OnDocuments {
    static class Worker {
        long id;
        Queue<String> inbox;
    }

    @Test
    void whatALambdaDoesToADocumentIsNotInTheResult() {
        documents.store("orders", Order.of("Ada", 1, new Item("Lamp", 2)));

        for (Lambda<Order> editing : List.<Lambda<Order>>of(
                order -> order.priority++ > 0,
                order -> order.items.remove(0) != null,
                order -> order.items.stream().anyMatch(item -> item.quantity-- > 0),
                order -> order.items.stream().anyMatch(item -> {
                    item.quantity = 7;
                    return true;
                }),
                order -> {
                    order.items.clear();
                    return order.priority == 1;
                })) {
            Order found = orders().where(editing).first().orElseThrow();
            assertThat(found.priority).isEqualTo(1);
            assertThat(found.items).extracting(item -> item.quantity).containsExactly(2);
        }
    }

    @Test
    void aStoredCollectionInADocumentIsTheCollectionAndNoCopy() {
        var worker = new Worker();
        worker.inbox = db.collections().queue("inbox", String.class);
        worker.inbox.add("first");
        documents.store("workers", worker);
        worker.inbox.add("second");

        Queue<String> inbox =
                documents.retrieve("workers", worker.id, Worker.class).orElseThrow().inbox;

        assertThat(inbox.poll()).isEqualTo("first");
        assertThat(worker.inbox).containsExactly("second");
    }
}
