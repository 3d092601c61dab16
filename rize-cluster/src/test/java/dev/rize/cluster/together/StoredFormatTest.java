package dev.rize.cluster.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.cluster.servers.Postgres;
import dev.rize.error.UnsupportedFormatException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a server holds, and what becomes of a database that a newer version has written. */
class StoredFormatTest {
    private static final String VERSION = " WHERE k = '\\xffffffff00'";

    private final Postgres server = Postgres.shared();
    private final String url = server.newUrl();
    private final String entries = url.substring(url.lastIndexOf('=') + 1) + ".rize_entries";

    @Test
    void anEntryIsItsSpaceAndKeyWithTheValueThatAFileHas() {
        try (Database db = Rize.builder().url(url).open()) {
            db.settings().set("a", 7);
        }
        assertThat(server.execute("SELECT encode(v, 'hex') FROM " + entries + VERSION))
                .matches("00000001" + "0{16}" + "\\p{XDigit}{16}");
        assertThat(server.execute("SELECT encode(v, 'hex') FROM " + entries + " WHERE k = '\\x00000002016200'"))
                .isEqualTo("00" + "0361" + "03040f");
    }

    @ParameterizedTest
    @CsvSource({"3, 2, has format 2", "11, 4, requires the features 0x4"})
    void aNewerDatabaseIsRefusedAlsoByAProcessThatHasItOpen(int offset, int value, String reason) {
        String content = "SELECT string_agg(encode(k || v, 'hex'), ' ' ORDER BY k) FROM " + entries
                + " WHERE k <= '\\xffffffff00'";
        try (Database running = Rize.builder().url(url).open()) {
            running.settings().set("a", 1);
            server.execute("UPDATE " + entries + " SET v = set_byte(v, " + offset + ", " + value + ")" + VERSION);
            String before = server.execute(content);

            List<Runnable> uses = List.of(
                    () -> running.blobs().add(new byte[1]),
                    () -> running.settings().set("a", 2),
                    () -> running.settings().contains("a"),
                    () -> Rize.builder().url(url).open().close(),
                    () -> Rize.builder().url(url).readOnly().open().close());
            for (Runnable use : uses) {
                assertThatThrownBy(use::run)
                        .isInstanceOf(UnsupportedFormatException.class)
                        .hasMessageContainingAll(reason, "Upgrade Rize");
            }
            assertThat(server.execute(content)).isEqualTo(before);
        }
    }
}
