package dev.rize.listening;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Commit;
import dev.rize.Rize;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublisherTest extends OnNotes {
    @Test
    void subscriberGetsNoMoreThanItAskedFor() {
        Recorder subscriber = subscribe(new Recorder(2));
        IntStream.rangeClosed(1, 4).forEach(this::add);
        assertThat(next(subscriber.signals)).hasToString("[INSERT notes [1]]");
        assertThat(next(subscriber.signals)).hasToString("[INSERT notes [2]]");

        subscriber.subscription.request(0); // an error overtakes what is waiting

        assertThat(next(subscriber.signals)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void closingCompletesASubscriberOnceItHasTakenWhatWasWaiting() {
        var relaxed = Rize.builder().inMemory().syncEvery(Duration.ofDays(1));
        open(relaxed);
        Recorder subscriber = subscribe(new Recorder(0));
        add(1);
        add(2);
        close();

        subscriber.subscription.request(Long.MAX_VALUE);
        subscriber.subscription.request(Long.MAX_VALUE);

        assertThat(Stream.generate(() -> next(subscriber.signals).toString()).limit(3))
                .containsExactly("[INSERT notes [1]]", "[INSERT notes [2]]", Recorder.COMPLETE);
    }

    @Test
    void subscriberOfAClosedDatabaseIsCompletedWithoutAsking() {
        Flow.Publisher<Commit> commits = db.commits();
        close();
        var subscriber = new Recorder(0);

        commits.subscribe(subscriber);

        assertThat(next(subscriber.signals)).isEqualTo(Recorder.COMPLETE);
    }

    @Test
    void subscriberMayAskForOneAtATimeAndCancelFromWithin() throws InterruptedException {
        var threads = new LinkedBlockingQueue<Thread>();
        Recorder subscriber = subscribe(new Recorder(0) {
            @Override
            public void onNext(Commit commit) {
                super.onNext(commit);
                subscription.request(1);
                if (signals.size() == 3) {
                    subscription.cancel();
                    threads.add(Thread.currentThread());
                }
            }
        });
        IntStream.range(0, 10).forEach(this::add);
        close();

        subscriber.subscription.request(1);
        next(threads).join();

        assertThat(subscriber.signals).hasSize(3).hasOnlyElementsOfType(Commit.class);
    }

    @Test
    void subscriberThatThrowsIsLoggedAndCancelled() throws InterruptedException {
        var threads = new LinkedBlockingQueue<Thread>();
        try (var warnings = new Warnings()) {
            Recorder subscriber = subscribe(new Recorder(Long.MAX_VALUE) {
                @Override
                public void onNext(Commit commit) {
                    threads.add(Thread.currentThread());
                    throw new IllegalStateException("broken");
                }
            });
            add(1);
            add(2);
            close();
            next(threads).join();

            assertThat(warnings.causes).extracting(Throwable::getMessage).containsExactly("broken");
            assertThat(subscriber.signals).isEmpty();
        }
    }

    @Test
    void subscriberThatFallsBehindGetsOneSummaryAndThenChangesAgain() {
        open(Rize.builder().inMemory());
        StoredTable other = db.tables().create("other", FieldDefinition.of("n", int.class));
        Recorder subscriber = subscribe(new Recorder(0));
        for (int id = 0; id < 8; id++) {
            notes.add(Map.of("id", id, "text", "x".repeat(3 << 20)));
        }
        other.add(Map.of());

        subscriber.subscription.request(Long.MAX_VALUE);

        for (int id = 0; id < 5; id++) {
            assertThat(next(subscriber.signals)).hasToString("[INSERT notes [" + id + "]]");
        }
        assertThat(next(subscriber.signals)).hasToString("changes to [notes, other]");
        add(9);
        assertThat(next(subscriber.signals)).hasToString("[INSERT notes [9]]");
    }

    private Recorder subscribe(Recorder subscriber) {
        db.commits().subscribe(subscriber);
        return subscriber;
    }
}
