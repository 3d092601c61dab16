package dev.rize.cluster.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.ConflictException;
import dev.rize.error.DatabaseLockedException;
import dev.rize.error.LimitException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What every {@link Storage} promises. */
abstract class StorageContract {
    static final int SPACE = 5;
    static final byte[] START = new byte[0];

    Storage storage;

    /** Opens this test's storage, in which a writer waits for half a second. */
    abstract Storage open();

    @BeforeEach
    final void openStorage() {
        storage = open();
    }

    @AfterEach
    final void verifyAndClose() {
        try (Storage reopened = reopen()) {
            assertThat(reopened.verify()).isEmpty();
        }
    }

    @Test
    void aCommitIsThereAfterReopeningAndARollbackIsNot() {
        put("kept", "1");
        try (Transaction abandoned = storage.begin()) {
            abandoned.put(SPACE, bytes("lost"), bytes("2"));
            abandoned.delete(SPACE, bytes("kept"));
        }
        reopen();
        assertThat(stored()).containsExactly("kept=1");
    }

    @Test
    void aSnapshotSeesNoLaterCommit() {
        put("a", "1");
        try (Snapshot before = storage.snapshot()) {
            put("a", "2");
            put("b", "3");
            assertThat(before.get(SPACE, bytes("a"))).isEqualTo(bytes("1"));
            assertThat(texts(before.scan(SPACE, START, null))).containsExactly("a=1");
            assertThat(before.count(SPACE, START, null)).isOne();
        }
        assertThat(stored()).containsExactly("a=2", "b=3");
    }

    @Test
    void spacesAreApartAndKeysSortAsUnsignedBytes() {
        List<byte[]> ascending = List.of(
                START,
                new byte[] {0},
                new byte[] {0, 0},
                new byte[] {0x7F},
                new byte[] {(byte) 0x80},
                new byte[] {-1},
                new byte[] {-1, -1});
        write(draft -> {
            ascending.forEach(key -> draft.put(SPACE, key, key));
            draft.put(SPACE - 1, new byte[] {-1}, START);
            draft.put(SPACE + 1, START, START);
            draft.put(SPACE + 256, START, START);
        });
        try (Snapshot snapshot = storage.snapshot()) {
            List<byte[]> values = new ArrayList<>();
            for (Cursor entry = snapshot.scan(SPACE, START, null); entry.next(); ) {
                assertThat(entry.key()).isEqualTo(entry.value());
                values.add(entry.value());
            }
            assertThat(values).containsExactlyElementsOf(ascending);
            assertThat(snapshot.get(SPACE + 1, START)).isEmpty();
            assertThat(snapshot.get(SPACE + 2, START)).isNull();
        }
    }

    @Test
    void theLongestKeyAndALargeValueComeBackAndALongerKeyIsRefused() {
        byte[] key = noise(Storage.MAX_KEY_BYTES);
        byte[] value = noise(3 << 20);
        write(draft -> {
            assertThatThrownBy(() -> draft.put(SPACE, noise(Storage.MAX_KEY_BYTES + 1), START))
                    .isInstanceOf(LimitException.class);
            draft.put(SPACE, key, value);
        });
        try (Snapshot snapshot = storage.snapshot()) {
            Cursor entry = snapshot.scan(SPACE, START, null);
            assertThat(entry.next()).isTrue();
            assertThat(entry.key()).isEqualTo(key);
            assertThat(Arrays.equals(entry.value(), value)).isTrue();
            assertThat(Arrays.equals(snapshot.get(SPACE, key), value)).isTrue();
        }
        write(draft -> draft.put(SPACE, key, Arrays.copyOf(draft.get(SPACE, key), 5)));
        try (Snapshot snapshot = storage.snapshot()) {
            assertThat(snapshot.get(SPACE, key)).isEqualTo(Arrays.copyOf(value, 5));
        }
    }

    @Test
    void aTransactionSeesItsWritesAndItsSnapshotsStayAsTheyWere() {
        put("a", "1");
        put("b", "2");
        try (Transaction draft = storage.beginExclusive()) {
            draft.delete(SPACE, bytes("a"));
            draft.put(SPACE, bytes("c"), bytes("3"));
            try (Snapshot earlier = draft.snapshot()) {
                draft.savepoint();
                draft.clear(SPACE);
                draft.put(SPACE, bytes("d"), bytes("4"));
                assertThat(texts(draft.scan(SPACE, START, null))).containsExactly("d=4");
                assertThat(texts(earlier.scan(SPACE, START, null))).containsExactly("b=2", "c=3");
            }
            draft.rollbackToSavepoint();
            assertThat(stored()).containsExactly("a=1", "b=2");
            draft.commit();
        }
        assertThat(stored()).containsExactly("b=2", "c=3");
    }

    @Test
    void clearingASpaceLeavesItsNeighbours() {
        for (Supplier<Transaction> begin : List.<Supplier<Transaction>>of(storage::begin, storage::beginExclusive)) {
            write(draft -> IntStream.of(-1, 0, 1).forEach(step -> draft.put(SPACE + step, START, bytes("old"))));
            try (Transaction draft = begin.get()) {
                draft.clear(SPACE);
                draft.put(SPACE, bytes("a"), bytes("new"));
                draft.commit();
            }
            assertThat(stored()).containsExactly("a=new");
            try (Snapshot snapshot = storage.snapshot()) {
                assertThat(snapshot.contains(SPACE - 1, START) && snapshot.contains(SPACE + 1, START))
                        .isTrue();
            }
        }
    }

