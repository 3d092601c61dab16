package dev.rize.documents;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rize.Rize;
import dev.rize.places.Places;
import dev.rize.query.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Three public data sets come back as they went in, and queries on them agree with a plain scan of their JSON. */
@Tag(Places.MANY_REQUESTS)
@EnabledIfEnvironmentVariable(named = "RIZE_DATA", matches = ".+")
class RealDocumentsTest extends OnDocuments {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final List<JsonNode> originals = new ArrayList<>();

    record Quake(String id, Details properties, Geometry geometry) {}

    record Details(double mag, String place, Integer felt, long time) {}

    record Geometry(List<Double> coordinates) {}

    @Test
    void earthquakes() throws IOException {
        load("earthquakes", 1707);
        check("properties.mag >= 4.5", node -> node.at("/properties/mag").asDouble() >= 4.5);
        check(
                "properties.mag = 2 AND properties.net IN (ak, ci)",
                node -> node.at("/properties/mag").asDouble() == 2
                        && Set.of("ak", "ci")
                                .contains(node.at("/properties/net").asText()));
        check(
                "geometry.coordinates < -179",
                node -> values(node.at("/geometry/coordinates")).anyMatch(each -> each.asDouble() < -179));
        check(
                "properties.felt > 100 OR properties.tsunami = 1",
                node -> node.at("/properties/felt").asInt() > 100
                        || node.at("/properties/tsunami").asInt() == 1);

        Query<Quake> quakes = documents.query("data", Quake.class);
        List<Quake> slight =
                quakes.stream().filter(quake -> quake.properties().mag() < 0.2).toList();
        assertThat(quakes.where(q -> q.properties().mag() < 0.2).refuseScans().toList())
                .isNotEmpty()
                .isEqualTo(slight);
    }

    @Test
    void browserCompatibility() throws IOException {
        load("browser_compat", 1391);
        check("status.deprecated = true", node -> node.at("/status/deprecated").asBoolean());
        check(
                "support.firefox.version_added = '1'",
                node -> values(node.at("/support/firefox"))
                        .anyMatch(each -> each.path("version_added").asText().equals("1")));
        check(
                "support.safari.version_added = false",
                node -> values(node.at("/support/safari"))
                        .anyMatch(each -> each.path("version_added").asText().equals("false")));
        check(
                "support.edge = mirror AND tags CONTAINS 'web-features:temporal'",
                node -> values(node.at("/support/edge"))
                                .anyMatch(each -> each.asText().equals("mirror"))
                        && values(node.path("tags"))
                                .anyMatch(tag -> tag.asText().equals("web-features:temporal")));
    }

    @Test
    void marketHours() throws IOException {
        load("market_hours", 549);
        check(
                "exchangeTimeZone = 'America/Chicago'",
                node -> node.path("exchangeTimeZone").asText().equals("America/Chicago"));
        check(
                "monday.state = premarket",
                node -> values(node.path("monday"))
                        .anyMatch(each -> each.path("state").asText().equals("premarket")));
        check(
                "holidays CONTAINS '12/25/2020'",
                node -> values(node.path("holidays"))
                        .anyMatch(day -> day.asText().equals("12/25/2020")));
        check(
                "earlyCloses.[11/27/2020] < '13:01'",
                node -> node.path("earlyCloses").has("11/27/2020")
                        && node.path("earlyCloses").get("11/27/2020").asText().compareTo("13:01") < 0);
    }

    private void load(String name, int count) throws IOException {
        Path file = Path.of(System.getenv("RIZE_DATA"), "documents", name + ".jsonl");
        List<String> lines = Files.readAllLines(file);
        assertThat(documents.storeAll("data", lines)).isEqualTo(count);
        reopen(Rize.builder());
        for (String line : lines) {
            JsonNode original = JSON.readTree(line);
            String id = original.get("id").asText();
            assertThat(JSON.readTree(
                            documents.retrieve("data", id, String.class).orElseThrow()))
                    .isEqualTo(original);
            assertThat(documents.retrieve("data", id, Object.class)).contains(JSON.readValue(line, Object.class));
            originals.add(original);
        }
    }

    private void check(String filter, Predicate<JsonNode> model) {
        List<String> expected = originals.stream()
                .filter(model)
                .map(node -> node.get("id").asText())
                .sorted()
                .toList();
        assertThat(documents.query("data", Map.class).where(filter).refuseScans().stream()
                        .map(map -> (String) map.get("id"))
                        .toList())
                .as(filter)
                .isNotEmpty()
                .isEqualTo(expected);
    }

    private static Stream<JsonNode> values(JsonNode node) {
        return node.isArray() ? StreamSupport.stream(node.spliterator(), false) : Stream.of(node);
    }
}
