package dev.rize.examples.blob;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Streams a file into a database, in place of any earlier one of its name, and prints what is stored. */
public final class BlobDemo {
    private BlobDemo() {}

    /** Takes the file to store, which is {@code README.md} by default. The database is {@code archive.rize}. */
    public static void main(String[] arguments) throws IOException {
        run(Path.of("archive.rize"), Path.of(arguments.length > 0 ? arguments[0] : "README.md"), System.out);
    }

    static void run(Path archive, Path file, PrintStream out) throws IOException {
        String name = file.getFileName().toString();
        try (Database db = Rize.open(archive)) {
            // The blob and the setting that names it are stored together or not at all.
            try (TransactionGroup group = db.createExclusiveGroup();
                    InputStream content = Files.newInputStream(file)) {
                group.settings().get(name, Long.class).ifPresent(group.blobs()::remove);
                group.settings().set(name, group.blobs().add(content));
                group.commit();
            }
            long key = db.settings().get(name, Long.class).orElseThrow();
            String start = new String(db.blobs().read(key, 0, 5).orElseThrow(), StandardCharsets.UTF_8);
            out.println(name + " is blob " + key + ", has "
                    + db.blobs().length(key).orElseThrow() + " bytes and begins " + start);
            out.println("Blobs: " + db.blobs().keys().count());
        }
    }
}
