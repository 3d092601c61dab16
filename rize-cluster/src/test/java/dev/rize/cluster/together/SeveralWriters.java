package dev.rize.cluster.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataModel;
import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.cluster.servers.Processes;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.error.StorageException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds when several applications share one database. Two open databases in one JVM share nothing but the server. */
abstract class SeveralWriters {
    String url;
    Database one;
    Database two;

    abstract String newUrl();

    /** How often each process does each thing. */
    abstract int rounds();

    @BeforeEach
    final void open() {
        url = newUrl();
        one = Rize.builder().url(url).open();
        two = Rize.builder().url(url).open();
    }

    @AfterEach
    final void verifyAndClose() {
        try (Database first = one;
                Database second = two) {
            assertThat(first.verify().problems()).isEmpty();
            assertThat(second.tables().names()).isEqualTo(first.tables().names());
        }
    }

    @Test
    void fourProcessesLoseAndDoubleNothing(@TempDir Path folder) throws Exception {
        List<String> lines;
        try (var processes = new Processes(folder)) {
            for (int i = 0; i < Teller.PROCESSES; i++) {
                processes.start(Teller.class, url, "teller" + i + "-", Integer.toString(rounds()));
            }
            lines = processes.succeed();
        }

        int all = Teller.PROCESSES * rounds();
        var bank = new Bank(one);
        assertThat(said(lines, "migrated")).hasSize(1);
        assertThat(bank.total()).isEqualTo(Bank.ACCOUNTS * Bank.START);
        assertThat(bank.labels()).hasSize(all).doesNotHaveDuplicates();
        assertThat(bank.handles.toList().stream().map(handle -> handle.name + "=" + handle.owner))
                .hasSize(rounds())
                .containsExactlyInAnyOrderElementsOf(said(lines, "owns"));
        for (String kind : List.of("job", "document", "blob")) {
            assertThat(said(lines, kind)).as(kind).hasSize(all).doesNotHaveDuplicates();
        }
        assertThat(one.collections().queue("jobs", Integer.class)).isEmpty();
        assertThat(one.collections().map("counts", String.class, Integer.class)).containsEntry("all", all);
        assertThat(one.series("ticks", Teller.Tick.class).toList().stream().map(Teller.Tick::by))
                .containsExactlyInAnyOrderElementsOf(bank.labels());
        assertThat(one.documents().query("notes", Map.class).count()).isEqualTo(all);
    }

    @Test
    void aParentIsNeverDeletedUnderANewChild() {
        int accounts = rounds();
        Bank.openAccounts(one, accounts);
        for (int id = 1; id <= accounts; id++) {
            var adding = new Bank(one);
            adding.record(id, "child");
            var removing = new Bank(two);
            removing.accounts.remove(removing.accounts.find(id).orElseThrow());
            CompletableFuture<Boolean> added = CompletableFuture.supplyAsync(() -> saves(adding));
            assertThat(saves(removing)).isNotEqualTo(added.join());
        }
    }

    @Test
    void aChangeOfTheParentDoesNotFailItsChildren() {
        Bank.openAccounts(one, 1);
        try (TransactionGroup group = one.createTransactionGroup()) {
            var adding = new Bank(group);
            adding.record(1, "child");
            adding.saveChanges();
            two.tables().get("Account").update(Map.of("balance", 1), 1);
            group.commit();
        }
        assertThat(new Bank(two).labels()).containsExactly("child");
    }

    @Test
    void aRowThatAnotherChangedIsNotOverwritten() {
        Bank.openAccounts(one, 1);
        var late = new Bank(one);
        late.accounts.find(1).orElseThrow().balance = 5;
        two.tables().get("Account").update(Map.of("balance", 7), 1);

        assertThatThrownBy(late::saveChanges)
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("Account");
        assertThat(new Bank(one).total()).isEqualTo(7);
    }

    @Test
    void aGeneratedKeyPassesOverOneThatAnotherGaveByHand() {
        Bank.claim(one, "a", "one");
        int next = Bank.claim(one, "b", "one") + 1;
        two.tables().get("Handle").add(Map.of("id", next, "name", "by hand"));

        assertThat(Bank.claim(one, "c", "one")).isGreaterThan(next);
        assertThat(new Bank(two).handles.find(next).orElseThrow().name).isEqualTo("by hand");
    }

