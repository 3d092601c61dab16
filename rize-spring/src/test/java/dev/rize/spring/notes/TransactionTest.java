package dev.rize.spring.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.annotation.Key;
import dev.rize.error.UnknownOutcomeException;
import dev.rize.spring.transaction.RizeTemplate;
import dev.rize.spring.transaction.RizeTransactionManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.transaction.HeuristicCompletionException;
import org.springframework.transaction.IllegalTransactionStateException;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionTimedOutException;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

@SpringBootTest
class TransactionTest {
    @Autowired
    Notes notes;

    @Autowired
    DataStore store;

    @Autowired
    Database database;

    @Autowired
    PlatformTransactionManager manager;

    record Tick(@Key long at, double value) {}

    @BeforeEach
    void empty() {
        notes.deleteAllInBatch();
    }

    private TransactionTemplate template(Consumer<TransactionTemplate> settings) {
        var template = new TransactionTemplate(manager);
        settings.accept(template);
        return template;
    }

    @Test
    void theInjectedStoreAndItsHandlesJoinTheTransaction() {
        Queue<String> outbox = store.collections().queue("outbox", String.class);
        var ticks = store.series("ticks", Tick.class);
        for (boolean commits : List.of(false, true)) {
            template(plain -> {}).executeWithoutResult(status -> {
                notes.save(new Note("a", 1));
                outbox.add("a was saved");
                ticks.append(new Tick(1, 2));
                store.documents().store("drafts", Map.of("id", 1));
                assertThat(outbox).hasSize(1);
                assertThat(database.collections().queue("outbox", String.class)).isEmpty();
                if (!commits) {
                    status.setRollbackOnly();
                }
            });

            assertThat(List.of(
                            notes.count(),
                            (long) outbox.size(),
                            ticks.count(),
                            store.documents().query("drafts", Map.class).count()))
                    .containsOnly(commits ? 1L : 0L);
        }
    }

    @Test
    void aReadOnlyTransactionRefusesWrites() {
        TransactionTemplate readOnly = template(settings -> settings.setReadOnly(true));

        assertThatThrownBy(() -> readOnly.executeWithoutResult(status -> notes.save(new Note("a", 1))))
                .isInstanceOf(InvalidDataAccessApiUsageException.class)
                .hasMessageContaining("read-only");
        assertThatThrownBy(() ->
                        readOnly.executeWithoutResult(status -> store.settings().set("a", 1)))
                .hasMessageContaining("read-only");
        assertThatThrownBy(() -> notes.query(all -> all.deleteAll())).hasMessageContaining("read-only");
        assertThat(store.settings().contains("a")).isFalse();
    }

    @Test
    void aTimeOutIsNoticedAtTheCommit() {
        assertThatThrownBy(() -> template(settings -> settings.setTimeout(0)).executeWithoutResult(status -> {}))
                .isInstanceOf(TransactionTimedOutException.class);
    }

    @Test
    void serializableTransactionsNeverConflict() throws Exception {
        long id = notes.save(new Note("counter", 0)).id;
        TransactionTemplate serializable =
                template(settings -> settings.setIsolationLevel(TransactionDefinition.ISOLATION_SERIALIZABLE));
        Runnable count = () -> IntStream.range(0, 50)
                .forEach(i -> serializable.executeWithoutResult(status -> notes.getReferenceById(id).rank++));

        CompletableFuture<Void> other = CompletableFuture.runAsync(count);
        count.run();
        other.get();

        assertThat(notes.getReferenceById(id).rank).isEqualTo(100);
    }

    @Test
    void aTransactionThatWouldWaitForItsOwnThreadIsRefused() {
        TransactionTemplate serializable =
                template(settings -> settings.setIsolationLevel(TransactionDefinition.ISOLATION_SERIALIZABLE));
        TransactionTemplate apart =
                template(settings -> settings.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW));

        serializable.executeWithoutResult(outer -> {
            assertThatThrownBy(() -> apart.executeWithoutResult(inner -> {}))
                    .isInstanceOf(IllegalTransactionStateException.class)
                    .hasMessageContaining("write lock");
            notes.save(new Note("outer", 1));
        });
        apart.executeWithoutResult(status -> notes.save(new Note("later", 1)));

        assertThat(notes.count()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {TransactionDefinition.ISOLATION_DEFAULT, TransactionDefinition.ISOLATION_SERIALIZABLE})
    void whatIsSavedAfterTheCommitIsNotLost(int isolation) {
        template(settings -> settings.setIsolationLevel(isolation))
                .executeWithoutResult(status ->
                        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                            @Override
                            public void afterCommit() {
                                notes.save(new Note("afterwards", 1));
                            }
                        }));

        assertThat(notes.count()).isEqualTo(1);
    }

    @Test
    void aNavigationAfterASerializableCommitDoesNotTakeTheLockAgain() {
        var note = new Note("question", 1);
        note.replies.add(new Note("reply", 2));
        long reply = notes.save(note).replies.get(0).id;
        template(settings -> settings.setIsolationLevel(TransactionDefinition.ISOLATION_SERIALIZABLE))
                .executeWithoutResult(status -> {
                    Note loaded = notes.getReferenceById(reply);
                    TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                        @Override
                        public void afterCommit() {
                            notes.save(new Note("copy of " + loaded.getParent().title, 3));
                        }
                    });
                });
        assertThat(notes.exists(Note_.title.eq("copy of question"))).isTrue();
    }

    @Test
    void aCommitWhoseOutcomeIsUnknownIsNotReportedAsRolledBack() {
        var failing = new RizeTemplate(database, (entity, moment) -> {
            throw new UnknownOutcomeException("The sync failed.");
        });
        List<Integer> outcomes = new ArrayList<>();
        assertThatThrownBy(() -> new TransactionTemplate(new RizeTransactionManager(failing))
                        .executeWithoutResult(status -> {
                            failing.write(context -> {
                                context.set(Note.class).add(new Note("a", 1));
                                return context;
                            });
                            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                                @Override
                                public void afterCompletion(int outcome) {
                                    outcomes.add(outcome);
                                }
                            });
                        }))
                .isInstanceOf(HeuristicCompletionException.class);
        assertThat(outcomes).containsExactly(TransactionSynchronization.STATUS_UNKNOWN);
    }

    @Test
    void aCommitListenerMayWriteThroughARepository() throws Exception {
        var echoed = new CompletableFuture<Note>();
        Database.Listening listening = database.addListener(commit -> {
            if (!echoed.isDone()) {
                echoed.complete(notes.save(new Note("echo", 1)));
            }
        });
        try (listening) {
            notes.save(new Note("call", 1));

            assertThat(notes.existsById(echoed.get(30, TimeUnit.SECONDS).id)).isTrue();
        }
    }
}
