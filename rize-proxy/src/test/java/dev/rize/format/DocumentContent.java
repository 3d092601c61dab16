package dev.rize.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.NotIndexed;
import dev.rize.document.DocumentStore;
import dev.rize.dynamic.DataRow;
import dev.rize.error.QueryException;
import dev.rize.query.Query;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;

/** Documents and settings with every tag, every kind of id, and every class of index entry. */
final class DocumentContent implements Content {
    sealed interface Shape permits Circle {}

    record Circle(int radius) implements Shape {}

    record Money(long cents) {}

    record Job(String name, int priority) {}

    record Drawing(
            String id,
            Shape shape,
            Object price,
            Object colour,
            Set<String> tags,
            Map<Integer, String> layers,
            Optional<String> title,
            @NotIndexed String remarks) {}

    record Worker(String name, Queue<Job> inbox) {}

    record Count(long id, int stock) {}

    static final Drawing DRAWING = new Drawing(
            "sketch",
            new Circle(4),
            new Money(250),
            Edges.Colour.GREEN,
            Set.of("ink"),
            Map.of(7, "sky"),
            Optional.empty(),
            "private");

    private static final UUID UUID_ID = UUID.fromString("0190a7c2-5d3e-7abc-8def-0123456789ab");
    private static final String JSON =
            "{\"id\":1,\"Zip_Code\":\"1001\",\"price\":19.90,\"items\":[{\"name\":\"Rug\"},null,[true]],\"stock\":2}";

    @Override
    public void configure(Rize.Builder builder) {
        builder.register("money", Money.class).register("colour", Edges.Colour.class);
    }

    /** A key of each type, so that the index has a path through each. */
    private static Map<Object, Object> byEveryKey() {
        Map<Object, Object> map = new LinkedHashMap<>();
        Edges.BY_CLASS.forEach((type, edges) -> map.put(edges.get(1), type.getSimpleName()));
        map.put(0.1, "fraction");
        return map;
    }

    @Override
    public void write(Database db) {
        DocumentStore documents = db.documents();
        documents.storeAll("singles", Singles.upTo(Singles.ROUND));
        documents.store("drawings", DRAWING);
        documents.storeAll("mixed", List.of(JSON, Map.of("id", -5L), Map.of("id", UUID_ID), Map.of("id", 9L)));
        documents.remove("mixed", 9);
        documents.store("keys", Map.of("id", 1, "by", byEveryKey()));

        db.settings().set("drawing", DRAWING);
        db.settings().set("edges", Singles.upTo(Singles.ROUND).toArray(Singles[]::new));
        Queue<Job> inbox = db.collections().childrenOf("ada").queue("inbox", Job.class);
        inbox.add(new Job("review", 2));
        db.settings().set("on duty", new Worker("Ada", inbox));
        db.settings().set("größe", 5);
    }

    @Override
    public void check(Database db) {
        DocumentStore documents = db.documents().strict();
        assertThat(documents.collectionNames()).containsExactly("drawings", "keys", "mixed", "singles");
        Query<Singles> singles = documents.query("singles", Singles.class);
        assertThat(Edges.exact(singles.allowScans().toList())).isEqualTo(Edges.exact(Singles.upTo(Singles.ROUND)));
        Singles.fields().stream()
                .filter(field -> field.getType() != byte[].class)
                .forEach(field -> Singles.checkEachEdgeIsFound(singles, field));

        Query<Drawing> drawings = documents.query("drawings", Drawing.class);
        assertThat(drawings.allowScans().toList()).containsExactly(DRAWING);
        assertThat(drawings.where("shape.radius = 4").toList()).containsExactly(DRAWING);
        assertThatThrownBy(drawings.where("remarks = 'private'")::toList).isInstanceOf(QueryException.class);

        Query<String> mixed = documents.query("mixed", String.class);
        assertThat(mixed.allowScans().toList()).containsExactly("{\"id\":-5}", "{\"id\":\"" + UUID_ID + "\"}", JSON);
        for (String filter : List.of("zipCode = 1001", "items.name = Rug", "price > 19.5", "items = true")) {
            assertThat(mixed.where(filter).toList()).as(filter).containsExactly(JSON);
        }
        assertThat(documents
                        .retrieve("mixed", UUID_ID, DataRow.class)
                        .orElseThrow()
                        .get("id"))
                .isEqualTo(UUID_ID);
        assertThat(db.documents().query("mixed", Count.class).where("stock = 0").toList())
                .containsExactly(new Count(-5, 0), new Count(0, 0));

        Map<?, ?> by = (Map<?, ?>)
                documents.retrieve("keys", 1, Map.class).orElseThrow().get("by");
        assertThat(Edges.exact(List.copyOf(by.keySet())))
                .isEqualTo(Edges.exact(List.copyOf(byEveryKey().keySet())));
        assertThat(List.<Object>copyOf(by.values()))
                .isEqualTo(List.copyOf(byEveryKey().values()));
        assertThat(documents
                        .query("keys", DataRow.class)
                        .where("by.green = Colour")
                        .count())
                .isOne();

        assertThat(db.settings().keys()).containsExactly("drawing", "edges", "größe", "on duty");
        assertThat(db.settings().get("drawing", Drawing.class)).hasValue(DRAWING);
        assertThat(Edges.exact(
                        List.of(db.settings().get("edges", Singles[].class).orElseThrow())))
                .isEqualTo(Edges.exact(Singles.upTo(Singles.ROUND)));
        assertThat(db.settings().get("größe", Object.class)).hasValue(5);
        Worker worker = db.settings().get("on duty", Worker.class).orElseThrow();
        assertThat(worker.name()).isEqualTo("Ada");
        assertThat(worker.inbox()).containsExactly(new Job("review", 2));
    }

    @Override
    public Consumer<Database> extend(Database db) {
        assertThat(db.documents().store("mixed", new Count(0, 2))).isEqualTo(10L);
        db.documents().remove("mixed", 1);
        db.documents().remove("keys", 1);
        db.settings().get("on duty", Worker.class).orElseThrow().inbox().add(new Job("merge", 1));
        return reopened -> {
            assertThat(reopened.documents()
                            .query("mixed", Count.class)
                            .where("stock = 2")
                            .toList())
                    .containsExactly(new Count(10, 2));
            assertThat(reopened.collections().childrenOf("ada").queue("inbox", Job.class))
                    .containsExactly(new Job("review", 2), new Job("merge", 1));
        };
    }
}
