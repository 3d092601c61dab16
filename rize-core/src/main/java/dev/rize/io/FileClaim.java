package dev.rize.io;

import dev.rize.error.DatabaseLockedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * Marks a file as open in this JVM, without opening it.
 *
 * <p>On POSIX systems, closing any descriptor of a file drops the process's lock on it, so a second open must be
 * refused before it gets a descriptor. The marks are system properties because those are shared by all class loaders,
 * and they are named by device and inode so that links to a file count as that file.
 */
final class FileClaim {
    /** Held while a file is created, claimed and locked. A string literal is one object in every class loader. */
    static final Object JVM_WIDE = "dev.rize.io.FileClaim";

    private final String property;

    private FileClaim(String property) {
        this.property = property;
    }

    static FileClaim take(Path file) throws IOException {
        Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
        String property = "dev.rize.open." + (key != null ? key : file.toRealPath());
        Object holder = System.getProperties().putIfAbsent(property, file.toString());
        if (holder != null) {
            throw new DatabaseLockedException("Cannot open " + file + ": it is already open in this process, as "
                    + holder + ". Share that database, or close it first.");
        }
        return new FileClaim(property);
    }

    void release() {
        System.getProperties().remove(property);
    }
}
