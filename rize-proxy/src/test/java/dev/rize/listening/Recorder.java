package dev.rize.listening;

import dev.rize.Commit;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;

/** A subscriber that queues its commits, its error and its completion. */
class Recorder implements Flow.Subscriber<Commit> {
    static final String COMPLETE = "complete";

    final BlockingQueue<Object> signals = new LinkedBlockingQueue<>();
    Flow.Subscription subscription;
    private final long demand;

    Recorder(long demand) {
        this.demand = demand;
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription = given;
        if (demand > 0) {
            given.request(demand);
        }
    }

    @Override
    public void onNext(Commit commit) {
        signals.add(commit);
    }

    @Override
    public void onError(Throwable error) {
        signals.add(error);
    }

    @Override
    public void onComplete() {
        signals.add(COMPLETE);
    }
}
