package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransfersTest extends OnNotes {
    private static final int ACCOUNTS = 10;
    private static final int WRITERS = 32;
    private static final int TRANSFERS = 25;

    static class Account {
        @Key
        int id;

        long balance = 1000;
        int payments;
    }

    static class Bank extends DbContext {
        final DbSet<Account> accounts = set(Account.class);

        Bank(DataStore store) {
            super(store);
        }
    }

    @Test
    void totalNeverChangesAndEveryThreadFinishes() throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        try (Database db = Rize.open(file);
                var bank = new Bank(db)) {
            for (int id = 0; id < ACCOUNTS; id++) {
                var account = new Account();
                account.id = id;
                bank.accounts.add(account);
            }
            bank.saveChanges();
            var writers = CompletableFuture.allOf(IntStream.range(0, WRITERS)
                    .mapToObj(seed -> CompletableFuture.runAsync(() -> transfer(db, new Random(seed)), threads))
                    .toArray(CompletableFuture<?>[]::new));
            Runnable reader = () -> {
                do {
                    assertThat(accounts(db).stream()
                                    .mapToLong(account -> account.balance)
                                    .sum())
                            .isEqualTo(1000 * ACCOUNTS);
                } while (!writers.isDone());
            };
            CompletableFuture.allOf(
                            writers,
                            CompletableFuture.runAsync(reader, threads),
                            CompletableFuture.runAsync(reader, threads))
                    .get(5, TimeUnit.MINUTES);
            assertThat(accounts(db).stream()
                            .mapToInt(account -> account.payments)
                            .sum())
                    .isEqualTo(WRITERS * TRANSFERS);
        } finally {
            threads.shutdownNow();
        }
    }

    private static List<Account> accounts(Database db) {
        try (var bank = new Bank(db)) {
            return bank.accounts.toList();
        }
    }

    private static void transfer(Database db, Random random) {
        for (int i = 0; i < TRANSFERS; i++) {
            int from = random.nextInt(ACCOUNTS);
            int to = random.nextInt(ACCOUNTS);
            int amount = random.nextInt(100);
            db.inTransaction(group -> {
                try (var bank = new Bank(group)) {
                    Account payer = bank.accounts.find(from).orElseThrow();
                    payer.balance -= amount;
                    payer.payments++;
                    bank.saveChanges();
                    bank.accounts.find(to).orElseThrow().balance += amount;
                    bank.saveChanges();
                }
            });
        }
    }
}
