package dev.rize.cluster.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.cluster.Urls;
import dev.rize.error.ConflictException;
import dev.rize.spi.Backend;
import dev.rize.spi.SharedStorage;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What a {@link SharedStorage} promises beyond that. */
abstract class SharedStorageContract extends StorageContract {
    /** The URL of this test's database. */
    abstract String url();

    private record Settings(String user, String password, Duration lockTimeout, boolean readOnly)
            implements Backend.Options {}

    @Override
    final SharedStorage open() {
        return new Urls().forUrl(url()).open(new Settings(null, null, Duration.ofMillis(500), false));
    }

    @Test
    void aSnapshotSeesWhatAnotherClientHasJustCommitted() {
        try (Storage other = open()) {
            for (int i = 0; i < 20; i++) {
                put("a", Integer.toString(i));
                try (Snapshot snapshot = other.snapshot()) {
                    assertThat(texts(snapshot.scan(SPACE, START, null))).containsExactly("a=" + i);
                }
            }
        }
    }

    @Test
    void writersOfDifferentKeysBothCommit() {
        put("a", "1");
        assertThat(commitsAfter(draft -> draft.get(SPACE, bytes("a")), () -> put("b", "2")))
                .isTrue();
    }

    @Test
    void aCommitFailsIfAnEntryThatItReadHasChangedComeOrGone() {
        put("a", "1");
        assertThat(commitsAfter(draft -> draft.get(SPACE, bytes("a")), () -> put("a", "2")))
                .isFalse();
        assertThat(commitsAfter(draft -> draft.get(SPACE, bytes("b")), () -> put("b", "2")))
                .isFalse();
        assertThat(commitsAfter(
                        draft -> draft.contains(SPACE, bytes("a")),
                        () -> write(other -> other.delete(SPACE, bytes("a")))))
                .isFalse();
    }

    @Test
    void askingOnlyWhetherAnEntryExistsLeavesItsValueFree() {
        put("a", "1");
        assertThat(commitsAfter(draft -> draft.contains(SPACE, bytes("a")), () -> put("a", "2")))
                .isTrue();
    }

    @Test
    void aCommitFailsIfTheScannedPartOfARangeHasChanged() {
        put("b", "1");
        put("d", "1");
        Consumer<Transaction> first = draft -> texts(draft.scan(SPACE, START, null, false, 1));
        Consumer<Transaction> last = draft -> texts(draft.scan(SPACE, START, null, true, 1));
        assertThat(commitsAfter(first, () -> put("c", "1"))).isTrue();
        assertThat(commitsAfter(first, () -> put("a", "1"))).isFalse();
        assertThat(commitsAfter(last, () -> put("c", "2"))).isTrue();
        assertThat(commitsAfter(last, () -> put("e", "1"))).isFalse();
    }

    @Test
    void aKeyThatAScanShowedAbsentIsNotOverwritten() {
        assertThat(commitsAfter(
                        draft -> {
                            texts(draft.scan(SPACE, START, null));
                            draft.put(SPACE, bytes("a"), bytes("mine"));
                        },
                        () -> put("a", "theirs")))
                .isFalse();
        assertThat(stored()).containsExactly("a=theirs");
    }

    @Test
    void ofTwoThatAddToOneScannedRangeAtTheSameMomentOneFails() {
        for (int round = 10; round < 30; round++) {
            String prefix = Integer.toString(round);
            List<Transaction> rivals = List.of(storage.begin(), storage.begin());
            for (Transaction rival : rivals) {
                assertThat(texts(rival.scan(SPACE, bytes(prefix), bytes(prefix + "~"))))
                        .isEmpty();
                rival.put(SPACE, bytes(prefix + rivals.indexOf(rival)), START);
            }
            CompletableFuture<Boolean> first = CompletableFuture.supplyAsync(() -> commits(rivals.get(0)));
            assertThat(commits(rivals.get(1))).isNotEqualTo(first.join());
        }
    }

    @Test
    void aCommitChecksWhatWasAssumed() {
        put("a", "1");
        for (String assumed : List.of("0", "1")) {
            Transaction draft = ((SharedStorage) storage).presumedTransaction();
            draft.assume(SPACE, bytes("a"), bytes(assumed));
            assertThat(draft.get(SPACE, bytes("a"))).isEqualTo(bytes(assumed));
            assertThat(draft.confirm()).isFalse();
            assertThat(commits(draft)).isEqualTo(assumed.equals("1"));
        }
    }

    @Test
    void aChangeOfSchemaFailsWhatPresumedOrBeganBeforeIt() {
        try (SharedStorage other = open()) {
            Runnable change = () -> {
                try (Transaction exclusive = other.beginExclusive()) {
                    exclusive.put(SharedStorage.SCHEMA_SPACE, START, START);
                    exclusive.commit();
                }
            };
            assertThat(commitsAfter(draft -> {}, change)).isFalse();
            assertThat(commitsAfter(draft -> {}, change)).isFalse();
            try (Snapshot stale = ((SharedStorage) storage).presumedSnapshot()) {
                assertThatThrownBy(() -> stale.get(SPACE, START)).isInstanceOf(ConflictException.class);
                assertThat(stale.confirm()).isFalse();
            }
            try (Snapshot fresh = ((SharedStorage) storage).presumedSnapshot()) {
                assertThat(fresh.confirm()).isTrue();
            }
        }
    }

    @Test
    void anIndexScanGivesItsEntriesAndLeavesTheirRowsReadable() {
        write(draft -> {
            for (String key : List.of("k", "k".repeat(300))) {
                draft.put(SPACE + 1, bytes(key), bytes("row of " + key));
                draft.put(SPACE, bytes("value" + key), new byte[] {(byte) key.length(), (byte) (key.length() >> 8)});
            }
        });
        try (Snapshot snapshot = storage.snapshot()) {
            assertThat(texts(snapshot.scanIndex(SPACE, START, null, true, 5, SPACE + 1)))
                    .hasSize(2);
            for (String key : List.of("k", "k".repeat(300))) {
                assertThat(snapshot.get(SPACE + 1, bytes(key))).isEqualTo(bytes("row of " + key));
            }
        }
    }

    private boolean commitsAfter(Consumer<Transaction> reads, Runnable meanwhile) {
        Transaction draft = storage.begin();
        reads.accept(draft);
        draft.put(SPACE + 1, START, START);
        meanwhile.run();
        return commits(draft);
    }

    private static boolean commits(Transaction draft) {
        try (draft) {
            draft.commit();
            return true;
        } catch (ConflictException e) {
            return false;
        }
    }
}
