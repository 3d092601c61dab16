package dev.rize;

import dev.rize.table.store.ChangeFeed;
import dev.rize.table.store.ChangeLog;
import dev.rize.table.store.Subscription;
import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The commits of a database for subscribers that ask for them, and for listeners that take them all. */
final class CommitPublisher implements Flow.Publisher<Commit> {
    private final ChangeFeed feed;

    CommitPublisher(ChangeFeed feed) {
        this.feed = feed;
    }

    Database.Listening listen(Consumer<? super Commit> listener) {
        Subscription subscription = feed.subscribe(new Subscription.Receiver() {
            @Override
            public void next(ChangeLog commit) {
                try {
                    listener.accept(new Commit(commit));
                } catch (Throwable e) {
                    warn("A commit listener failed. The commit stands, and the listener gets the next one.", e);
                }
            }

            @Override
            public void end(@Nullable RuntimeException failure) {
                if (failure != null) {
                    warn("A commit listener gets no more commits.", failure);
                }
            }
        });
        subscription.request(Long.MAX_VALUE);
        subscription.start();
        return subscription::cancel;
    }

    @Override
    public void subscribe(Flow.Subscriber<? super Commit> subscriber) {
        Objects.requireNonNull(subscriber, "subscriber");
        Subscription subscription = feed.subscribe(new Subscription.Receiver() {
            @Override
            public void next(ChangeLog commit) {
                subscriber.onNext(new Commit(commit));
            }

            @Override
            public void end(@Nullable RuntimeException failure) {
                if (failure == null) {
                    subscriber.onComplete();
                } else {
                    subscriber.onError(failure);
                }
            }
        });
        try {
            subscriber.onSubscribe(new Demand(subscription));
        } catch (RuntimeException | Error e) {
            subscription.cancel();
            throw e;
        }
        subscription.start();
    }

    private static void warn(String message, Throwable cause) {
        System.getLogger("dev.rize").log(System.Logger.Level.WARNING, message, cause);
    }

    private record Demand(Subscription subscription) implements Flow.Subscription {
        @Override
        public void request(long commits) {
            if (commits > 0) {
                subscription.request(commits);
            } else {
                subscription.fail(
                        new IllegalArgumentException("request(" + commits + ") is not positive. Ask for 1 or more."));
            }
        }

        @Override
        public void cancel() {
            subscription.cancel();
        }
    }
}
