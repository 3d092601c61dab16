package dev.rize.format;

import dev.rize.Database;
import dev.rize.Rize;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One part of what a sample file holds. The expected values are plain Java, and are those of files that are never written again:
 * what is here may follow a change of the API, but must go on saying the same.
 */
interface Content {
    /** Does what earlier versions of the application did, each with an opening of its own. */
    default void prepare(Supplier<Rize.Builder> file) {}

    /** Adds what the application needs whenever it opens the file. */
    default void configure(Rize.Builder builder) {}

    void write(Database db);

    /** Checks all of it, on a database that refuses scans. */
    void check(Database db);

    /** Goes on where {@link #write} stopped, and returns the check of that for the next opening. */
    Consumer<Database> extend(Database db);
}
