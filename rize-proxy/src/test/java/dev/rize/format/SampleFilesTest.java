package dev.rize.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files that release 0.1 wrote open whole. If one of these tests fails, the code is wrong, and never the file. */
@Tag("file")
class SampleFilesTest {
    @TempDir
    Path folder;

    static List<Sample> samples() {
        return Sample.all();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void isTheFileThatWasReleased(Sample sample) throws NoSuchAlgorithmException {
        assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(sample.bytes())))
                .isEqualTo(sample.sha256());
    }

    /** Deriving a key takes most of this test's time, so the password is used once. */
    static List<Sample> withoutPassword() {
        return samples().stream()
                .filter(sample -> sample.secret() != Sample.Secret.PASSWORD)
                .toList();
    }

    /** A reader can build no index, so the strict queries prove the stored ones. */
    @ParameterizedTest
    @MethodSource("withoutPassword")
    void readsWholeWithoutBeingWrittenTo(Sample sample) throws IOException {
        Path file = copyOf(sample);
        try (Database db = sample.application(file).readOnly().refuseScans().open()) {
            sample.contents().forEach(content -> content.check(db));
            assertThat(db.verify().problems()).isEmpty();
        }
        assertThat(Arrays.mismatch(Files.readAllBytes(file), sample.bytes()))
                .as("first changed byte")
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void takesWritesAndOpensAgain(Sample sample) throws IOException {
        Path file = copyOf(sample);
        List<Consumer<Database>> checks = new ArrayList<>();
        try (Database db = sample.application(file).refuseScans().open()) {
            sample.contents().forEach(content -> content.check(db));
            assertThat(db.verify().problems()).isEmpty();
            sample.contents().forEach(content -> checks.add(content.extend(db)));
            if (sample.secret() == Sample.Secret.PASSWORD) {
                db.changeKey(Sample.key());
            }
        }
        Rize.Builder again =
                sample.secret() == Sample.Secret.NONE ? sample.application(file) : Sample.UNDER_KEY.at(file);
        try (Database db = again.refuseScans().open()) {
            checks.forEach(check -> check.accept(db));
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    @Test
    void theWriterReplacesNoFile() throws IOException {
        for (Sample sample : samples()) {
            Files.writeString(folder.resolve(sample.fileName()), "released");
        }
        SampleWriter.main(new String[] {folder.toString()});
        assertThat(samples())
                .allSatisfy(
                        sample -> assertThat(folder.resolve(sample.fileName())).hasContent("released"));
    }

    private Path copyOf(Sample sample) throws IOException {
        return Files.write(folder.resolve(sample.fileName()), sample.bytes());
    }
}
