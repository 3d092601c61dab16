package dev.rize.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.SchemaException;
import dev.rize.places.Places;
import dev.rize.query.Query;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Documents that one class stored, read and queried as another. */
class ReadingAsTest extends OnDocuments {
    record WithText(long id, String zip) {}

    record WithNumber(long id, int zip) {}

    static class WithDefaults {
        long id;
        int retries = 3;
        String status = "new";
        LocalDate due;
        List<String> tags;
    }

    @Test
    void compatibleValuesAreConvertedBothWays() {
        documents.storeAll("places", List.of(new WithText(1, "1001"), new WithNumber(2, 1001)));

        assertThat(documents.query("places", WithNumber.class).toList())
                .extracting(WithNumber::zip)
                .containsExactly(1001, 1001);
        assertThat(documents.query("places", WithText.class).toList())
                .extracting(WithText::zip)
                .containsExactly("1001", "1001");
    }

    @Test
    @Tag(Places.MANY_REQUESTS)
    void queryFindsOldAndNewDocumentsThroughTheIndex() {
        documents.storeAll(
                "places",
                List.of(
                        new WithText(1, "1001"),
                        new WithNumber(2, 1001),
                        new WithText(3, "01001"),
                        new WithText(4, "N1")));
        documents.storeAll(
                "places",
                IntStream.range(5, 3000)
                        .mapToObj(i -> i % 2 == 0 ? new WithText(i, "9" + i) : new WithNumber(i, 90_000 + i))
                        .toList());

        Query<WithNumber> numbers = documents.query("places", WithNumber.class).where(p -> p.zip() == 1001);
        Query<WithText> texts =
                documents.query("places", WithText.class).where(p -> p.zip().equals("1001"));
        assertThat(numbers.toList()).extracting(WithNumber::id).containsExactly(1L, 2L, 3L);
        assertThat(texts.toList()).extracting(WithText::id).containsExactly(1L, 2L);
        assertThat(List.of(numbers.explain(), texts.explain()))
                .allMatch(plan -> plan.startsWith("Look up zip in the index"));
    }

    @Test
    void valueThatDoesNotFitGivesTheDefaultUnlessStrict() {
        documents.store("tasks", "{\"id\": 1, \"retries\": 1.5, \"status\": {}, \"due\": \"soon\"}");

        assertThat(documents.retrieve("tasks", 1, WithDefaults.class).orElseThrow())
                .extracting(t -> t.retries, t -> t.status, t -> t.due)
                .containsExactly(3, "new", null);
        assertThatThrownBy(() -> documents.strict().retrieve("tasks", 1, WithDefaults.class))
                .isInstanceOf(SchemaException.class)
                .hasMessageContainingAll("tasks.retries", "Double", "int");
        assertThatThrownBy(() ->
                        documents.strict().query("tasks", WithDefaults.class).toList())
                .isInstanceOf(SchemaException.class);
    }

    @Test
    void queryMatchesTheDefaultOfAMissingField() {
        documents.storeAll(
                "tasks",
                List.of(
                        "{\"id\": 1}",
                        "{\"id\": 2, \"retries\": 3, \"status\": \"done\"}",
                        "{\"id\": 3, \"retries\": 4}",
                        "{\"id\": 4, \"retries\": null}"));
        Query<WithDefaults> tasks = documents.query("tasks", WithDefaults.class);

        assertThat(tasks.where(t -> t.retries == 3).refuseScans().toList())
                .extracting(t -> t.id)
                .containsExactly(1L, 2L);
        assertThat(tasks.where("retries < 1").refuseScans().toList())
                .extracting(t -> t.id)
                .containsExactly(4L);
        assertThat(tasks.where("status = new").toList()).extracting(t -> t.id).containsExactly(1L, 3L, 4L);
    }

    @Test
    void namesMatchLooselyAndOneValueFillsAList() {
        documents.store("tasks", "{\"id\": 1, \"RE_TRIES\": \"7\", \"Due\": \"2026-01-31\", \"tags\": \"urgent\"}");

        Query<WithDefaults> found = documents
                .query("tasks", WithDefaults.class)
                .where(t -> t.retries == 7)
                .where("due < 2026-02-01 AND tags CONTAINS urgent");
        assertThat(found.refuseScans().first().orElseThrow().tags).containsExactly("urgent");
    }

    @Test
    void numbersOfEveryTypeAgreeWithAndWithoutTheIndex() {
        record Whole(long id, Long value) {}
        record Real(long id, Double value) {}
        List<Object> values = List.of(
                1L << 53,
                (1L << 53) + 1,
                Long.MIN_VALUE,
                Long.MAX_VALUE,
                7,
                7L,
                7.0,
                new BigDecimal("7.00"),
                Double.NaN,
                -0.0);
        documents.excludeFromIndex("plain", "value");
        for (String collection : List.of("indexed", "plain")) {
            values.forEach(value -> documents.store(collection, Map.of("value", value)));
            Query<Whole> wholes = documents.query(collection, Whole.class);
            Query<Real> reals = documents.query(collection, Real.class);

            assertThat(wholes.where("value = ?", (1L << 53) + 1).toList())
                    .extracting(Whole::id)
                    .containsExactly(2L);
            assertThat(wholes.where("value > ?", 1L << 53).toList())
                    .extracting(Whole::id)
                    .containsExactly(2L, 4L);
            assertThat(wholes.where("value = 7").count()).isEqualTo(4);
            assertThat(wholes.where("value <= 0").toList())
                    .extracting(Whole::id)
                    .containsExactly(3L, 10L);
            assertThat(reals.where("value = NaN").toList()).extracting(Real::id).containsExactly(9L);
            assertThat(reals.where("value = 0").toList()).extracting(Real::id).containsExactly(10L);
            assertThat(wholes.where("value = 7").explain())
                    .startsWith(collection.equals("plain") ? "Scan all of plain" : "Look up value");
        }
    }
}
