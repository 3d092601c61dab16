package dev.rize.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.NotIndexed;
import dev.rize.error.QueryException;
import dev.rize.query.Query;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SearchTest extends OnDocuments {
    record Article(long id, String title, @NotIndexed String body, List<Comment> comments) {}

    record Comment(String author, @NotIndexed String text) {}

    @BeforeEach
    void fill() {
        Order ann = Order.of("Ann", 1, new Item("Lamp", 2), new Item("Pillow", 7));
        ann.address = new Address("Oslo", 150);
        ann.extra = Map.of("gift", Map.of("wrap", "gold"), "codes", List.of(4, 5));
        documents.storeAll("orders", List.of(ann, Order.of("Bob", 3, new Item("Pillow", 2)), Order.of("ann", 2)));
    }

    @Test
    void lambdaFindsChildrenThroughTheIndex() {
        Query<Order> lamps = orders().where(o -> o.items.stream().anyMatch(i -> i.name.equals("Lamp")));

        assertThat(ids(lamps)).containsExactly(1L);
        assertThat(lamps.explain())
                .isEqualTo("Look up items.name in the index, filter the rows, test them with the lambda.");
        assertThat(ids(orders().where(o -> o.items.stream().anyMatch(i -> i.name.equals("Pillow") && i.quantity == 2))))
                .containsExactly(2L);
        assertThat(ids(orders().where(o -> o.items.stream().allMatch(i -> i.quantity == 2))))
                .containsExactly(2L, 3L);
        assertThat(ids(orders().where(o -> o.address.city().startsWith("O")).refuseScans()))
                .containsExactly(1L);
        assertThat(ids(orders().where(o -> o.address == null))).containsExactly(2L, 3L);
        assertThat(ids(orders().where(o -> o.extra.containsKey("gift")))).containsExactly(1L);
    }

    @Test
    void filterStringReachesAnyDepth() {
        assertThat(ids(orders().where("items.quantity > 5 OR customer = Bob").refuseScans()))
                .containsExactly(1L, 2L);
        assertThat(ids(orders().where("extra.gift.wrap = gold AND extra.codes CONTAINS 5")
                        .refuseScans()))
                .containsExactly(1L);
        assertThat(ids(orders().where("~customer = ANN AND address IS NULL"))).containsExactly(3L);
        assertThatThrownBy(() -> orders().where("custmer = Ann"))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("Did you mean customer?");
    }

    @Test
    void mapsAndJsonAreQueriedWithoutAClass() {
        Query<String> json = documents.query("orders", String.class);

        assertThat(json.where("items.name = Lamp AND address.zip BETWEEN 100 AND 200")
                        .refuseScans()
                        .toList())
                .singleElement()
                .asString()
                .contains("\"Ann\"");
        assertThat(json.where("missing IS NULL AND customer LIKE '^b'").count()).isEqualTo(1);
        assertThat(documents.query("orders", Map.class).orderBy("!priority").stream()
                        .<Object>map(map -> map.get("id")))
                .containsExactly(2L, 3L, 1L);
    }

    @Test
    void pagesFollowTheOrderAndThenTheId() {
        Query<Order> byName = orders().orderBy("~customer");
        Query<String> json = documents.query("orders", String.class).orderBy("address.city", "!priority");

        assertThat(ids(byName)).containsExactly(1L, 3L, 2L);
        assertThat(ids(byName.after(byName.first().orElseThrow()))).containsExactly(3L, 2L);
        assertThat(ids(orders().afterValues(1))).containsExactly(2L, 3L);
        assertThat(json.after(json.first().orElseThrow()).toList())
                .isEqualTo(json.skip(1).toList())
                .hasSize(2);
    }

    @Test
    void deleteByFilterKeepsTheIndexRight() {
        assertThat(orders().where("items.name = Pillow").deleteAll()).isEqualTo(2);
        assertThat(ids(orders())).containsExactly(3L);
        assertThat(documents.query("absent", Order.class).deleteAll()).isZero();
    }

    @Test
    void pathsThatAreOptedOutAreStillFoundByScanning() {
        documents.store("articles", Map.of("body", "earlier"));
        documents.store("articles", new Article(0, "Title", "long", List.of(new Comment("Ann", "fine"))));
        Query<Article> articles = documents.query("articles", Article.class);

        for (String filter : List.of("body = earlier", "body = long", "comments.text = fine")) {
            assertThat(articles.where(filter).count()).isEqualTo(1);
            assertThat(articles.where(filter).explain()).startsWith("Scan all of articles");
        }
        assertThat(articles.where("comments.author = Ann").refuseScans().count())
                .isEqualTo(1);
    }

    @Test
    void collectionSettingTakesAPathOutOfTheIndexAndBackIn() {
        documents.excludeFromIndex("orders", "items");
        reopen(Rize.builder());
        assertThat(orders().where("items.name = Lamp").explain()).startsWith("Scan");
        assertThat(ids(orders().where("items.name = Lamp"))).containsExactly(1L);
        assertThat(db.verify().problems()).isEmpty();

        documents.includeInIndex("orders", "items");
        assertThat(ids(orders().where("items.name = Lamp").refuseScans())).containsExactly(1L);
    }

    @Test
    void encryptedBackupHoldsTheDocumentsAndNoTraceOfThem() throws IOException {
        Path copy = folder.resolve("copy.rize");
        byte[] key = new byte[32];
        db.backup(Rize.builder().file(copy).key(key));

        assertThat(new String(Files.readAllBytes(copy), StandardCharsets.ISO_8859_1))
                .doesNotContain("Pillow", "orders");
        try (Database other = Rize.builder().file(copy).key(key).readOnly().open()) {
            assertThat(other.documents()
                            .query("orders", Order.class)
                            .where("items.name = Pillow")
                            .refuseScans()
                            .count())
                    .isEqualTo(2);
        }
    }
}