    @Test
    void aGeneratedIdDoesNotReplaceADocumentThatAnotherStored() {
        one.documents().store("notes", Map.of());
        long next = (Long) one.documents().store("notes", Map.of()) + 1;
        two.documents().store("notes", Map.of("id", next, "by", "hand"));

        assertThat(one.documents().store("notes", Map.of())).isNotEqualTo(next);
        assertThat(two.documents().query("notes", Map.class).count()).isEqualTo(4);
    }

    @Test
    void aDeletedKeyIsNotGeneratedByAnother() {
        Bank.claim(one, "a", "one");
        one.tables().get("Handle").add(Map.of("id", 50, "name", "by hand"));
        one.tables().get("Handle").remove(50);

        assertThat(Bank.claim(two, "b", "two")).isEqualTo(51);
    }

    @Test
    void aQueueKeepsTheOrderOfItsProducers() {
        for (int i = 0; i < 6; i++) {
            (i % 2 == 0 ? one : two).collections().queue("q", Integer.class).add(i);
        }
        assertThat(one.collections().queue("q", Integer.class)).containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void aPredicateSeesEachElementOnceAndOnlyInOneProcess() {
        one.collections().queue("q", Integer.class).addAll(List.of(1, 2, 3));
        Queue<Integer> mine = one.collections().queue("q", Integer.class);
        List<Integer> taken = new ArrayList<>();
        List<CompletableFuture<Optional<Integer>>> rivals = new ArrayList<>();

        mine.removeIf(element -> {
            rivals.add(CompletableFuture.supplyAsync(() -> Optional.ofNullable(
                    two.collections().queue("q", Integer.class).poll())));
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
            return taken.add(element);
        });

        assertThat(taken).containsExactly(1, 2, 3);
        assertThat(rivals).allMatch(rival -> rival.join().isEmpty());
    }

    @Test
    void aLoadFromAStreamGoesOnBesideOtherRowsAndNotOverThem() {
        Bank.openAccounts(one, 1);
        IntFunction<Iterable<Object[]>> racing = rival -> () -> Stream.of(rival / 100 * 100)
                .map(id -> {
                    two.tables().get("Account").add(Map.of("id", rival, "balance", 2));
                    return new Object[] {id, 1};
                })
                .iterator();

        one.tables().get("Account").addAll(List.of("id", "balance"), racing.apply(150));
        assertThatThrownBy(() -> one.tables().get("Account").addAll(List.of("id", "balance"), racing.apply(200)))
                .isInstanceOf(ConflictException.class);

        assertThat(new Bank(one).accounts.toList())
                .extracting(account -> account.balance)
                .containsExactly(Bank.START, 1L, 2L, 2L);
    }

    @Test
    void aGroupGetsKeysAfterAnotherHasAddedAField() {
        Bank.openAccounts(two, 1);
        try (TransactionGroup group = one.createTransactionGroup()) {
            two.tables().get("Account").schema().addField(FieldDefinition.of("note", String.class));
            two.tables().get("Account").add(Map.of("note", "in a new layout"));
            Bank.openAccounts(group, 1);
            group.commit();
        }
        assertThat(new Bank(two).accounts.count()).isEqualTo(3);
    }

    @Test
    void aChangeOfSchemaIsNoticedByTheNextReadAndWrite() {
        Bank.claim(one, "a", "same");
        two.tables().get("Handle").schema().addUniqueIndex("owner");
        assertThatThrownBy(() -> Bank.claim(one, "b", "same"))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("owner");

        two.tables().get("Handle").schema().addField(FieldDefinition.of("note", String.class));
        two.tables().get("Handle").update(Map.of("note", "in a new layout"), 1);
        assertThat(new Bank(one).handles.find(1).orElseThrow().name).isEqualTo("a");

        assertThat(one.settings().contains("new")).isFalse();
        two.settings().set("new", 1);
        assertThat(one.settings().contains("new")).isTrue();
    }

    @Test
    void aTableThatAnotherDroppedIsCreatedAgain() {
        one.documents().store("notes", Map.of("n", 1));
        two.documents().dropCollection("notes");
        one.documents().store("notes", Map.of("n", 2));
        assertThat(two.documents().query("notes", Map.class).count()).isOne();

        // With keys in hand, such a save reads nothing before its commit.
        Stream.of(1, 1).forEach(count -> Bank.openAccounts(one, count));
        Stream.of("Transfer", "Account")
                .forEach(name -> two.tables().get(name).schema().dropTable());
        Bank.openAccounts(one, 1);
        assertThat(two.tables().get("Account").count()).isOne();
    }

    @Test
    void aFieldThatAnotherDroppedIsAddedAgain() {
        Stream.of(1, 1).forEach(count -> Bank.openAccounts(one, count));
        two.tables().get("Account").schema().dropField("balance");
        Bank.openAccounts(one, 1);
        assertThat(new Bank(two).total()).isEqualTo(Bank.START);
    }

    @Test
    void aSourceThatCannotBeReadTwiceIsRefusedWholeWhenItLoses() {
        one.series("ticks", Teller.Tick.class).append(new Teller.Tick(0, "first"));
        Iterable<Teller.Tick> once = () -> Stream.of(1, 2)
                .map(time -> {
                    two.series("ticks", Teller.Tick.class).append(new Teller.Tick(0, "other"));
                    return new Teller.Tick(time, "lost");
                })
                .iterator();

        assertThatThrownBy(() -> one.series("ticks", Teller.Tick.class).appendAll(once))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("Nothing was stored");
        assertThat(one.series("ticks", Teller.Tick.class).toList())
                .extracting(Teller.Tick::by)
                .containsExactly("first", "other", "other");
    }

    @Test
    void whatBelongsToAFileIsRefusedWithTheServersRemedy() {

        List<Runnable> refused = List.of(
                one::compact,
                () -> one.changePassword("secret".toCharArray()),
                () -> one.changeKey(new byte[32]),
                () -> one.addListener(commit -> {}),
                one::commits,
                () -> Rize.builder().url(url).password("secret".toCharArray()).open(),
                () -> Rize.builder().url(url).syncEvery(Duration.ofSeconds(1)).open());
        for (Runnable call : refused) {
            assertThatThrownBy(call::run)
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContaining("is on a server");
        }
        assertThatThrownBy(one::compact).hasMessageContaining(url.startsWith("ignite") ? "lowWatermark" : "VACUUM");
    }

    @Test
    void aFileIsCopiedToTheServerAndBack(@TempDir Path folder) {
        byte[] large = new byte[300_000];
        new Random(1).nextBytes(large);
        List<Double> shares = new ArrayList<>();
        long blob;
        try (Database file = Rize.open(folder.resolve("first.rize"))) {
            Bank.openAccounts(file, 1500);
            file.tables().get("Account").remove(1500);
            blob = file.blobs().add(large);
            file.backup(Rize.builder().url(url), shares::add);
            assertThatThrownBy(() -> file.backup(Rize.builder().url(url)))
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining("holds data");
        }
        assertThat(shares).hasSizeGreaterThan(2).isSorted().endsWith(1.0);
        Bank.openAccounts(two, 1);
        assertThat(one.statistics().bytesOf(DataModel.TABLE, "Account")).isGreaterThan(1500);

        one.backup(folder.resolve("second.rize"));
        try (Database file = Rize.open(folder.resolve("second.rize"))) {
            assertThat(file.verify().problems()).isEmpty();
            assertThat(file.blobs().read(blob)).contains(large);
            assertThat(new Bank(file).accounts.count()).isEqualTo(1500);
            assertThat(new Bank(file).accounts.find(1501)).isPresent();
        }
    }

    private static boolean saves(Bank bank) {
        try {
            return bank.saveChanges() > 0;
        } catch (ConstraintException refused) {
            return false;
        }
    }

    private static List<String> said(List<String> lines, String word) {
        return lines.stream()
                .filter(line -> line.startsWith(word + " "))
                .map(line -> line.substring(word.length() + 1))
                .toList();
    }
}
