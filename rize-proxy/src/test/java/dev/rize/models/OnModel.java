package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.places.OnDatabase;
import java.util.function.Consumer;

/** A context on a database. */
abstract class OnModel<C extends DbContext> extends OnDatabase {

    C context;

    abstract C contextOn(DataStore store);

    @Override
    protected final void opened() {
        context = fresh();
    }

    final C fresh() {
        return contextOn(db);
    }

    /** Saves, and goes on with a context that has loaded nothing. */
    final void saveAndForget() {
        context.saveChanges();
        context = fresh();
    }

    final void saveAndCheck(Consumer<C> expectations) {
        context.saveChanges();
        check(expectations);
    }

    /** Holds the tracked objects, and then the reopened file, to the same expectations. A new context follows. */
    final void check(Consumer<C> expectations) {
        expectations.accept(context);
        assertThat(context.saveChanges()).as("rows that a further save writes").isZero();
        reopen();
        expectations.accept(context);
        assertThat(context.saveChanges())
                .as("rows that a save after reading writes")
                .isZero();
        context = fresh();
    }

    static <T> T get(DbSet<T> set, Object... key) {
        return set.find(key).orElseThrow();
    }
}
