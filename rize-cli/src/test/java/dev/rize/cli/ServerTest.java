package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.cluster.servers.Postgres;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The commands on PostgreSQL. */
class ServerTest extends CommandTest {
    private final String url = Postgres.shared().newUrl() + "&password=hush";

    @Test
    void copyGoesBothWaysAndRefusesATargetWithData() throws IOException {
        importCsv("t", "city,price\nKöln,19.90\n").expect(Exit.DONE);
        String rows = ok("query", db, "t", "--format", "csv");

        rize("copy", db, url).expect(Exit.DONE, "equal");
        rize("copy", db, url).expect(Exit.FILE, "holds data");
        rize("copy", url, db).expect(Exit.FILE, "holds data");
        rize("copy", url, path("back.rize")).expect(Exit.DONE);

        assertThat(ok("query", url, "t", "--format", "csv")).isEqualTo(rows);
        assertThat(ok("query", path("back.rize"), "t", "--format", "csv")).isEqualTo(rows);
    }

    @Test
    void anEncryptedFileIsCopiedInTheClearOnlyIfAsked() throws IOException {
        environment.put("RIZE_PASSWORD", "secret");
        importCsv("t", "a\n1\n").expect(Exit.DONE);

        rize("copy", db, url).expect(Exit.USAGE, "--decrypt");
        rize("copy", db, url, "--decrypt").expect(Exit.DONE);

        assertThat(ok("query", url, "t", "--format", "csv")).endsWith("1\r\n");
    }

    @Test
    void theOtherCommandsTakeAUrlAndNoneShowsItsPassword() throws IOException {
        List<Run> runs = List.of(
                rize("info", url).expect(Exit.FILE, "holds no Rize database"),
                rize("import", url, "t", file("t.csv", "a\n1\n2\n")).expect(Exit.DONE, "2 rows"),
                rize("import", url, "t", file("bad.csv", "a\n3\nx\n")).expect(Exit.INPUT),
                rize("info", url).expect(Exit.DONE),
                rize("schema", url).expect(Exit.DONE),
                rize("verify", url).expect(Exit.DONE),
                rize("export", url, "t", path("t.rize")).expect(Exit.DONE, "2 rows"),
                rize("backup", url, path("backup.rize")).expect(Exit.DONE),
                rize("backup", path("backup.rize"), url).expect(Exit.FILE),
                rize("compact", url).expect(Exit.USAGE, "VACUUM"),
                rize("password", url).expect(Exit.USAGE, "ALTER ROLE"),
                rize("salvage", url, path("saved.rize")).expect(Exit.USAGE, "server"),
                rize("info", url, url).expect(Exit.USAGE),
                rize("info", "jdbc:postgresql://clerk:hush@127.0.0.1/shop").expect(Exit.USAGE, "malformed"),
                rize("info", "postgres://clerk:hush@127.0.0.1/shop").expect(Exit.USAGE, "jdbc:postgresql://"));

        assertThat(runs).allSatisfy(run -> assertThat(run.out() + run.err()).doesNotContain("hush"));
    }

    @Test
    void credentialsMayComeFromTheEnvironment() {
        environment.put("RIZE_SERVER_USER", "nobody");
        rize("info", url).expect(Exit.PASSWORD, "refused the credentials");
    }
}
