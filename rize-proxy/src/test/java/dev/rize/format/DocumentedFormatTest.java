package dev.rize.format;

import static dev.rize.format.reader.DocumentedFile.untagged;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.annotation.OnDelete;
import dev.rize.format.reader.DocumentedFile;
import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.security.GeneralSecurityException;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The samples can be read from the documentation alone, and have every part that it describes. */
@Tag("file")
class DocumentedFormatTest {
    private static final Map<Sample, DocumentedFile> FILES = new HashMap<>();
    private static final Map<String, UnaryOperator<byte[]>> CODECS = Map.of("inverted", SeriesContent::inverted);

    @BeforeAll
    static void readAll() throws GeneralSecurityException {
        for (Sample sample : Sample.all()) {
            FILES.put(sample, new DocumentedFile(sample.bytes(), Sample.PASSWORD.toCharArray(), Sample.key()));
        }
    }

    @Test
    void theSamplesHaveEveryKindOfPageAndOfLogRecord() {
        List<String> parts =
                List.of("leaf", "branch", "chain", "batch of one block", "batch of several blocks", "put", "delete");
        assertThat(met())
                .containsAll(parts)
                .contains("chain of several runs")
                .containsAll(parts.stream().map(part -> "encrypted " + part).toList());
        FILES.forEach((sample, file) -> assertThat(file.met.stream().anyMatch(part -> part.endsWith("put")))
                .as(sample.name())
                .isEqualTo(sample.hasLog()));
    }

    /** A constant that a later version adds needs a sample of its own. */
    @Test
    void theSamplesHaveEveryTypeTagRuleAndCollection() {
        assertThat(met())
                .containsAll(Stream.of(Kind.values()).map(Kind::name).toList())
                .containsAll(Stream.of(OnDelete.values()).map(OnDelete::name).toList())
                .contains("NEVER", "ALWAYS", "WITH_OTHER_END", "index value of 1", "index value of 2")
                .containsAll(numbered("tag ", 0, 28))
                .containsAll(numbered("tag ", 64, 69))
                .containsAll(numbered("catalog entry ", 0, 3))
                .containsAll(numbered("collection ", 0, 7));
    }

    @Test
    void rowsHoldEveryValue() {
        assertThat(Edges.exact(FILES.get(Sample.VALUES).rows("Singles"))).isEqualTo(singles(Singles.ROUND));
        assertThat(FILES.get(Sample.VALUES).rows("Compound").get(0))
                .contains(
                        List.of(3, -1, 3),
                        List.of("RED", "BLUE"),
                        "tr-TR",
                        Map.of("city", "Rize", "floor", -2, "rooms", List.of("hall", "attic")),
                        List.of(
                                Map.of("key", "NOK", "value", List.of(new BigDecimal("11.50"))),
                                Map.of("key", "TRY", "value", List.of())));
    }

    @Test
    void theCatalogExplainsLayoutsHierarchiesAndLinks() {
        DocumentedFile file = FILES.get(Sample.ENTITIES);
        assertThat(file.tableNames())
                .containsExactlyInAnyOrder(
                        "Member",
                        "Customer",
                        "Passport",
                        "Invoice",
                        "Payment",
                        "Seat",
                        "Ticket",
                        "Play",
                        "Play.cast",
                        "Play.acts",
                        "Actor",
                        "Act",
                        "people",
                        "visits",
                        "unused");
        assertThat(file.rows("Member").get(0))
                .containsExactly(
                        1L,
                        "Ada",
                        "555",
                        0.5f,
                        40,
                        LocalDate.of(1999, 12, 31),
                        "MASTER",
                        Map.of("street", "Torget", "zip", 5003),
                        0);
        assertThat(file.rows("Play.cast"))
                .containsExactly(List.of("Brand", 1, 0L), List.of("Ghosts", 1, 1L), List.of("Ghosts", 3, 0L));
        assertThat(file.rows("Invoice").get(0)).contains(EntityContent.TERMS);
        assertThat(file.rows("Payment").get(1)).contains("GiftCard", "0007", 3);
        assertThat(file.traits("Payment")).contains("Card extends ", "GiftCard extends Card");
        assertThat(file.traits("Customer")).containsExactly("version version", "generates keys true");
        assertThat(file.traits("people")).contains("city defaults to Oslo", "firstKey=100");
        assertThat(file.highestDeletedKey("Actor")).isEqualTo(410);
        assertThat(file.hasMigrated(300)).isTrue();
    }

