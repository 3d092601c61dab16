package dev.rize.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.DatabaseLockedException;
import dev.rize.error.StorageException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DiskMediumTest {
    @TempDir
    Path folder;

    static final class Opener {
        private Opener() {}

        public static void main(String[] arguments) throws IOException {
            try {
                DiskMedium.open(Path.of(arguments[0])).close();
                System.out.println("opened");
            } catch (DatabaseLockedException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a symbolic link needs a privilege.")
    void neitherSecondOpensNorInterruptsCostTheLockAgainstOtherProcesses() throws Exception {
        Path file = folder.resolve("data.rize");
        URL classes = DiskMedium.class.getProtectionDomain().getCodeSource().getLocation();
        try (DiskMedium medium = DiskMedium.open(file);
                URLClassLoader other = new URLClassLoader(new URL[] {classes}, null)) {
            for (Path alias : List.of(
                    file,
                    Files.createSymbolicLink(folder.resolve("soft"), file),
                    Files.createLink(folder.resolve("hard"), file))) {
                assertThatThrownBy(() -> DiskMedium.open(alias))
                        .isInstanceOf(DatabaseLockedException.class)
                        .hasMessageContainingAll(alias.toString(), "already open in this process");
            }
            assertThatThrownBy(() -> other.loadClass(DiskMedium.class.getName())
                            .getMethod("open", Path.class)
                            .invoke(null, file))
                    .cause()
                    .hasMessageContaining("already open in this process");
            Thread.currentThread().interrupt();
            medium.write(0, new byte[10], 0, 10);
            medium.sync();
            assertThat(Thread.interrupted()).isTrue();

            assertThat(ChildProcess.run(Opener.class, file)).contains(file.toString(), "another process");
        }
        assertThat(ChildProcess.run(Opener.class, file)).endsWith("opened");
    }

    @Test
    void aMissingFolderOrADirectoryIsExplained() {
        assertThatThrownBy(() -> DiskMedium.open(folder.resolve("missing").resolve("data.rize")))
                .isInstanceOf(StorageException.class)
                .hasMessageContainingAll("data.rize", "folder does not exist");
        assertThatThrownBy(() -> DiskMedium.open(folder))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("is a folder");
    }
}
