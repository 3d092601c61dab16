package dev.rize.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import dev.rize.series.BlockCodec;
import dev.rize.series.SeriesOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
    record Level(@Key long step, double value) {}

    record Harvest(@Key YearMonth month, int tons) {}

    private static final Database DB =
            Samples.fill(Rize.builder().inMemory().refuseScans().open());
    private static final Explorer EXPLORER = Explorer.start(DB);

    private final Client client = new Client(EXPLORER);
    private final String root = EXPLORER.address().getPath();
    private final String host = "Host: " + EXPLORER.address().getAuthority();

    @AfterAll
    static void close() {
        EXPLORER.close();
        DB.close();
    }

    @Test
    void eachExplorerIsOnLoopbackWithATokenOfItsOwn() throws IOException {
        try (Explorer other = Explorer.start(DB)) {
            assertThat(other.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{40}/");
            assertThat(client.raw("GET", other.address().getPath(), host)).startsWith("HTTP/1.1 403");
        }
        assertThat(client.raw("GET", root, host)).startsWith("HTTP/1.1 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/main.js", "/api/catalog", "/download/csv?item=Order"})
    void nothingIsServedWithoutTheToken(String path) throws IOException {
        assertThat(client.raw("GET", path, host)).startsWith("HTTP/1.1 403").doesNotContain(root);
        assertThat(client.raw("GET", root.substring(0, 40) + path, host)).startsWith("HTTP/1.1 403");
        assertThat(client.raw("GET", root.substring(0, 41) + "0" + path, host)).startsWith("HTTP/1.1 403");
        assertThat(client.raw("GET", root + path.substring(1), host)).startsWith("HTTP/1.1 200");
    }

    @Test
    void onlyThisMachinesNamesAreAnswered() throws IOException {
        int port = EXPLORER.address().getPort();
        for (String other :
                List.of("rebound.test:" + port, "localhost.test:" + port, "127.0.0.1", "127.0.0.1:" + port + "0", "")) {
            assertThat(client.raw("GET", root, "Host: " + other)).as(other).startsWith("HTTP/1.1 403");
        }
        assertThat(client.raw("GET", root)).startsWith("HTTP/1.1 403");
        assertThat(client.raw("GET", root, host, "Host: rebound.test")).startsWith("HTTP/1.1 403");
        assertThat(client.raw("GET", root, "Host: LocalHost:" + port)).startsWith("HTTP/1.1 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "DELETE", "OPTIONS", "HEAD"})
    void onlyGetIsAllowed(String method) throws IOException {
        assertThat(client.raw(method, root + "api/rows?item=Order", host)).startsWith("HTTP/1.1 405");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../Gate.class", "%2e%2e/Gate.class", "page/main.js", "absent.js", "api/absent"})
    void onlyThePagesOwnFilesAreServed(String path) throws IOException {
        assertThat(client.raw("GET", root + path, host)).startsWith("HTTP/1.1 404");
    }

    @Test
    void anAddressWithoutItsSlashIsCompleted() throws IOException {
        assertThat(client.raw("GET", root.substring(0, 41), host))
                .startsWith("HTTP/1.1 307")
                .contains("Location: " + root);
    }

    @Test
    void theBrowserIsToldToLoadAndKeepNothingElse() throws IOException {
        assertThat(client.raw("GET", root, host))
                .contains(
                        "default-src 'none'; script-src 'self';",
                        "frame-ancestors 'none'",
                        "no-store",
                        "no-referrer",
                        "nosniff")
                .doesNotContain("unsafe-", "Access-control");
    }

    @Test
    void aMistakeIsNamed() throws IOException {
        assertThat(client.get("api/rows", "item", "Order", "filter", "totl > 1"))
                .startsWith("400 At position 1")
                .contains("total?");
        assertThat(client.get("api/rows", "item", "Order", "size", "9999"))
                .isEqualTo("400 size must be a whole number from 0 to 500.");
        assertThat(client.get("api/count", "item", "absent")).startsWith("400 The database has nothing named absent");
        assertThat(client.get("api/count", "item", "weather", "filter", "x", "from", "2025-01-02"))
                .startsWith("400 At position 1 ");
        assertThat(client.get("api/chart", "item", "Order", "field", "total")).startsWith("400 A chart needs a series");
        assertThat(client.get("download/csv", "item", "Order", "sort", "(")).startsWith("400 At position 1");
        assertThat(client.get("download/rize", "item", "jobs")).startsWith("400 Only tables");
        assertThat(client.get("download/blob", "key", "99")).startsWith("400 There is no blob 99");
    }

    @Test
    void downloadsAreAttachmentsWithHarmlessNames() throws IOException {
        assertThat(client.get("download/csv", "item", "Order", "filter", "id < 3", "sort", "!id", "field", "total"))
                .isEqualTo("\"total\"\r\n27.30\r\n23.60\r\n");
        assertThat(client.get("download/jsonl", "item", "Order", "filter", "id = 0"))
                .isEmpty();
        assertThat(client.open("download/csv", "item", Samples.MARKUP).getHeaderField("Content-Disposition"))
                .matches("attachment; filename\\*=UTF-8''[\\w.]+\\.csv");
        assertThat(client.raw("GET", root + "download/blob?key=1", host))
                .contains("application/octet-stream", "attachment", "<script>blob</script>");
    }

    @Test
    void aDownloadedDatabaseIsEncryptedAsItsSourceIs(@TempDir Path folder) throws IOException {
        byte[] key = new byte[32];
        Path copy = folder.resolve("copy.rize");
        try (Database secret = Rize.builder()
                        .file(folder.resolve("secret.rize"))
                        .key(key)
                        .open();
                Explorer explorer = Explorer.start(secret)) {
            secret.documents().storeAll("notes", List.of(Map.of("text", "confidential"), Map.of("text", "other")));
            HttpURLConnection download =
                    new Client(explorer).open("download/rize", "item", "notes", "filter", "id = 1");
            Files.copy(download.getInputStream(), copy);
        }

        assertThat(Files.readString(copy, StandardCharsets.ISO_8859_1)).doesNotContain("confidential");
        try (Database db = Rize.builder().file(copy).key(key).open()) {
            assertThat(db.documents().query("notes", String.class).toList())
                    .containsExactly("{\"id\":1,\"text\":\"confidential\"}");
        }
    }

    @Test
    void aDownloadThatFailsHalfwayDoesNotLookComplete() throws IOException {
        var own = new BlockCodec() {
            @Override
            public String name() {
                return "own";
            }

            @Override
            public byte[] encode(byte[] raw) {
                return raw;
            }

            @Override
            public byte[] decode(byte[] encoded, int rawLength) {
                return encoded;
            }
        };
        List<Level> levels =
                IntStream.range(0, 9000).mapToObj(i -> new Level(i, i)).toList();
        try (Database db = Rize.inMemory();
                Explorer explorer = Explorer.start(db)) {
            db.series("levels", Level.class).appendAll(levels.subList(0, 8000));
            db.series("levels", Level.class, SeriesOptions.defaults().codec(own))
                    .appendAll(levels.subList(8000, 9000));
            HttpURLConnection download = new Client(explorer).open("download/csv", "item", "levels");

            assertThat(download.getResponseCode()).isEqualTo(200);
            assertThatThrownBy(() -> download.getInputStream().readAllBytes()).isInstanceOf(IOException.class);
        }
    }

    @Test
    void aChartCoversEveryFiniteValueOnce() throws IOException {
        try (Database db = Rize.inMemory();
                Explorer explorer = Explorer.start(db)) {
            db.series("levels", Level.class)
                    .appendAll(IntStream.range(0, 25_000)
                            .mapToObj(i -> new Level(i, i == 7 ? Double.NaN : i))
                            .toList());
            db.series("harvests", Harvest.class).append(new Harvest(YearMonth.of(2020, 5), 3));
            var own = new Client(explorer);

            assertThat(charted(own.get("api/chart", "item", "levels", "field", "value")))
                    .isEqualTo(24_999);
            assertThat(charted(
                            own.get("api/chart", "item", "levels", "field", "value", "from", "10", "before", "24000")))
                    .isEqualTo(23_990);
            assertThat(own.get("api/chart", "item", "harvests", "field", "tons"))
                    .contains("\"at\":\"2020-05\"", "\"mean\":3.0");
        }
        assertThat(charted(client.get("api/chart", "item", "weather", "field", "celsius")))
                .isEqualTo(Samples.READINGS);
        assertThat(charted(client.get("api/chart", "item", "weather", "field", "celsius", "filter", "humidity = 3")))
                .isEqualTo(300);
    }

    @Test
    void aDeepPageHasTheRowsOfItsPlace() throws IOException {
        assertThat(client.get("api/rows", "item", "weather", "sort", "!humidity", "skip", "29999"))
                .containsOnlyOnce("\"fields\"")
                .contains("2025-01-21T18:20:00Z");
        assertThat(client.get("api/rows", "item", "weather", "skip", "29999", "total", "30000"))
                .containsOnlyOnce("\"fields\"")
                .contains("2025-01-21T19:59:00Z");
    }

    @Test
    void aTakenPortIsNamedAndClosingFreesIt() {
        Explorer first = Explorer.start(DB);
        int port = first.address().getPort();
        assertThatThrownBy(() -> Explorer.start(DB, port))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("port " + port);
        first.close();
        first.close();
        try (Explorer second = Explorer.start(DB, port)) {
            assertThat(second.address().getPort()).isEqualTo(port);
        }
    }

    private static long charted(String chart) {
        return Pattern.compile("\"count\":(\\d+)")
                .matcher(chart)
                .results()
                .mapToLong(count -> Long.parseLong(count.group(1)))
                .sum();
    }
}