    @Test
    void documentsSettingsAndCollectionsAreTaggedValues() {
        DocumentedFile file = FILES.get(Sample.MODELS);
        assertThat(Edges.exact(file.rows("$documents/singles").stream()
                        .map(row -> new ArrayList<>(((Map<?, ?>) untagged(row.get(2))).values()))
                        .toList()))
                .isEqualTo(singles(Singles.ROUND));
        Map<?, ?> worker = (Map<?, ?>) untagged(file.rows("$settings").get(3).get(1));
        assertThat(DocumentedFile.address(worker.get("inbox")))
                .containsExactly(1, "inbox", List.of("ada"), "Object", "Map");
        assertThat(file.children("inbox")).containsExactly(List.of("ada", Map.of("name", "review", "priority", 2)));
        assertThat(file.children("child"))
                .hasSize(Edges.BY_CLASS.values().stream().mapToInt(List::size).sum())
                .contains(
                        List.of("Integer", 231L, 8),
                        List.of("Integer", -1L, 3),
                        List.of("String", "a".repeat(600), 3),
                        List.of(
                                "ZonedDateTime",
                                Edges.BY_CLASS.get(ZonedDateTime.class).get(2),
                                2));
    }

    @Test
    void blobsAreTheirChunks() {
        DocumentedFile file = FILES.get(Sample.BLOBS);
        for (int key = 1; key <= BlobContent.LENGTHS.size(); key++) {
            assertThat(Arrays.mismatch(file.blob(key), BlobContent.bytes(BlobContent.LENGTHS.get(key - 1))))
                    .isEqualTo(-1);
        }
        assertThat(file.rows("$blobs")).contains(List.of(2L, 1L, 3L), Arrays.asList(5L, 0L, null));
    }

    @Test
    void seriesHaveEveryFormOfColumnAndLane() {
        DocumentedFile file = FILES.get(Sample.MODELS);
        assertThat(Edges.exact(file.series("singles", CODECS))).isEqualTo(singles(SeriesContent.ROWS));
        for (String name : SeriesContent.TICKS.keySet()) {
            assertThat(file.series(name, CODECS))
                    .isEqualTo(SeriesContent.ticks(SeriesContent.ROWS).stream()
                            .map(tick -> Arrays.asList(
                                    tick.time(),
                                    tick.price(),
                                    tick.ratio(),
                                    tick.noise(),
                                    tick.constant(),
                                    tick.stepped(),
                                    tick.scattered(),
                                    tick.venue(),
                                    tick.gap()))
                            .toList());
            assertThat(file.rows("$series/tail/" + name)).hasSize(SeriesContent.ROWS - SeriesContent.BLOCK);
        }
        assertThat(file.series("levels", CODECS))
                .contains(Arrays.asList(5L, -5, null))
                .endsWith(Arrays.asList(132L, 0.5, null, true));
        assertThat(file.rows("$series").get(1).subList(0, 6)).containsExactly("levels", 3L, 134L, 4L, 134L, "LONG");
        assertThat(file.met)
                .contains(
                        "column of nulls",
                        "column with nulls",
                        "column without nulls",
                        "raw lane",
                        "constant lane",
                        "packed lane",
                        "divided lane",
                        "group of values",
                        "group of deltas",
                        "group of whole words",
                        "scaled doubles",
                        "scaled floats",
                        "unscaled doubles",
                        "unscaled floats",
                        "correction",
                        "nanoseconds with the seconds",
                        "nanoseconds apart");
    }

    @Test
    void aLogAndAnEncryptedFileReadAsAnyOther() {
        for (Sample sample : List.of(Sample.UNREPLAYED, Sample.UNDER_PASSWORD, Sample.UNDER_KEY)) {
            DocumentedFile file = FILES.get(sample);
            assertThat(file.rows("$documents/notes")).hasSize(119);
            assertThat(untagged(file.rows("$documents/notes").get(0).get(2)))
                    .isEqualTo(Map.of("id", 1L, "text", LoggedContent.LONG_TEXT));
            assertThat(untagged(file.rows("$settings").get(0).get(1))).isEqualTo("late");
            assertThat(file.blob(1)).isEqualTo(BlobContent.bytes(5000));
        }
    }

    private static Set<String> met() {
        return FILES.values().stream().flatMap(file -> file.met.stream()).collect(Collectors.toSet());
    }

    private static List<String> numbered(String word, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> word + number)
                .toList();
    }

    /** As a reader without classes has them, with a constant as its name. */
    private static Object singles(int rows) {
        return Edges.exact(Singles.upTo(rows).stream()
                .map(row -> row.values().stream()
                        .map(value -> value instanceof Enum<?> constant ? constant.name() : value)
                        .toList())
                .toList());
    }
}
