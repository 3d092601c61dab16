package dev.rize.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written under a passing name, so that it appears whole or not at all, and one that it replaces stays until then. */
final class OutputFile implements AutoCloseable {
    private final Path target;
    private final Path partial;
    private final boolean force;

    OutputFile(Path given, boolean force) throws IOException {
        this.force = force;
        if (Files.exists(given) && !Files.isRegularFile(given)) {
            throw new CommandException(Exit.FILE, given + " is a folder or a device. Name a file.");
        } else if (!force && Files.exists(given, LinkOption.NOFOLLOW_LINKS)) {
            throw exists(given);
        }
        target = Files.exists(given) ? given.toRealPath() : given.toAbsolutePath();
        if (!Files.isDirectory(folder()) || !Files.isWritable(folder())) {
            throw new CommandException(
                    Exit.FILE, "Cannot write " + given + ": its folder is missing or read-only. Check the path.");
        }
        requireUnused();
        partial = target.resolveSibling(
                "rize-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".partial");
        partial.toFile().deleteOnExit();
    }

    /** For what is made from a database. Call it before that is opened. */
    static OutputFile madeFrom(DatabaseArgument source, Path target, boolean force) throws IOException {
        if (source.exists() && Files.exists(target) && Files.isSameFile(source.file(), target)) {
            throw new CommandException(Exit.USAGE, target + " is the database itself. Choose another name.");
        }
        return new OutputFile(target, force);
    }

    /** Where to write. It does not exist yet. */
    Path partial() {
        return partial;
    }

    /** Makes what was written durable under its own name. */
    void commit() throws IOException {
        try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            written.force(true);
        }
        if (force && Files.exists(target)) {
            requireUnused();
            var permissions = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (permissions != null) {
                Files.setPosixFilePermissions(
                        partial, permissions.readAttributes().permissions());
            }
        }
        try {
            if (force) {
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.move(partial, target);
            }
        } catch (FileAlreadyExistsException e) {
            throw exists(target);
        }
        // Windows cannot open a folder, and needs no sync of one.
        if (folder().getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel entries = FileChannel.open(folder())) {
                entries.force(true);
            }
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(partial);
    }

    private Path folder() {
        return Objects.requireNonNull(target.getParent());
    }

    /** An application whose database is replaced would go on writing to a file that has no name. */
    private void requireUnused() throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        boolean free;
        try (FileChannel file = FileChannel.open(target, StandardOpenOption.READ)) {
            free = file.tryLock(0, Long.MAX_VALUE, true) != null;
        } catch (OverlappingFileLockException e) {
            free = false;
        }
        if (!free) {
            throw new CommandException(
                    Exit.LOCKED,
                    "Cannot replace " + target + ": another process has it open. Stop that, or choose another name.");
        }
    }

    private static CommandException exists(Path file) {
        return new CommandException(Exit.FILE, file + " exists. Choose another name, or pass --force to replace it.");
    }
}
