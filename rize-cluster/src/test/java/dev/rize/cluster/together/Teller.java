package dev.rize.cluster.together;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import dev.rize.error.ConstraintException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** One of the processes that race. It prints a line for each thing that it has achieved. */
public final class Teller {
    static final int PROCESSES = 4;

    record Tick(@Key long time, String by) {}

    private Teller() {}

    /** Takes a URL, its own name, and how often to do each thing. */
    public static void main(String[] arguments) throws InterruptedException {
        String me = arguments[1];
        int rounds = Integer.parseInt(arguments[2]);
        var random = new Random(me.hashCode());
        try (Database db = Rize.builder()
                .url(arguments[0])
                .lockTimeout(Duration.ofMinutes(2))
                .migration(1, store -> {
                    Bank.openAccounts(store, Bank.ACCOUNTS);
                    store.collections()
                            .queue("jobs", Integer.class)
                            .addAll(IntStream.range(0, PROCESSES * rounds)
                                    .boxed()
                                    .toList());
                    System.out.println("migrated " + me);
                })
                .open()) {
            awaitTheOthers(db, me);
            for (int round = 0; round < rounds; round++) {
                String label = me + round;
                try {
                    Bank.claim(db, "name" + round, me);
                    System.out.println("owns name" + round + "=" + me);
                } catch (ConstraintException taken) {
                    // Another process was first.
                }
                db.inTransaction(group -> Bank.transfer(group, random, label));
                System.out.println(
                        "job " + db.collections().queue("jobs", Integer.class).remove());
                db.collections().map("counts", String.class, Integer.class).merge("all", 1, Integer::sum);
                db.series("ticks", Tick.class).append(new Tick(0, label));
                System.out.println("document " + db.documents().store("notes", Map.of("by", label)));
                System.out.println("blob " + db.blobs().add(label.getBytes(StandardCharsets.UTF_8)));
            }
        }
    }

    private static void awaitTheOthers(Database db, String me) throws InterruptedException {
        Set<String> ready = db.collections().set("ready", String.class);
        ready.add(me);
        while (ready.size() < PROCESSES) {
            Thread.sleep(20);
        }
    }
}
