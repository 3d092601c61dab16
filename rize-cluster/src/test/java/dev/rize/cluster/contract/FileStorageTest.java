package dev.rize.cluster.contract;

import dev.rize.io.DiskMedium;
import dev.rize.spi.Storage;
import dev.rize.storage.Engine;
import dev.rize.storage.EngineOptions;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.io.TempDir;

class FileStorageTest extends StorageContract {
    @TempDir
    Path folder;

    @Override
    Storage open() {
        return Engine.open(
                DiskMedium.open(folder.resolve("test.rize")),
                "test.rize",
                EngineOptions.defaults().withLockTimeout(Duration.ofMillis(500)));
    }
}
