package dev.rize;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A database that contexts opened by its path. It closes with the last of them. */
final class SharedFile {
    private static final Map<Path, SharedFile> OPEN = new HashMap<>();

    private final Path identity;
    private final Database database;
    private int users = 1;

    private SharedFile(Path identity, Database database) {
        this.identity = identity;
        this.database = database;
    }

    static SharedFile acquire(Path file) {
        synchronized (OPEN) {
            SharedFile shared = OPEN.get(identity(file));
            if (shared != null) {
                shared.users++;
                return shared;
            }
            Database database = Rize.open(file);
            shared = new SharedFile(identity(file), database);
            OPEN.put(shared.identity, shared);
            return shared;
        }
    }

    Database database() {
        return database;
    }

    void release() {
        synchronized (OPEN) {
            if (--users == 0) {
                OPEN.remove(identity);
                database.close();
            }
        }
    }

    /** The same for every spelling of the path of a file that exists. */
    private static Path identity(Path file) {
        try {
            return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        } catch (IOException reportedByOpening) {
            return file.toAbsolutePath();
        }
    }
}
