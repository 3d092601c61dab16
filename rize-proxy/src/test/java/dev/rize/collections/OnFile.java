package dev.rize.collections;

import dev.rize.Commit;
import dev.rize.DataModel;
import dev.rize.Database;
import dev.rize.collection.StoredCollections;
import dev.rize.places.OnDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;

/** The collections of a database. */
abstract class OnFile extends OnDatabase {

    StoredCollections stored;

    record Job(String name, int priority) {}

    @Override
    protected final void opened() {
        stored = db.collections();
    }

    /** The commits that some work makes. */
    final List<Commit> commitsOf(Runnable work) throws InterruptedException {
        BlockingQueue<Commit> heard = new LinkedBlockingQueue<>();
        List<Commit> commits = new ArrayList<>();
        Database.Listening listening = db.addListener(heard::add);
        try (listening) {
            work.run();
            db.settings().set("end", UUID.randomUUID());
            for (Commit next = heard.take(); !next.models().contains(DataModel.SETTING); next = heard.take()) {
                commits.add(next);
            }
        }
        return commits;
    }

    static List<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