    @Test
    void anExclusiveTransactionKeepsWritersOutAndNotReaders() {
        put("a", "1");
        try (Transaction exclusive = storage.beginExclusive()) {
            exclusive.put(SPACE, bytes("a"), bytes("2"));
            assertThat(storage.isHeldExclusively()).isTrue();
            assertThatThrownBy(() -> put("b", "3")).isInstanceOf(DatabaseLockedException.class);
            assertThatThrownBy(storage::beginExclusive).isInstanceOf(DatabaseLockedException.class);
            assertThat(stored()).containsExactly("a=1");
        }
        assertThat(storage.isHeldExclusively()).isFalse();
        put("b", "4");
        assertThat(stored()).containsExactly("a=1", "b=4");
    }

    @Test
    void noIncrementIsLost() throws InterruptedException, ExecutionException {
        put("n", "0");
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<Object> each :
                    threads.invokeAll(Collections.nCopies(24, Executors.callable(this::increment)))) {
                each.get();
            }
        } finally {
            threads.shutdown();
        }
        assertThat(stored()).containsExactly("n=24");
    }

    @Test
    void anInterruptHarmsNothingAndIsKept() {
        Thread.currentThread().interrupt();
        try {
            put("a", "1");
            assertThat(stored()).containsExactly("a=1");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void closingRollsBackAndEndsEverything() {
        Snapshot snapshot = storage.snapshot();
        Transaction open = storage.beginExclusive();
        open.put(SPACE, bytes("a"), bytes("1"));
        storage.close();
        assertThatThrownBy(() -> snapshot.get(SPACE, START)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(open::commit).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(storage::snapshot).isInstanceOf(IllegalStateException.class);
        reopen();
        put("b", "2");
        assertThat(stored()).containsExactly("b=2");
    }

    @Test
    void randomWritesAndReadsAgreeWithASortedMap() {
        var random = new Random(20);
        NavigableMap<String, String> model = new TreeMap<>();
        for (int round = 0; round < 4; round++) {
            try (Transaction draft = round == 2 ? storage.beginExclusive() : storage.begin()) {
                for (int i = 0; i < 400; i++) {
                    String key = keyOf(random);
                    if (random.nextInt(5) == 0) {
                        draft.delete(SPACE, bytes(key));
                        model.remove(key);
                    } else {
                        model.put(key, Integer.toString(i));
                        draft.put(SPACE, bytes(key), bytes(model.get(key)));
                    }
                }
                compare(draft, model, random);
                draft.commit();
            }
            try (Snapshot snapshot = storage.snapshot()) {
                compare(snapshot, model, random);
                assertThat(snapshot.estimate(SPACE, START, null)).isPositive();
            }
        }
    }

    private static void compare(Spaces spaces, NavigableMap<String, String> model, Random random) {
        for (int i = 0; i < 12; i++) {
            List<String> keys = Stream.generate(() -> keyOf(random)).limit(6).toList();
            if (random.nextBoolean()) {
                spaces.prefetch(SPACE, keys.stream().map(StorageContract::bytes).toList());
                spaces.prefetchPrefixes(SPACE, List.of(bytes(keys.get(0).substring(0, 2))), Spaces.NO_ROWS);
            }
            for (String key : keys) {
                assertThat(spaces.get(SPACE, bytes(key)))
                        .isEqualTo(model.containsKey(key) ? bytes(model.get(key)) : null);
            }
            String from = keyOf(random).substring(0, 2);
            String to = keyOf(random);
            boolean descending = random.nextBoolean();
            long limit = List.of(0L, 1L, 7L, 128L, 129L, Long.MAX_VALUE).get(random.nextInt(6));
            NavigableMap<String, String> range =
                    from.compareTo(to) < 0 ? model.subMap(from, true, to, false) : new TreeMap<>();
            assertThat(texts(spaces.scan(SPACE, bytes(from), bytes(to), descending, limit)))
                    .isEqualTo((descending ? range.descendingMap() : range)
                            .entrySet().stream()
                                    .limit(limit)
                                    .map(Object::toString)
                                    .toList());
            assertThat(spaces.count(SPACE, bytes(from), bytes(to))).isEqualTo(range.size());
        }
    }

    private static String keyOf(Random random) {
        return Integer.toString(100 + random.nextInt(900));
    }

    private void increment() {
        while (true) {
            try {
                write(draft -> draft.put(
                        SPACE,
                        bytes("n"),
                        bytes(Integer.toString(Integer.parseInt(text(draft.get(SPACE, bytes("n")))) + 1))));
                return;
            } catch (ConflictException | DatabaseLockedException lost) {
                // Another thread won this round.
            }
        }
    }

    final Storage reopen() {
        storage.close();
        storage = open();
        return storage;
    }

    final void write(Consumer<Transaction> work) {
        try (Transaction draft = storage.begin()) {
            work.accept(draft);
            draft.commit();
        }
    }

    final void put(String key, String value) {
        write(draft -> draft.put(SPACE, bytes(key), bytes(value)));
    }

    final List<String> stored() {
        try (Snapshot snapshot = storage.snapshot()) {
            return texts(snapshot.scan(SPACE, START, null));
        }
    }

    static List<String> texts(Cursor entry) {
        List<String> texts = new ArrayList<>();
        while (entry.next()) {
            texts.add(text(entry.key()) + "=" + text(entry.value()));
        }
        return texts;
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }
}
