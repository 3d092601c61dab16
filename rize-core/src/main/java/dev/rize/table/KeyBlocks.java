package dev.rize.table;

import dev.rize.error.ConflictException;
import dev.rize.spi.Draft;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import dev.rize.table.schema.CatalogFormat;
import dev.rize.table.schema.Table;
import java.util.function.Function;

/**
 * Reserves generated keys on a shared storage. A table's mark of the highest deleted key says which keys are never to be
 * generated again, so a process takes a block by raising that mark, in a small commit of its own.
 */
final class KeyBlocks {
    private static final int UNLOCKED_ATTEMPTS = 20;

    /** The keys above one number, up to another. */
    record Block(long above, long end) {}

    private final Storage storage;

    KeyBlocks(Storage storage) {
        this.storage = storage;
    }

    /** Takes the keys from the stored mark up to {@code count} beyond it and beyond {@code last}, as far as the type allows. */
    Block take(Table table, long last, long count) {
        return change(table, draft -> {
            long above = KeySequences.highest(draft, table);
            return new Block(above, raise(draft, table, Math.max(above, last), count));
        });
    }

    /** Raises the mark to some keys beyond a number, as far as the type allows, and returns where they end. */
    static long raise(Draft draft, Table table, long last, long count) {
        long end = last + Math.max(0, Math.min(count, KeySequences.largestKey(table) - last));
        CatalogFormat.noteDeletedKey(draft, table, end);
        return end;
    }

    /** Raises the mark to at least a key, and returns it. */
    long retire(Table table, long key) {
        return change(table, draft -> {
            CatalogFormat.noteDeletedKey(draft, table, key);
            return CatalogFormat.highestDeletedKey(draft, table);
        });
    }

    /** Returns the unused end of a block, unless another has been taken since or someone holds the exclusive lock. */
    void giveBack(Table table, long used, long end) {
        if (storage.isHeldExclusively()) {
            return;
        }
        try (Transaction transaction = storage.begin()) {
            if (CatalogFormat.holds(transaction, table) && CatalogFormat.highestDeletedKey(transaction, table) == end) {
                CatalogFormat.setHighestDeletedKey(transaction, table, used);
                transaction.commit();
            }
        }
    }

    private <R> R change(Table table, Function<Draft, R> work) {
        for (int attempt = 0; ; attempt++) {
            Backoff.pause(attempt);
            try (Transaction transaction = attempt < UNLOCKED_ATTEMPTS ? storage.begin() : storage.beginExclusive()) {
                if (!CatalogFormat.holds(transaction, table)) {
                    break;
                }
                R result = work.apply(transaction);
                transaction.commit();
                return result;
            } catch (ConflictException e) {
                // Another process took a block at the same moment.
                if (attempt == UNLOCKED_ATTEMPTS) {
                    throw e;
                }
            }
        }
        throw new ConflictException("Someone dropped or restructured " + table.name()
                + " during this write. Repeat the work, or use inTransaction, which retries.");
    }
}
