package dev.rize;

import dev.rize.error.StorageException;
import dev.rize.io.DiskMedium;
import dev.rize.io.Medium;
import dev.rize.plain.KnownTypes;
import dev.rize.storage.Engine;
import dev.rize.storage.EngineOptions;
import dev.rize.table.store.Tables;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;

/** Writes a database under a passing name and renames it once it is durable, so that it appears whole or not at all. */
final class NewFile {
    /** A copy is written in order and not read, so it leaves the heap to the database that goes on beside it. */
    static final EngineOptions OPTIONS =
            EngineOptions.defaults().withCacheBytes(4 << 20).withDirtyBytes(4 << 20);

    /** What is inserted row by row also fills indexes, which takes more of the heap to be quick. */
    static final EngineOptions FILLED = EngineOptions.defaults()
            .withCacheBytes(Runtime.getRuntime().maxMemory() / 16)
            .withDirtyBytes(Runtime.getRuntime().maxMemory() / 16);

    private NewFile() {}

    /** Lets the application write a new file, in an exclusive group. */
    static Consumer<Engine> filledBy(Consumer<? super DataStore> work, KnownTypes types) {
        return engine -> {
            try (TransactionGroup group =
                    new Database(engine, new Tables(engine), 0, false, types).createExclusiveGroup()) {
                work.accept(group);
                group.commit();
            }
        };
    }

    static void write(Path target, Function<Medium, Engine> create, Consumer<Engine> fill) {
        // The target's own name may leave no room for a suffix.
        Path partial = target.resolveSibling(
                "rize-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".partial");
        try {
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(target.toString());
            }
            try {
                try (Engine engine = create.apply(open(partial, target))) {
                    fill.accept(engine);
                }
                Files.move(partial, target);
            } finally {
                Files.deleteIfExists(partial);
            }
            DiskMedium.syncFolderOf(target);
        } catch (FileAlreadyExistsException e) {
            throw new StorageException(
                    "Cannot write " + target + ": it exists. Choose another name, or delete it first.", e);
        } catch (IOException e) {
            throw new StorageException("Cannot write " + target + ": " + e + ". Check the path and the disk.", e);
        }
    }

    private static Medium open(Path partial, Path target) {
        try {
            return DiskMedium.open(partial);
        } catch (StorageException e) {
            throw new StorageException("Cannot write " + target + ". " + e.getMessage(), e);
        }
    }
}
