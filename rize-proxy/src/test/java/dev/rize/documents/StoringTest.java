package dev.rize.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Commit;
import dev.rize.DataModel;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.error.LimitException;
import dev.rize.error.SchemaException;
import dev.rize.places.Places;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class StoringTest extends OnDocuments {
    enum Color {
        RED,
        GREEN
    }

    record Note(long id, String text) {}

    static class Named {
        String id;
    }

    static class Identified {
        UUID id;
    }

    static class Everything {
        int id;
        BigDecimal price = new BigDecimal("19.90");
        double zero = -0.0;
        ZonedDateTime when = ZonedDateTime.parse("2026-03-29T02:30:00.000000001+09:00[Asia/Tokyo]");
        String text = "\0\uD800";
        char letter = 'é';
        byte[] bytes = {1, -1};
        int[][] grid = {{1}, {2, 3}};
        Color color = Color.GREEN;
        Set<Color> colors = EnumSet.of(Color.RED);
        NavigableMap<Integer, Address> byNumber = new TreeMap<>(Map.of(7, new Address("Oslo", 150)));
        Optional<String> nickname = Optional.of("Al");
        Pair<Address> pair = new Pair<>(new Address("Rome", 1), List.of(new Address("Lima", 2)));
        transient int unstored = 5;
    }

    record Pair<T>(T first, List<T> rest) {}

    sealed interface Figure permits Circle, Square {}

    record Circle(long id, double radius) implements Figure {}

    record Square(long id, double side) implements Figure {}

    record Drawing(long id, List<Figure> figures, Object anything) {}

    static class Node {
        long id;
        Node next;
    }

    @Test
    void idOfZeroIsGeneratedAndWrittenBack() {
        Order first = Order.of("Ann", 1, new Item("Lamp", 2));
        assertThat(documents.store("orders", first)).isEqualTo(1L);
        assertThat(first.id).isEqualTo(1);
        assertThat(documents.store("orders", new Note(0, "a record cannot be changed")))
                .isEqualTo(2L);
        reopen(Rize.builder());

        assertThat(documents.retrieve("orders", 1, Order.class).orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(first);
        assertThat(documents.retrieve("orders", 2L, Note.class).orElseThrow().id())
                .isEqualTo(2);
        assertThat(documents.retrieve("orders", 3, Note.class)).isEmpty();
        assertThat(documents.retrieve("nothing", 1, Note.class)).isEmpty();
    }

    @Test
    void givenIdInsertsOrReplaces() {
        documents.store("notes", new Note(300, "first"));
        documents.store("notes", new Note(300, "second"));
        documents.store("notes", Map.of("id", "300", "text", "under a text id"));

        assertThat(documents.retrieve("notes", 300, Note.class)).contains(new Note(300, "second"));
        assertThat(documents.retrieve("notes", "300", Note.class)).contains(new Note(300, "under a text id"));
        assertThat(documents.query("notes", Note.class).where("text = first").count())
                .isZero();
    }

    @Test
    void generatedIdIsNeverReused() {
        documents.store("notes", new Note(300, "highest"));
        assertThat(documents.remove("notes", 300)).isTrue();
        assertThat(documents.remove("notes", 300)).isFalse();
        reopen(Rize.builder());

        assertThat(documents.store("notes", new Note(0, "next"))).isEqualTo(301L);
    }

    @Test
    void missingTextOrUuidIsGenerated() {
        var named = new Named();
        var identified = new Identified();
        documents.storeAll("mixed", List.of(named, identified));

        assertThat(documents.retrieve("mixed", named.id, Named.class).orElseThrow().id)
                .isEqualTo(named.id)
                .hasSize(36);
        assertThat(documents.retrieve("mixed", identified.id, Identified.class).orElseThrow().id)
                .isEqualTo(identified.id);
    }

    @Test
    void mapAndJsonAreDocuments() {
        Map<String, Object> map = new LinkedHashMap<>(Map.of("customer", "Ann", "priority", 2));
        documents.store("orders", map);
        documents.store(
                "orders",
                "{\"customer\": \"Bob\", \"price\": 19.90, \"big\": 12345678901234567890, \"items\": [{\"name\": \"Lamp\"}]}");

        assertThat(map).containsEntry("id", 1L);
        assertThat(documents.retrieve("orders", 1, Map.class)).contains(map);
        assertThat(documents
                        .retrieve("orders", 2, Order.class)
                        .orElseThrow()
                        .items
                        .get(0)
                        .name)
                .isEqualTo("Lamp");
        assertThat(documents.retrieve("orders", 2, String.class))
                .contains(
                        "{\"id\":2,\"customer\":\"Bob\",\"price\":19.90,\"big\":12345678901234567890,\"items\":[{\"name\":\"Lamp\"}]}");
    }

    @Test
    void everyValueComesBackExactly() {
        var original = new Everything();
        documents.store("all", original);
        var emptied = Map.of("id", 2, "nickname", Optional.empty(), "grid", List.of());
        documents.store("all", emptied);
        reopen(Rize.builder());

        @SuppressWarnings("ArrayRecordComponent")
        record Copy(
                int id,
                BigDecimal price,
                double zero,
                ZonedDateTime when,
                String text,
                char letter,
                byte[] bytes,
                int[][] grid,
                Color color,
                Set<Color> colors,
                NavigableMap<Integer, Address> byNumber,
                Optional<String> nickname,
                Pair<Address> pair) {}
        Copy copy = documents.strict().retrieve("all", 1, Copy.class).orElseThrow();
        assertThat(copy).usingRecursiveComparison().isEqualTo(original);
        assertThat(Double.doubleToRawLongBits(copy.zero())).isEqualTo(Long.MIN_VALUE);
        assertThat(documents.retrieve("all", 1, String.class).orElseThrow()).doesNotContain("unstored");
        assertThat(documents.retrieve("all", 2, Everything.class).orElseThrow().nickname)
                .isEmpty();
    }

    @Test
    void editsAfterStoringOrRetrievingChangeNothingStored() {
        Order order = Order.of("Ann", 1, new Item("Lamp", 2));
        documents.store("orders", order);
        order.items.clear();
        documents.retrieve("orders", 1, Order.class).orElseThrow().items.get(0).quantity = 9;

        assertThat(documents.retrieve("orders", 1, Order.class).orElseThrow().items)
                .extracting(item -> item.quantity)
                .containsExactly(2);
    }

    @Test
    void sealedAndRegisteredClassesComeBackAsThemselves() {
        reopen(Rize.builder().register("address", Address.class).register("color", Color.class));
        var drawing = new Drawing(
                1, List.of(new Circle(1, 2), new Square(2, 3)), List.of(new Address("Oslo", 150), Color.RED));
        documents.store("drawings", drawing);
        documents.store("figures", new Square(1, 4));

        assertThat(documents.retrieve("drawings", 1, Drawing.class)).contains(drawing);
        assertThat(documents.query("figures", Figure.class).where("side = 4").toList())
                .containsExactly(new Square(1, 4));
        reopen(Rize.builder());
        assertThat(documents
                        .retrieve("drawings", 1, Drawing.class)
                        .orElseThrow()
                        .anything())
                .isEqualTo(List.of(Map.of("city", "Oslo", "zip", 150), "RED"));
    }

    @Test
    void subclassThatWouldComeBackAsItsParentIsRefused() {
        class Gift extends Item {
            Gift() {
                super("Gift", 1);
            }
        }
        assertThatThrownBy(() -> documents.store("orders", Order.of("Ann", 1, new Gift())))
                .isInstanceOf(SchemaException.class)
                .hasMessageContainingAll("at items", "register");
    }

    @Test
    void cycleIsRefusedAndStoresNothing() {
        var node = new Node();
        node.next = new Node();
        node.next.next = node;

        assertThatThrownBy(() -> documents.store("nodes", node))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContainingAll("contains itself", "next.next");
        assertThat(node.id).isZero();
        assertThat(documents.collectionNames()).isEmpty();
    }

    @Test
    void nestingIsLimitedTo256Levels() {
        assertThat(documents.store("nodes", chainOf(256))).isEqualTo(1L);
        assertThat(documents.retrieve("nodes", 1, Node.class)).isPresent();
        assertThatThrownBy(() -> documents.store("nodes", chainOf(257))).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> documents.store("nodes", chainOf(100_000))).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> documents.store("nodes", "{\"a\":" + "[".repeat(100_000)))
                .isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> documents.store("nodes", Map.of("id", "x".repeat(2000))))
                .isInstanceOf(LimitException.class);
        assertThat(documents.query("nodes", Node.class).count()).isEqualTo(1);
    }

    @Test
    void whatIsNoDocumentIsRefusedWithItsCause() {
        record Linked(long id, Thread thread) {}
        assertThatThrownBy(() -> documents.store("x", new Address("Oslo", 1))).hasMessageContaining("field named id");
        assertThatThrownBy(() -> documents.store("x", List.of(1))).hasMessageContaining("not a document");
        assertThatThrownBy(() -> documents.store("x", Map.of("id", 1.5))).hasMessageContaining("cannot be a Double");
        assertThatThrownBy(() -> documents.store("x", new Linked(1, new Thread(() -> {}))))
                .hasMessageContainingAll("java.lang.Thread", "at thread");
        class Worker extends Thread {}
        assertThatThrownBy(() -> documents.store("x", new Linked(1, new Worker())))
                .hasMessageContainingAll("Worker", "inherits", "java.lang.Thread");
        assertThatThrownBy(() -> documents.store("x", "{\n\"a\": tru}"))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("line 2");
        assertThatThrownBy(() -> documents.store("x", "{\"a\": 1, \"a\": 2}")).hasMessageContaining("Duplicate");
        assertThatThrownBy(() -> documents.store("x", "{} {}")).hasMessageContaining("more follows");
        assertThatThrownBy(() -> documents.store("x", "[1]")).hasMessageContaining("between braces");
        assertThatThrownBy(() -> documents.store("x", "{\"a\": 1e999999999}")).isInstanceOf(LimitException.class);
        assertThat(documents.collectionNames()).isEmpty();
    }

    @Test
    void chainPassesAnIdOnAndIsWholeOrAbsent() {
        Order parent = Order.of("Ann", 1);
        Map<String, Object> child = new HashMap<>(Map.of("id", "line"));
        assertThatThrownBy(() -> documents
                        .chain()
                        .store("orders", parent)
                        .store("lines", "not JSON")
                        .write())
                .isInstanceOf(ConstraintException.class);
        assertThat(parent.id).isZero();
        assertThat(documents.collectionNames()).isEmpty();

        assertThat(documents
                        .chain()
                        .store("orders", parent, id -> child.put("order", id))
                        .store("lines", child)
                        .write())
                .containsExactly(1L, "line");
        assertThat(documents.retrieve("lines", "line", Map.class)).contains(Map.of("id", "line", "order", 1L));
    }

    @Test
    @Tag(Places.MANY_REQUESTS)
    void droppedCollectionGivesItsSpaceBack() {
        long first = 0;
        for (int round = 0; round < 6; round++) {
            documents.storeAll(
                    "notes" + round,
                    IntStream.range(0, 3000)
                            .mapToObj(i -> new Note(0, i + "x".repeat(900)))
                            .toList());
            first = round == 0 ? db.statistics().fileBytes() : first;
            documents.dropCollection("notes" + round);
        }
        assertThat(documents.collectionNames()).isEmpty();
        assertThat(db.statistics().fileBytes()).isLessThan(2 * first);
    }

    @Test
    void groupSeesItsOwnDocumentsAndDropsAsAWhole() {
        documents.store("old", new Note(1, "kept"));
        try (TransactionGroup group = db.createTransactionGroup()) {
            for (boolean commit : new boolean[] {false, true}) {
                group.documents().store("new", new Note(5, "added"));
                group.documents().dropCollection("old");
                assertThat(group.documents()
                                .query("new", Note.class)
                                .where("text = added")
                                .refuseScans()
                                .count())
                        .isEqualTo(1);
                assertThat(documents.collectionNames()).containsExactly("old");
                if (commit) {
                    group.commit();
                } else {
                    group.rollback();
                }
            }
        }
        assertThat(documents.collectionNames()).containsExactly("new");
    }

    @Test
    void groupsConflictOnlyOverOneDocument() {
        documents.store("notes", new Note(1, "start"));
        try (TransactionGroup a = db.createTransactionGroup();
                TransactionGroup b = db.createTransactionGroup();
                TransactionGroup c = db.createTransactionGroup()) {
            a.documents().storeAll("notes", List.of(new Note(0, "a"), new Note(1, "a")));
            b.documents().store("notes", new Note(0, "b"));
            c.documents().store("notes", new Note(1, "c"));
            a.commit();
            b.commit();
            assertThatThrownBy(c::commit).isInstanceOf(ConflictException.class);
        }
        assertThat(documents.query("notes", Note.class).toList())
                .extracting(Note::text)
                .containsExactly("a", "a", "b");
    }

    @Test
    @Tag(Places.FILE)
    void listenerSeesDocumentsAndSettings() throws InterruptedException {
        BlockingQueue<Commit> commits = new LinkedBlockingQueue<>();
        db.addListener(commits::add);
        db.inTransaction(group -> {
            group.documents().store("notes", new Note(0, "hello"));
            group.settings().set("volume", 3);
        });

        Commit commit = commits.poll(1, TimeUnit.MINUTES);
        assertThat(commit.models()).containsExactlyInAnyOrder(DataModel.DOCUMENT, DataModel.SETTING);
        assertThat(commit.changes())
                .map(change -> change + " " + change.after().orElseThrow())
                .containsExactlyInAnyOrder("INSERT notes [1] {id=1, text=hello}", "INSERT SETTING [volume] {value=3}");
    }

    private static Node chainOf(int length) {
        var first = new Node();
        Node last = first;
        for (int i = 1; i < length; i++) {
            last.next = new Node();
            last = last.next;
        }
        return first;
    }
}
