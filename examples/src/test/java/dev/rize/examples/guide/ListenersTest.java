package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Change;
import dev.rize.Commit;
import dev.rize.Database;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ListenersTest extends OnShop {
    private final BlockingQueue<String> log = new LinkedBlockingQueue<>();

    @Test
    void listenerHearsOfACommit() throws InterruptedException {
        // example begins
        Database.Listening listening = db.addListener(commit -> {
            if (!commit.isComplete()) {
                log.add("read again: " + commit.tables());
            }
            for (Change change : commit.changes()) {
                log.add(change.action() + " " + change.key());
            }
        });
        // example ends
        try (listening) {
            renameTheFirstItem();

            assertThat(log.poll(1, TimeUnit.MINUTES)).isEqualTo("UPDATE [1]");
        }
    }

    @Test
    void subscriberAsksForOneCommitAtATime() throws InterruptedException {
        // example begins
        db.commits().subscribe(new Flow.Subscriber<>() {
            private Flow.Subscription subscription;

            @Override
            public void onSubscribe(Flow.Subscription given) {
                subscription = given;
                subscription.request(1);
            }

            @Override
            public void onNext(Commit commit) {
                log.add("changed: " + commit.tables());
                subscription.request(1);
            }

            @Override
            public void onError(Throwable error) {
                log.add("failed: " + error);
            }

            @Override
            public void onComplete() {
                log.add("closed");
            }
        });
        // example ends
        renameTheFirstItem();
        db.close();

        assertThat(log.poll(1, TimeUnit.MINUTES)).isEqualTo("changed: [Item]");
        assertThat(log.poll(1, TimeUnit.MINUTES)).isEqualTo("closed");
    }

    private void renameTheFirstItem() {
        shop.items.find(1).orElseThrow().setName("Cushion");
        shop.saveChanges();
    }
}
