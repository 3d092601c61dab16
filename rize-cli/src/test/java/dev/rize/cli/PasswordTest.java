package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PasswordTest extends CommandTest {
    private static final String CSV = "name\nTopSecret\n";

    @Test
    void aPasswordComesFromAVariableAFileOrAPrompt() throws IOException {
        environment.put("RIZE_PASSWORD", "pässword");
        importCsv("t", CSV).expect(Exit.DONE, "encrypted");
        assertThat(Files.readString(Path.of(db), StandardCharsets.ISO_8859_1)).doesNotContain("TopSecret");

        environment.put("RIZE_PASSWORD", "wrong");
        rize("info", db).expect(Exit.PASSWORD, "is wrong");
        assertThat(ok("query", db, "t", "--password-file", file("pw", "pässword\r\n")))
                .contains("TopSecret");

        environment.clear();
        rize("info", db).expect(Exit.PASSWORD, "no terminal", "RIZE_PASSWORD", "--password-file");
        typed.addAll(List.of("pässword", "new", "new"));
        rize("password", db).expect(Exit.DONE);
        try (Database opened =
                Rize.builder().file(Path.of(db)).password("new".toCharArray()).open()) {
            assertThat(opened.tables().names()).containsExactly("t");
        }
    }

    @Test
    void aPasswordIsNeverAnArgumentAndIsNotRepeated() {
        assertThat(rize("info", db, "--password", "hunter2")
                        .expect(Exit.USAGE, "never an argument")
                        .err())
                .doesNotContain("hunter2");
        assertThat(rize("info", db, "--password=hunter2").expect(Exit.USAGE).err())
                .doesNotContain("hunter2");
    }

    @Test
    void aNewPasswordHasToBeTypedTheSameTwice() throws IOException {
        typed.addAll(List.of("one", "two"));

        importCsv("t", CSV, "--encrypt").expect(Exit.PASSWORD, "differ");

        assertThat(filesInFolder()).containsExactly("input.csv");
    }

    @Test
    void aBackupAddsAndRemovesEncryptionAndOtherCopiesKeepIt() throws IOException {
        String key = file("key", "k".repeat(32));
        importCsv("t", CSV).expect(Exit.DONE);
        rize("password", db).expect(Exit.USAGE, "rize backup --encrypt");
        importCsv("t", CSV, "--encrypt").expect(Exit.USAGE, "not encrypted");

        ok("backup", db, path("locked.rize"), "--new-key-file", key);
        ok("backup", path("locked.rize"), path("copy.rize"), "--key-file", key);
        ok("export", path("copy.rize"), "t", path("part.rize"), "--key-file", key);
        environment.put("RIZE_PASSWORD", "any");
        rize("info", path("part.rize")).expect(Exit.PASSWORD, "Pass --key-file");
        ok("backup", path("part.rize"), path("plain.rize"), "--key-file", key, "--decrypt");

        assertThat(ok("query", path("plain.rize"), "t")).contains("TopSecret");
    }
}
