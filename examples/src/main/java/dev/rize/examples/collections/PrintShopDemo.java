package dev.rize.examples.collections;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.Rize;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** Queues three print jobs and does two. The rest waits in the file for the next run. */
public final class PrintShopDemo {
    record Job(String customer, String title, int pages) {}

    private PrintShopDemo() {}

    /** Takes the path of the database, which is {@code print-shop.rize} by default. */
    public static void main(String[] arguments) {
        run(Path.of(arguments.length > 0 ? arguments[0] : "print-shop.rize"), System.out);
    }

    static void run(Path file, PrintStream out) {
        try (Database db = Rize.open(file)) {
            jobs(db).addAll(List.of(new Job("Ada", "Notes", 65), new Job("Bob", "Menu", 2), new Job("Ada", "Map", 1)));
            db.inTransaction(PrintShopDemo::printNext);
            db.inTransaction(PrintShopDemo::printNext);
            pages(db)
                    .forEach((customer, pages) ->
                            out.println(customer + ": " + pages + " pages " + history(db, customer)));
            out.println("Waiting: " + jobs(db).size());
        }
    }

    /** In a group, so that a crash leaves the job either waiting, or both counted and listed. */
    private static void printNext(DataStore group) {
        Job job = jobs(group).poll();
        if (job != null) {
            pages(group).merge(job.customer(), job.pages(), Integer::sum);
            history(group, job.customer()).add(job.title());
        }
    }

    private static Queue<Job> jobs(DataStore store) {
        return store.collections().queue("jobs", Job.class);
    }

    private static Map<String, Integer> pages(DataStore store) {
        return store.collections().sortedMap("pages", String.class, Integer.class);
    }

    private static Collection<String> history(DataStore store, String customer) {
        return store.collections().childrenOf(customer).bag("history", String.class);
    }
}
