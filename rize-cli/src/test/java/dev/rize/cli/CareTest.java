package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CareTest extends CommandTest {
    @BeforeEach
    void fill() throws IOException {
        importCsv(
                        "t",
                        IntStream.range(0, 3000)
                                .mapToObj(i -> i + ",some text\n")
                                .collect(Collectors.joining("", "n,text\n", "")))
                .expect(Exit.DONE);
    }

    @Test
    void verifyFindsDamageAndSalvageSavesTheRest() throws IOException {
        assertThat(ok("verify", db)).contains("is clean");
        String bytes = Files.readString(Path.of(db), StandardCharsets.ISO_8859_1);
        try (var file = new RandomAccessFile(db, "rw")) {
            file.seek(bytes.lastIndexOf("some text"));
            file.write(0);
        }

        assertThat(rize("verify", db).expect(Exit.DAMAGED, "rize salvage").out())
                .contains("t: ");
        rize("export", db, "t", path("out.csv")).expect(Exit.DAMAGED);
        assertThat(rize("salvage", db, path("saved.rize")).expect(Exit.DAMAGED).out())
                .contains("t: ");

        assertThat(filesInFolder()).containsExactlyInAnyOrder("input.csv", "test.rize", "saved.rize");
        db = path("saved.rize");
        ok("verify", db);
        assertThat(rows("t")).hasSizeBetween(2500, 2999);
    }

    @Test
    void aForeignFileIsNoDatabaseAndStaysAsItIs() throws IOException {
        String csv = path("input.csv");
        String before = Files.readString(Path.of(csv));

        rize("verify", csv).expect(Exit.DAMAGED);
        rize("import", csv, "t", csv).expect(Exit.DAMAGED);
        rize("verify", file("empty.rize", "")).expect(Exit.FILE);

        assertThat(Path.of(csv)).hasContent(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"backup", "salvage", "export t"})
    void onlyForceReplacesAFile(String command) throws IOException {
        String target = file("copy.rize", "precious");

        run(command, target).expect(Exit.FILE, "--force");
        run(command, db, "--force").expect(Exit.USAGE, "the database itself");
        run(command, path("no/such/copy.rize")).expect(Exit.FILE, "folder");
        assertThat(Path.of(target)).hasContent("precious");

        run(command, target, "--force").expect(Exit.DONE);
        List<List<Object>> rows = rows("t");
        db = target;
        assertThat(rows("t")).isEqualTo(rows);
    }

    @Test
    void aFailedExportKeepsTheFileThatItWouldReplace() throws IOException {
        String target = file("out.csv", "precious");

        rize("export", db, "t", target, "--force", "--where", "n >").expect(Exit.USAGE);

        assertThat(Path.of(target)).hasContent("precious");
    }

    @Test
    void compactShrinksTheFile() throws IOException {
        try (Database opened = Rize.open(Path.of(db))) {
            opened.tables().get("t").where("n < 2990").deleteAll();
        }
        long before = Files.size(Path.of(db));

        rize("compact", db).expect(Exit.DONE, "Compacted");
        rize("compact", path("missing.rize")).expect(Exit.FILE);

        assertThat(Files.size(Path.of(db))).isLessThan(before);
        assertThat(rows("t")).hasSize(10);
    }

    @Test
    void anOpenDatabaseIsNeitherReadNorReplaced() {
        ok("backup", db, path("copy.rize"));
        try (Database opened = Rize.open(Path.of(db))) {
            rize("info", db).expect(Exit.LOCKED);
            rize("backup", path("copy.rize"), db, "--force").expect(Exit.LOCKED);
            assertThat(opened.verify().isClean()).isTrue();
        }
    }

    private Run run(String command, String... more) {
        List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.add(1, db);
        words.addAll(List.of(more));
        return rize(words.toArray(String[]::new));
    }
}
