package dev.rize;

/**
 * A numbered step that changes stored data for a new version of an application. Those that a file has not had run when
 * it is opened, in order of number and before any class is compared with its table. Each runs once, in an exclusive
 * group of its own that also records it, so after a crash or an exception it is whole or absent. It runs on the thread
 * that opens the database.
 *
 * <pre>{@code
 * Rize.builder().file(path)
 *         .migration(1, store -> store.tables().find("Customer").ifPresent(table -> table.schema().dropField("fax")))
 *         .open();
 * }</pre>
 *
 * <p>A migration also runs on a new database, where it finds no tables. {@link Rize.Builder#scan} finds the classes that
 * implement this and have a constructor without parameters.
 */
public interface Migration {
    /** Its number, from 1. It never changes once a file has had it. */
    int number();

    /** Does the work, usually through {@link DataStore#tables}, as the classes of the earlier version are gone. */
    void migrate(DataStore store);
}
