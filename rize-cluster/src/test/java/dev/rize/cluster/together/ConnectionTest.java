package dev.rize.cluster.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.cluster.servers.Postgres;
import dev.rize.cluster.servers.Relay;
import dev.rize.error.StorageException;
import dev.rize.error.UnknownOutcomeException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What passes between Rize and PostgreSQL, and what happens when it does not. */
class ConnectionTest {
    /** In a commit that adds a handle of that owner, and in no other request. */
    private static final String MARK = "the owner's mark";

    private Relay relay;
    private Database db;

    @BeforeEach
    void open() throws IOException {
        relay = new Relay(Postgres.shared().port());
        db = Rize.builder()
                .url(Postgres.shared().newUrl(relay.port()))
                .lockTimeout(Duration.ofSeconds(1))
                .open();
        Bank.claim(db, "first", "nobody");
    }

    @AfterEach
    void verifyAndClose() throws IOException {
        try (Relay open = relay;
                Database ending = db) {
            open.refuse(false);
            assertThat(ending.verify().problems()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LOSE_REQUEST", "LOSE_ANSWER"})
    void aCommitThatLosesItsConnectionIsStoredOnce(Relay.Fault fault) {

        Queue<String> queue = db.collections().queue("q", String.class);
        queue.add("first");

        relay.failNext("second", fault, false);
        queue.add("second");

        assertThat(relay.hasFailed()).isTrue();
        assertThat(queue).containsExactly("first", "second");
    }

    @Test
    void aCommitThatArrivesAfterItWasSentAgainIsRefused() {
        relay.failNext(MARK, Relay.Fault.DELAY_REQUEST, false);
        int key = Bank.claim(db, "second", MARK);
        // Now only its receipt stands in the way of the late one.
        db.tables().get("Handle").remove(key);

        relay.deliverLate();

        assertThat(owners()).containsExactly("nobody");
    }

    @Test
    void aCommitThatCannotBeAskedAboutIsReportedAsUnknown() throws IOException {
        relay.failNext(MARK, Relay.Fault.LOSE_ANSWER, true);
        assertThatThrownBy(() -> Bank.claim(db, "second", MARK))
                .isInstanceOf(UnknownOutcomeException.class)
                .hasMessageContaining("whole or not at all");

        relay.refuse(false);
        Bank.claim(db, "third", "later");
        assertThat(owners()).containsExactly("nobody", MARK, "later");
    }

    @Test
    void anExclusiveGroupWhoseCommitIsLostSaysThatNothingWasStored() {
        try (TransactionGroup group = db.createExclusiveGroup()) {
            Bank.claim(group, "second", MARK);
            relay.failNext(MARK, Relay.Fault.LOSE_REQUEST, false);
            assertThatThrownBy(group::commit)
                    .isExactlyInstanceOf(StorageException.class)
                    .hasMessageContaining("nothing of it was stored");
        }
        assertThat(owners()).containsExactly("nobody");
    }

    @Test
    void aLostConnectionGivesAClearErrorAndTheNextUseReconnects() throws IOException {
        try (TransactionGroup group = db.createTransactionGroup()) {
            relay.refuse(true);
            assertThatThrownBy(() -> new Bank(group).handles.count())
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining("connection to jdbc:postgresql://127.0.0.1");
            assertThatThrownBy(this::owners)
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining("connects again");
            relay.refuse(false);
            assertThatThrownBy(() -> new Bank(group).handles.count())
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining("Roll it back");
            group.rollback();
            assertThat(new Bank(group).handles.count()).isOne();
        }
    }

    @Test
    void aConnectionThatDiedWhileIdleIsReplacedUnnoticed() throws IOException {
        relay.refuse(true);
        relay.refuse(false);
        assertThat(owners()).containsExactly("nobody");
    }

    @Test
    void roundTripsDoNotGrowWithTheRows() {
        Bank.openAccounts(db, 100);
        var filling = new Bank(db);
        IntStream.range(0, 300).forEach(i -> filling.record(1 + i * 37 % 100, "label" + i % 10));
        filling.saveChanges();

        assertThat(fewestRoundTrips(bank -> bank.accounts.find(7))).isOne();
        assertThat(fewestRoundTrips(
                        bank -> bank.transfers.where("label = ?", "label3").toList()))
                .isOne();
        assertThat(fewestRoundTrips(bank ->
                        bank.accounts.find(7).orElseThrow().sent.iterator().next()))
                .isEqualTo(2);
        assertThat(fewestRoundTrips(
                        bank -> bank.accounts.include(Bank_Account_.sent).toList()))
                .isEqualTo(2);
        assertThat(fewestRoundTrips(bank -> bank.transfers
                        .where("label = ?", "label3")
                        .include(Bank_Transfer_.from)
                        .toList()))
                .isEqualTo(2);
        assertThat(fewestRoundTrips(bank -> bank.transfers
                        .where("label = ?", "label3")
                        .include(Bank_Transfer_.from.then(Bank_Account_.sent))
                        .toList()))
                .as("one for each step of a path")
                .isEqualTo(3);
        assertThat(fewestRoundTrips(bank -> {
                    bank.accounts.add(new Bank.Account());
                    bank.saveChanges();
                }))
                .isOne();
        assertThat(fewestRoundTrips(bank -> {
                    bank.accounts.toList().forEach(account -> account.balance++);
                    bank.saveChanges();
                }))
                .isEqualTo(2);
        assertThat(fewestRoundTrips(bank -> {
                    IntStream.rangeClosed(1, 50).forEach(id -> bank.record(id, "more"));
                    bank.saveChanges();
                }))
                .as("finding the parents, the commit, and loading the references")
                .isEqualTo(3);
    }

    @Test
    void aStreamOfNewRowsReadsAhead() {
        db.documents().store("notes", Map.of());
        Iterable<Map<String, Integer>> notes =
                () -> IntStream.range(0, 2000).mapToObj(i -> Map.of("n", i)).iterator();
        Iterable<Map<String, String>> handles = () ->
                IntStream.range(0, 2000).mapToObj(i -> Map.of("name", "n" + i)).iterator();

        assertThat(relay.roundTripsOf(() -> db.documents().storeAll("notes", notes)))
                .isLessThan(200);
        assertThat(relay.roundTripsOf(() -> db.tables().get("Handle").addAll(handles)))
                .isLessThan(200);
    }

    /** Some runs also reserve keys, or meet the ending of an idle snapshot. */
    private long fewestRoundTrips(Consumer<Bank> work) {
        return LongStream.range(0, 8)
                .map(run -> relay.roundTripsOf(() -> work.accept(new Bank(db))))
                .min()
                .orElseThrow();
    }

    private List<String> owners() {
        return new Bank(db)
                .handles.toList().stream().map(handle -> handle.owner).toList();
    }
}
